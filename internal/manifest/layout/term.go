package layout

import (
	"maps"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/conf"
	"github.com/expr-lang/expr/parser"

	"reprise/internal/input/suggest"
	"reprise/internal/input/tomlfile"
)

// A Term is one part of a claim's test, with every label checked.
type Term struct {
	// Op is "number", an operator such as "<=" or "and", or a function's name.
	Op     string
	Number float64
	Args   []*Term

	// The rest is for a function of runs, which has one value for each of its Problems, or one curve.
	Statistic  Statistic
	Series     string
	Algorithms []string
	Problems   []string
	// Field is the algorithms among which ranks are taken.
	Field []string
	// Entries and Designs are what the tables print, for each of the Problems.
	Entries []Entry
	Designs [][]string
	// Column is the one whose designs they are.
	Column string
}

// Compares reports whether the term is a comparison.
func (t *Term) Compares() bool {
	return slices.Contains([]string{"<", "<=", ">", ">=", "==", "!="}, t.Op)
}

func (t *Term) isTest() bool { return t.Compares() || t.Op == "and" || t.Op == "or" }

// signatures has each function's arguments. One in brackets may be left out.
var signatures = func() map[string]string {
	all := map[string]string{
		"rank": "statistic, algorithm, [problems]", "wins": "statistic, algorithm, [problems]",
		"p_better": "algorithm, algorithm, [problems]", "p_across": "statistic, algorithm, algorithm, [problems]",
		"published":    "statistic, column, [problems]",
		"design_value": "column, [problems]", "design_ratio": "column, [problems]",

		"convergence": "algorithm, [problem]", "diversity": "algorithm, [problem]", "scaled_diversity": "algorithm, [problem]",
		"series": "name, algorithm, [problem]",
		"at":     "value, value", "between": "value, value, value", "settles": "value, value",
		"distance": "value, value", "correlation": "value, value", "spread": "curve", "likeness": "curve",

		"count": "test", "abs": "value", "sum": "value", "average": "value", "geomean": "value",
		"min": "value, [more values]", "max": "value, [more values]",
	}
	for _, s := range statistics {
		all[string(s)] = "algorithm, [problems]"
	}
	return all
}()

// A scope is what the names in one case of a test mean.
type scope struct {
	*reader
	at                   tomlfile.Value
	algorithms, problems []string
	algorithm, problem   string
}

func (s *scope) parse() *Term {
	config := conf.CreateNew()
	for name := range signatures {
		config.Functions[name] = nil // so that none is read as one of the library's own
	}
	tree, err := parser.ParseWithConfig(s.at.Text(), config)
	if err != nil {
		reason, _, _ := strings.Cut(err.Error(), "\n")
		s.at.Errorf(`the test cannot be read: %s; it looks like mean("A") < mean("B")`, reason)
		return nil
	}
	return s.test(tree.Node)
}

func (s *scope) test(node ast.Node) *Term {
	t := s.term(node)
	if !t.isTest() {
		s.at.Errorf("%s is a number where a test is needed; compare it with something, as in … < 0.05", node)
	}
	return t
}

func (s *scope) value(node ast.Node) *Term {
	t := s.term(node)
	if t.isTest() {
		s.at.Errorf("%s is a test where a number is needed; count(…) says how often it holds", node)
	}
	return t
}

func (s *scope) term(node ast.Node) *Term {
	switch n := node.(type) {
	case *ast.IntegerNode:
		return &Term{Op: "number", Number: float64(n.Value)}
	case *ast.FloatNode:
		return &Term{Op: "number", Number: n.Value}
	case *ast.UnaryNode:
		if n.Operator == "-" {
			return &Term{Op: "-", Args: []*Term{{Op: "number"}, s.value(n.Node)}}
		}
	case *ast.BinaryNode:
		t := &Term{Op: strings.NewReplacer("&&", "and", "||", "or").Replace(n.Operator)}
		if t.Op == "and" || t.Op == "or" {
			t.Args = []*Term{s.test(n.Left), s.test(n.Right)}
			return t
		}
		if t.Compares() || slices.Contains([]string{"+", "-", "*", "/"}, t.Op) {
			t.Args = []*Term{s.value(n.Left), s.value(n.Right)}
			return t
		}
	case *ast.CallNode:
		return s.call(n.Callee.String(), n.Arguments)
	case *ast.BuiltinNode:
		return s.call(n.Name, n.Arguments)
	}
	s.at.Errorf("%s cannot stand here; a test has numbers, functions, + - * /, comparisons, `and` and `or`", node)
	return &Term{}
}

