package tabular

import (
	"fmt"
	"slices"
	"strings"

	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// nameRoles gives the columns the roles that --columns and their names say.
func (t *table) nameRoles() error {
	if !t.options.Several {
		err := t.options.CheckColumns(t.Columns)
		if err != nil {
			return fmt.Errorf("%s: %w", t.Name, err)
		}
	}
	given := map[vocabulary.Role]bool{}
	for _, a := range t.options.columns {
		found := resolve(t.Columns, a.names)
		for _, index := range found {
			t.columns[index].role, t.columns[index].given = a.role, true
			given[a.role] = true
		}
		if found == nil && a.names == headerWord {
			t.across = a.role
		}
	}
	leading := true // no results to the left
	for _, c := range t.columns {
		if c.role == vocabulary.Unknown && len(c.levels) < 2 && c != t.section {
			c.role = t.roleByName(c, leading)
		}
		if !c.given && c.role != vocabulary.Unknown && (given[c.role] && c.role != vocabulary.Value || c.role == t.across) {
			c.role = vocabulary.Setting
			if c.isText() {
				c.role = vocabulary.Unknown
			}
		}
		leading = leading && (c.role != vocabulary.Unknown || c.numbers == 0 || c.isText())
	}
	return nil
}

// roleByName holds a column's name against its contents.
func (t *table) roleByName(c *column, leading bool) vocabulary.Role {
	role, sure := vocabulary.RoleOf(c.name)
	measure, isMeasure := vocabulary.MeasureOf(c.name)
	isLetter := len(vocabulary.Key(c.name)) == 1
	if vocabulary.Key(c.name) == "fx" && strings.Contains(c.name, "*") && t.has(vocabulary.Problem) && leading {
		return vocabulary.Setting // f(x*)
	}
	fits := sure
	switch role {
	case vocabulary.Algorithm:
		fits = sure || c.isText()
	case vocabulary.Problem:
		if strings.Contains(c.name, "*") { // f*
			return vocabulary.Setting
		}
		fits = sure && c.spreads == 0 || c.isText() || c.index == 0 && c.isWhole()
	case vocabulary.Metric:
		fits = c.isText()
	case vocabulary.Index:
		if c.name == "x" && !leading || c.name == "x" && t.has(vocabulary.Algorithm) {
			return vocabulary.Aside
		}
		fits = leading && c.isWhole()
	case vocabulary.Dim, vocabulary.Run, vocabulary.Iteration, vocabulary.Evaluations, vocabulary.Setting:
		fits = sure || c.isWhole() && (leading || !isLetter) && !t.followsInAlphabet(c)
		if role == vocabulary.Iteration && !sure {
			fits = fits && leading
		}
	}
	switch {
	case fits:
		return role
	case isMeasure && measure.Statistic != vocabulary.Other && (c.numbers > 0 || c.words == 0 || !leading || t.has(vocabulary.Problem)) && !t.followsInAlphabet(c):
		return vocabulary.Value
	case isMeasure && c.name == strings.ToLower(c.name) && !leading && role == vocabulary.Unknown && !t.followsInAlphabet(c):
		return vocabulary.Aside // p, h, se
	}
	return vocabulary.Unknown
}

// followsInAlphabet reports whether a column is one of several that are called A, B, C, D.
func (t *table) followsInAlphabet(c *column) bool {
	return len(c.name) == 1 && (c.index > 0 && t.Columns[c.index-1] == string(rune(c.name[0]-1)) && c.name != "N" && c.name != "n" ||
		c.index+1 < len(t.Columns) && t.Columns[c.index+1] == string(rune(c.name[0]+1)) && c.name != "M" && c.name != "m")
}

// findStatisticColumn looks for a column that says Mean, Std and so on, or that says so after each problem's name.
func (t *table) findStatisticColumn() error {
	texts := filter(t.columns, (*column).isText)
	for _, c := range texts {
		if c.given || c.role != vocabulary.Unknown && c.role != vocabulary.Metric {
			continue
		}
		measures, central, labels := 0, false, t.labels(c)
		for _, label := range labels[:min(len(labels), 100)] {
			m, ok := vocabulary.MeasureOf(label)
			if ok || vocabulary.SumsUp(label) {
				measures++
			}
			central = central || m.Statistic != "" && m.Statistic != vocabulary.Other
		}
		hasOtherLabels := len(texts) > 1 || t.has(vocabulary.Problem) || t.has(vocabulary.Index)
		isFirst := c.index == 0 && c.role == vocabulary.Unknown
		switch {
		case central && (measures == len(labels) || hasOtherLabels && 2*measures > len(labels) && !isFirst):
			c.role = vocabulary.Statistic
			return nil
		case measures == len(labels) && len(labels) > 1:
			c.role = vocabulary.Metric
		}
	}
	for _, c := range texts {
		if c.role <= vocabulary.Problem && t.splitLabels(c) {
			break
		}
	}
	return nil
}

// splitLabels moves the statistic out of labels such as "F1 Mean" and "F1 Std" into a column of its own.
func (t *table) splitLabels(c *column) bool {
	splits, _ := splitAll(t.labels(c))
	hasSD := false
	for _, s := range splits {
		m, _ := vocabulary.MeasureOf(s.facet)
		hasSD = hasSD || m.Statistic == vocabulary.SD
	}
	if !hasSD {
		return false
	}
	t.addLabels("statistic", func(row int) string {
		s, found := splits[t.rows[row].Cell(c.index)]
		if found {
			t.rows[row].Set(c.index, s.subject)
		}
		return s.facet
	}).role = vocabulary.Statistic
	return true
}

// recogniseLabels gives roles to columns by what they hold, and settles between columns that claim one role.
func (t *table) recogniseLabels() error {
	header := collect(filter(t.with(vocabulary.Unknown), func(c *column) bool { return c.numbers > 0 }), func(c *column) string { return c.name })
	headsAlgorithms, headsProblems := vocabulary.Most(header, vocabulary.IsAlgorithm), vocabulary.Most(header, vocabulary.IsProblem)
	for _, c := range t.columns {
		if c.role == vocabulary.Experiment && !t.has(vocabulary.Run) && (c.isWhole() || all(t.labels(c), isNumbered(vocabulary.Run))) {
			c.role = vocabulary.Run
		}
		if c.role == vocabulary.Setting && !t.has(vocabulary.Run) && slices.Contains([]string{"runs", "trials"}, vocabulary.Key(c.name)) && counts(t.labels(c)) && len(t.labels(c)) > 1 {
			c.role = vocabulary.Run
		}
		isUnnamed := c.role == vocabulary.Unknown && isNumbered(vocabulary.Index)(c.name) && c.index == len(t.columns)-2 // MATLAB's Var3
		if isUnnamed && t.has(vocabulary.Algorithm) && t.has(vocabulary.Problem) && !t.has(vocabulary.Run) && t.numbersRuns(c) {
			c.role = vocabulary.Run
		}
		// The corner of a table may name its columns and not its rows.
		isCorner := c.index == 0 && (c.role == vocabulary.Algorithm && headsAlgorithms || c.role == vocabulary.Problem && headsProblems)
		if c.given || !c.isText() || c.role != vocabulary.Unknown && !isCorner {
			continue
		}
		labels := t.labels(c)
		labels = labels[:min(len(labels), surveyed)]
		free := func(role vocabulary.Role) bool { return !t.has(role) && t.across != role }
		switch {
		case free(vocabulary.Dim) && all(labels, func(label string) bool { return vocabulary.DimIn(label) > 0 }) && (c == t.section || all(labels, isNumbered(vocabulary.Dim))):
			c.role = vocabulary.Dim
		case free(vocabulary.Run) && all(labels, isNumbered(vocabulary.Run)):
			c.role = vocabulary.Run
		case free(vocabulary.Iteration) && all(labels, isNumbered(vocabulary.Iteration)):
			c.role = vocabulary.Iteration
		case t.options.rows != vocabulary.Unknown && c.index == 0:
		case free(vocabulary.Problem) && vocabulary.Most(labels, vocabulary.IsProblem):
			c.role = vocabulary.Problem
		case free(vocabulary.Algorithm) && vocabulary.Most(labels, vocabulary.IsAlgorithm) && !headsAlgorithms && (len(header) < 2 || !t.has(vocabulary.Problem)):
			c.role = vocabulary.Algorithm
		}
	}
	t.takeInstancesAsRuns()
	for _, role := range []vocabulary.Role{vocabulary.Algorithm, vocabulary.Problem, vocabulary.Dim, vocabulary.Run} {
		t.settle(role)
	}
	return nil
}

// numbersRuns reports whether a column counts 1, 2, 3 and so on in every cell.
func (t *table) numbersRuns(c *column) bool {
	return all(t.groupBy(t.cellColumns()), func(rows []sheet.Row) bool { return len(rows) > 2 && counts(cellsOf(rows, c)) })
}

func isNumbered(role vocabulary.Role) func(string) bool {
	return func(label string) bool {
		found, _ := vocabulary.Numbered(label)
		return found == role
	}
}

// takeInstancesAsRuns follows BBOB, where each run of a function has a numbered instance of its own.
func (t *table) takeInstancesAsRuns() {
	problems := t.with(vocabulary.Problem)
	for _, c := range problems {
		if len(problems) > 1 && !c.given && c.isWhole() && strings.HasPrefix(vocabulary.Key(c.name), "instance") && !t.has(vocabulary.Run) {
			c.role = vocabulary.Run
		}
	}
}

// settle keeps the plainest of the columns that have a role, and the others only where they tell more rows apart.
// So a function's number beside its name is left out, but its instance is not.
func (t *table) settle(role vocabulary.Role) {
	rivals := t.with(role)
	if len(rivals) < 2 || rivals[0].given {
		return
	}
	plainness := func(c *column) int {
		key := vocabulary.Key(c.name)
		return slices.Index([]bool{key == "seed" || key == role.String() && role != vocabulary.Run, c.isText(), true}, true)
	}
	slices.SortStableFunc(rivals, func(a, b *column) int { return plainness(a) - plainness(b) })
	for _, c := range rivals[1:] {
		c.role = vocabulary.Aside
	}
	for _, c := range rivals[1:min(len(rivals), 10)] {
		keys := t.cellColumns()
		if role == vocabulary.Run {
			keys = append(keys, t.with(role)...)
		}
		if len(t.groupBy(append(keys, c))) == len(t.groupBy(keys)) {
			continue
		}
		c.role = role
		if role == vocabulary.Dim {
			c.role = vocabulary.Setting
		}
	}
}

// chooseMetric asks which metric is meant where the rows hold several.
func (t *table) chooseMetric() error {
	for _, c := range t.with(vocabulary.Metric) {
		labels := t.labels(c)
		if len(labels) > 1 {
			return t.askWhichRows(c, labels)
		}
		if len(labels) == 1 {
			t.say("the metric is %s", quote(labels[0]))
		}
	}
	return nil
}

func (t *table) askWhichRows(c *column, metrics []string) error {
	var choices []Choice
	for _, metric := range metrics {
		choices = append(choices, t.withDirection(t.chooseWhere("", c, "=", metric), metric))
	}
	return t.ask(fmt.Sprintf("the column %s names %d metrics, and one is compared at a time", c.title(), len(metrics)), choices...)
}

// detectDecimal finds the decimal mark. A workbook's own numbers have a point, whatever --decimal says of other files.
func (t *table) detectDecimal() (err error) {
	t.decimal = t.options.Decimal
	if t.decimal != sheet.Detect && t.Delimiter != 0 {
		return nil
	}
	var indices []int
	for _, c := range slices.Concat(t.values, t.with(vocabulary.Violation)) {
		indices = append(indices, c.index)
		if c.spread != nil {
			indices = append(indices, c.spread.index)
		}
	}
	detected, err := t.DetectDecimal(t.rows, indices)
	if err == nil {
		t.decimal = detected
	}
	if t.decimal != sheet.Detect {
		return nil
	}
	return err
}
