package tabular

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/input/suggest"
	"reprise/internal/render/document"
	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// Options settle what a table leaves open. They come from [ParseOptions].
type Options struct {
	// Maximize and Minimize say which way is better. With neither, smaller is, unless the metric's name says otherwise.
	Maximize, Minimize bool
	Decimal            sheet.Decimal
	// Several says that other tables are read too. So the file's name may be that of an algorithm or a problem, and a
	// flag may be meant for a column of another file.
	Several bool

	columns    []assignment
	conditions []condition
	rows       vocabulary.Role
}

// An assignment gives a role to a column, to several as "A+B", or to the names in the header.
type assignment struct {
	role  vocabulary.Role
	names string
}

// headerWord stands in --columns for the names of the columns of results.
const headerWord = "header"

type condition struct {
	column, value string
	negated       bool
}

// ParseOptions reads the values of --columns, --where, --rows and --decimal.
func ParseOptions(columns, where []string, rows, decimal string) (o Options, err error) {
	for _, flag := range columns {
		for i, part := range strings.Split(flag, ",") {
			word, names, found := strings.Cut(part, "=")
			role := slices.Index(vocabulary.FlagNames, strings.ToLower(strings.TrimSpace(word)))
			switch {
			case role > 0 && found:
				o.columns = append(o.columns, assignment{vocabulary.Role(role), strings.TrimSpace(names)})
			case i > 0 && !found:
				o.columns[len(o.columns)-1].names += "," + part // a comma in a column's name
			default:
				return o, fmt.Errorf("--columns takes ROLE=COLUMN, not %q; the roles are %s", part, words.ListAll(vocabulary.FlagNames[1:]))
			}
		}
	}
	for _, flag := range where {
		name, value, found := strings.Cut(flag, "=")
		if !found {
			return o, fmt.Errorf("--where takes COLUMN=VALUE or COLUMN!=VALUE, not %q", flag)
		}
		name, negated := strings.CutSuffix(name, "!")
		o.conditions = append(o.conditions, condition{strings.TrimSpace(name), strings.TrimSpace(value), negated})
	}
	for _, role := range []vocabulary.Role{vocabulary.Problem, vocabulary.Algorithm, vocabulary.Run, vocabulary.Iteration} {
		if strings.TrimSuffix(strings.ToLower(rows), "s") == role.String() {
			o.rows = role
		}
	}
	if rows != "" && o.rows == vocabulary.Unknown {
		return o, fmt.Errorf("--rows is problems, algorithms, runs or iterations, not %q", rows)
	}
	o.Decimal, err = sheet.ParseDecimal(decimal)
	return o, err
}

// CheckColumns makes sure that each column which the flags name is in one of the headers.
func (o Options) CheckColumns(headers ...[]string) error {
	check := func(flag, names string) error {
		if slices.ContainsFunc(headers, func(header []string) bool { return resolve(header, names) != nil }) {
			return nil
		}
		all := slices.Concat(headers...)
		for name := range strings.SplitSeq(names, "+") {
			if resolve(all, name) == nil {
				names = name
			}
		}
		return fmt.Errorf("%s: there is no column %q%s", flag, names, suggest.Hint(names, all))
	}
	for _, a := range o.columns {
		err := check("--columns", a.names)
		if err != nil && a.names != headerWord {
			return err
		}
	}
	for _, c := range o.conditions {
		err := check("--where", c.column)
		if err != nil {
			return err
		}
	}
	return nil
}

// resolve finds a column by its name or as "#3", or several joined by "+". It gives nil unless it finds them all.
func resolve(header []string, names string) (found []int) {
	find := func(name string) int {
		at := slices.Index(header, name)
		if at < 0 {
			at = slices.IndexFunc(header, func(h string) bool { return strings.EqualFold(h, strings.TrimSpace(name)) })
		}
		digits, numbered := strings.CutPrefix(name, "#")
		number, _ := strconv.Atoi(digits)
		if at < 0 && numbered && number <= len(header) {
			at = number - 1
		}
		return at
	}
	if find(names) >= 0 {
		return []int{find(names)}
	}
	for name := range strings.SplitSeq(names, "+") {
		if find(name) < 0 {
			return nil
		}
		found = append(found, find(name))
	}
	return found
}

// A Question is the refusal of a file that can be read in more than one way.
type Question struct {
	File, Doubt string
	Choices     []Choice
}

// A Choice is one way to read a file, and the flags that select it.
type Choice struct {
	Meaning string
	Flags   []string
}

const mostChoices = 12

func (q *Question) Error() string {
	shown := q.Choices[:min(len(q.Choices), mostChoices)]
	width := 0
	for _, c := range shown {
		width = min(max(width, words.Width(document.CommandLine(c.Flags...))), 48)
	}
	text := fmt.Sprintf("%s: %s. Add %s:", q.File, q.Doubt, words.Agree(len(shown), "this", "one of these"))
	for _, c := range shown {
		flags := document.CommandLine(c.Flags...)
		text += strings.TrimRight("\n  "+flags+strings.Repeat(" ", max(width-words.Width(flags), 0)+3)+c.Meaning, " ")
	}
	if len(q.Choices) > len(shown) {
		text += fmt.Sprintf("\n  and %d more like these", len(q.Choices)-len(shown))
	}
	return text
}

func (t *table) ask(doubt string, choices ...Choice) error { return &Question{t.Name, doubt, choices} }

// spell gives the name by which a flag finds a column.
func (t *table) spell(c *column) string {
	if c.name == "" || strings.ContainsAny(c.name, "+,=!") || slices.Index(t.Columns, c.name) != c.index {
		return fmt.Sprint("#", c.index+1)
	}
	return c.name
}

func (t *table) chooseColumns(meaning string, role vocabulary.Role, columns ...*column) Choice {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = t.spell(c)
	}
	return Choice{meaning, []string{"--columns", role.String() + "=" + strings.Join(names, "+")}}
}

func (t *table) chooseWhere(meaning string, c *column, relation, value string) Choice {
	return Choice{meaning, []string{"--where", t.spell(c) + relation + value}}
}

func chooseRows(role vocabulary.Role) Choice {
	return Choice{"each row is one " + role.String(), []string{"--rows", role.String() + "s"}}
}

func chooseHeader(role vocabulary.Role) Choice {
	return Choice{"each column is one " + role.String(), []string{"--columns", role.String() + "=" + headerWord}}
}

// withDirection adds --maximize to the choice of a metric that needs it.
func (t *table) withDirection(c Choice, metric string) Choice {
	if vocabulary.LargerIsBetter(metric) && !t.options.Maximize && !t.options.Minimize {
		c.Flags = append(c.Flags, "--maximize")
	}
	return c
}