func (s *scope) call(name string, args []ast.Node) *Term {
	t := &Term{Op: name, Field: s.algorithms}
	signature, known := signatures[name]
	if !known {
		s.at.Errorf("there is no function %q%s", name, suggest.Hint(name, slices.Sorted(maps.Keys(signatures))))
		return t
	}
	kinds := strings.Split(signature, ", ")
	last := kinds[len(kinds)-1]
	if len(args) < len(kinds)-strings.Count(last, "[") || len(args) > len(kinds) && last != "[more values]" {
		s.at.Errorf("%s has %d arguments; it takes (%s)", name, len(args), signature)
		return t
	}
	if last == "curve" {
		return s.across(name, args[0])
	}
	if strings.HasPrefix(last, "[problem") {
		t.Problems = s.problems
		if s.problem != "" {
			t.Problems = []string{s.problem}
		}
	}
	column := ""
	for i, arg := range args {
		switch kinds[min(i, len(kinds)-1)] {
		case "test":
			t.Args = append(t.Args, s.test(arg))
		case "value", "[more values]":
			t.Args = append(t.Args, s.value(arg))
		case "statistic":
			t.Statistic = Statistic(match(s.at, s.label(arg), "statistic", Names(statistics)))
		case "algorithm":
			t.Algorithms = append(t.Algorithms, match(s.at, s.label(arg), "algorithm", s.grid.Algorithms))
		case "name":
			t.Series = s.label(arg)
		case "column":
			column = s.label(arg)
		default:
			t.Problems = s.problemList(arg)
		}
	}
	s.finish(t, column, last == "[problem]")
	return t
}

// finish checks a call as a whole, and looks up what it takes from the tables.
func (s *scope) finish(t *Term, column string, curve bool) {
	switch {
	case curve && len(t.Problems) != 1:
		s.at.Errorf(`%s is a curve on one problem; name it as the last argument, or add each = "problem"`, t.Op)
	case slices.Contains(statistics, Statistic(t.Op)):
		t.Op, t.Statistic = "statistic", Statistic(t.Op)
	case t.Op == "published":
		s.lookUpEntries(t, column)
	case t.Op == "design_value" || t.Op == "design_ratio":
		for _, problem := range t.Problems {
			labels, designs := s.printedDesigns(problem)
			t.Column = match(s.at, column, "printed design of "+problem+" by", labels)
			t.Designs = append(t.Designs, designs[t.Column])
		}
	}
}

// lookUpEntries takes each problem's entry from the first table that prints it.
func (s *scope) lookUpEntries(t *Term, column string) {
	var labels []string
	for _, table := range s.Tables {
		labels = append(labels, table.Labels()...)
	}
	column = match(s.at, column, "column", labels)
	t.Entries = make([]Entry, len(t.Problems))
	for i, problem := range t.Problems {
		for _, table := range s.Tables {
			entry := table.Published[Place{problem, column, t.Statistic}]
			if counted := table.Published[Place{problem, column, Evaluations}]; t.Statistic == Success && !entry.Given() && counted.Given() {
				entry.Printed = counted.Ratio
				if !entry.Given() {
					entry.Printed = Printed{Text: "1", Value: 1}
				}
			}
			if !t.Entries[i].Given() {
				t.Entries[i] = entry
			}
		}
	}
	if !slices.ContainsFunc(t.Entries, Entry.Given) {
		s.at.Errorf("no table has a published %s for %s on these problems; add it under [tables.published]", t.Statistic, column)
	}
}

// label reads a name in quotes, or one of the words that `each` binds.
func (s *scope) label(node ast.Node) string {
	if text, ok := node.(*ast.StringNode); ok {
		return text.Value
	}
	bound, known := map[string]string{"algorithm": s.algorithm, "problem": s.problem}[node.String()]
	switch {
	case !known:
		s.at.Errorf("%s is not a name in quotes, such as %q", node, node)
	case bound == "":
		s.at.Errorf("the word %s needs each = %q", node, node)
	}
	return bound
}

func (s *scope) problemList(node ast.Node) (titles []string) {
	items := []ast.Node{node}
	if list, ok := node.(*ast.ArrayNode); ok && len(list.Nodes) > 0 {
		items = list.Nodes
	}
	for _, item := range items {
		titles = append(titles, s.grid.named(s.at, s.label(item))...)
	}
	return titles
}
