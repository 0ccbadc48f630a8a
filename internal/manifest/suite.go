package manifest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/competition"
	"reprise/internal/input/suggest"
	"reprise/internal/input/tomlfile"
	"reprise/internal/registry"
	"reprise/internal/settings"
	"reprise/internal/suites"
	"reprise/problems"
)

// suiteProblems adds the rows of a suite. The entry's other keys apply to each of them.
func (r *reader) suiteProblems(root, entry tomlfile.Value) {
	suite, err := suites.Lookup(entry.Get("suite").Text())
	if err != nil {
		entry.Get("suite").Errorf("%w", err)
		return
	}
	entry = entry.About("suite %q", suite.Name)
	forbid(entry, "suite", "variables", "constraints", "definitions", "optimum")
	if suite.Dim == 0 {
		entry.Forbid("does not go with this suite, whose problems each have their own", "dim")
	}
	if suite.Competition != nil {
		entry.Forbid("does not go with this suite, whose functions are shifted already", "shift")
	}
	first := len(r.Problems)
	for _, row := range r.chooseRows(suite, entry.Get("functions")) {
		r.addSuiteRow(entry, row, suite.Dim)
	}
	if suite.Competition != nil {
		r.followProtocol(root, suite.Competition, r.Problems[first:])
	}
}

// orIsSuite returns the error for an unknown problem, or a better one if a suite has the name.
func orIsSuite(name string, unknown error) error {
	if suite, err := suites.Lookup(name); err == nil {
		return fmt.Errorf("%s is a suite: write { suite = %[1]q }", suite.Name)
	}
	return unknown
}

// chooseRows returns the rows that a list names, by number or by label.
func (r *reader) chooseRows(suite suites.Suite, list tomlfile.Value) (rows []suites.Row) {
	if !list.Present() {
		return suite.Usual()
	}
	var labels []string
	for _, row := range suite.Rows {
		labels = append(labels, row.Label)
	}
	chosen := map[int]bool{}
	for _, item := range list.List() {
		i := rowIndex(item, labels)
		if chosen[i] {
			item.Errorf("%s is listed twice", labels[i])
		}
		chosen[i] = true
		rows = append(rows, suite.Rows[i])
	}
	if len(rows) == 0 {
		list.Errorf("the list of functions is empty")
	}
	// The last number does not exist in the other numbering, so a list that has it is in ours.
	if c := suite.Competition; c != nil && chosen[c.Withdrawn-1] && !chosen[len(labels)-1] {
		r.warn(fmt.Sprintf("%s: the list has the withdrawn F%d. %s", list.Place(), c.Withdrawn, competition.TwoNumberings))
	}
	return rows
}

func rowIndex(item tomlfile.Value, labels []string) int {
	if !item.IsText() {
		return max(0, item.Int(1, len(labels))-1)
	}
	i := slices.IndexFunc(labels, func(label string) bool { return strings.EqualFold(label, item.Text()) })
	if i < 0 {
		item.Errorf("the suite has no %q%s", item.Text(), suggest.Hint(item.Text(), labels))
	}
	return max(0, i)
}

func (r *reader) addSuiteRow(entry tomlfile.Value, row suites.Row, defaultDim int) {
	definition, err := problems.Lookup(registry.BuiltInPrefix + row.Problem)
	if err != nil {
		entry.Errorf("%w", err)
		return
	}
	dims := readDims(entry)
	if definition.Dim != 0 || !entry.Has("dim") {
		dims = []int{cmp.Or(definition.Dim, defaultDim)}
	}
	for _, v := range variants(entry) {
		if entry.Has("label") { // it goes before the row's
			v.suffix = " " + row.Label + v.suffix
		}
		r.addNamed(entry, definition, row.Label, dims, v.over(row.Params))
	}
}

// over returns the variant with the parameters that it leaves out taken from base.
func (v variant) over(base map[string]any) variant {
	params := map[string]any{}
	for _, given := range []map[string]any{base, v.params} {
		for key, value := range given {
			if _, inBase := base[strings.ToLower(key)]; inBase {
				key = strings.ToLower(key)
			}
			params[key] = value
		}
	}
	return variant{params, v.suffix}
}

// followProtocol takes from a competition's rules what the manifest leaves open. Its own
// limit of either kind replaces the budget, and with its own tolerance runs do not stop early.
func (r *reader) followProtocol(root tomlfile.Value, c *competition.Competition, rows []*Problem) {
	if !root.Has("seeds") && c.Runs > len(r.Seeds) {
		r.Seeds = settings.SeedsFrom(1, c.Runs)
	}
	for _, p := range rows {
		given := p.budget.over(readBudget(root.Get("budget")))
		var rules budget
		if given.evaluations == nil && given.iterations == nil {
			rules.evaluations = &evaluations{count: c.Evaluations(p.Settings.Dim)}
		}
		if given.tolerance == nil {
			rules.tolerance, rules.stopOnSuccess = new(competition.Floor), new(true)
		}
		p.budget = given.over(rules)
	}
}

// CheckData returns an error if the problem needs data that this machine lacks.
func (p *Problem) CheckData() error { return competition.Ready(p.Problem.Detail) }
