package tabular

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// dropDescriptions looks among the columns of a wide table for those that describe the problem under a name that is
// not known. Plain numbers beside "mean (SD)" cells do. Where the numbers only suggest it, it asks.
func (t *table) dropDescriptions(isWide, given bool) error {
	if !isWide || given || len(t.values) < 2 || t.headerLine == 0 {
		return nil
	}
	firstSpread := slices.IndexFunc(t.values, func(c *column) bool { return c.spreads > 0 })
	for firstSpread > 0 && t.values[0].isWhole() && !vocabulary.IsAlgorithm(t.values[0].name) {
		t.values[0].role = vocabulary.Setting
		t.values = t.values[1:]
		firstSpread--
	}
	last := t.values[len(t.values)-1]
	var doubtful []*column
	for _, c := range t.values[:len(t.values)-1] {
		if vocabulary.IsAlgorithm(c.name) || vocabulary.IsProblem(c.name) || len(c.levels) > 1 || !t.describes(c, last) {
			break
		}
		doubtful = append(doubtful, c)
	}
	if len(doubtful) == 0 {
		return nil
	}
	varying := filter(t.with(vocabulary.Setting), func(c *column) bool { return !t.has(vocabulary.Problem) && len(t.labels(c)) > 1 })
	return t.ask(fmt.Sprintf("%s may describe the problem, or hold results", words.List(titles(doubtful))),
		t.chooseColumns("part of the problem's name", vocabulary.Problem, slices.Concat(t.with(vocabulary.Problem), varying, doubtful)...),
		t.chooseColumns("results", vocabulary.Value, t.values...))
}

// describes reports whether a column's numbers behave like settings, where those of another do not.
func (t *table) describes(c, other *column) bool {
	if len(t.rows) < 3 || c.subject == "" || isNumbered(vocabulary.Iteration)(c.subject) || isNumbered(vocabulary.Run)(c.subject) {
		return false
	}
	cells := cellsOf(t.rows, c)
	levels := len(distinct(cells))
	if levels == 1 {
		problem := t.first(vocabulary.Problem)
		return t.number(t.rows[0], c) > 0 && len(t.labels(other)) > 1 && (problem != nil && len(t.labels(problem)) > 2 || t.columns[0].isText() && problem == nil)
	}
	inSteps := func(cells []string) bool {
		least, most := extremeCounts(cells)
		return least > 1 && (least == most || len(slices.Compact(slices.Clone(cells))) == len(distinct(cells)))
	}
	if inSteps(cells) && len(t.labels(other)) > levels && !inSteps(cellsOf(t.rows, other)) {
		return true
	}
	isCount := c.isWhole() && !slices.Contains(cells, "0") && (c.index > 0 || t.has(vocabulary.Problem))
	return isCount && len(t.rows) >= 5 && all(t.values[slices.Index(t.values, c)+1:], func(v *column) bool {
		return v.isWhole() && v != other || 2*v.fractions > v.numbers
	})
}

// extremeCounts gives how often the rarest and the commonest of some texts occur.
func extremeCounts(texts []string) (least, most int) {
	counts := map[string]int{}
	for _, text := range texts {
		counts[text]++
	}
	least = len(texts)
	for _, n := range counts {
		least, most = min(least, n), max(most, n)
	}
	return least, most
}

// labelRows decides what the rows are, where the names of the columns do not say.
func (t *table) labelRows(isWide, given bool) error {
	rows := t.options.rows
	var label *column // the first column of names whose role is open
	for _, c := range t.columns {
		isOpen := c.role == vocabulary.Unknown && c.words > 0 && !slices.Contains(t.values, c)
		if label == nil && isOpen && (c.index < t.values[0].index || t.Headed) {
			label = c
		}
	}
	hasAlgorithm, hasProblem := t.has(vocabulary.Algorithm), t.has(vocabulary.Problem) || t.values[0].problem != ""
	switch {
	case hasAlgorithm && hasProblem, rows != vocabulary.Unknown && t.has(rows), hasAlgorithm && !isWide && rows == vocabulary.Unknown:
		return nil
	case rows == vocabulary.Problem || rows == vocabulary.Algorithm:
		t.nameRows(rows, label, isWide)
	case rows != vocabulary.Unknown:
		if label != nil && label.index == 0 && len(t.labels(label)) == len(t.rows) {
			label.role = vocabulary.Ignored
		}
	case hasAlgorithm || hasProblem:
	case label != nil && (t.across == vocabulary.Problem || isWide && t.across == vocabulary.Unknown && vocabulary.Most(subjects(t.values), vocabulary.IsProblem)):
		label.role = vocabulary.Algorithm
	case label != nil && isWide && slices.Equal(t.labels(label), subjects(t.values)):
		return t.Errorf(t.headerLine, "the rows and the columns have the same names; this is a table of pairs, not of results")
	case label != nil && (isWide && !isNumbered(vocabulary.Run)(t.values[0].subject) && !isNumbered(vocabulary.Iteration)(t.values[0].subject) || t.options.Several && !t.has(vocabulary.Run)):
		label.role = vocabulary.Problem
	case label != nil && !t.has(vocabulary.Run):
		return t.ask(fmt.Sprintf("the names in %s may be algorithms or problems", label.title()),
			t.chooseColumns("", vocabulary.Algorithm, label), t.chooseColumns("", vocabulary.Problem, label))
	case isWide && len(t.with(vocabulary.Run, vocabulary.Iteration, vocabulary.Evaluations, vocabulary.Dim, vocabulary.Statistic)) == 0:
		return t.labelNumberedRows(given)
	}
	return nil
}

// nameRows follows --rows. Rows without names get their numbers.
func (t *table) nameRows(role vocabulary.Role, label *column, isWide bool) {
	first := t.columns[0]
	switch {
	case isWide && !first.given && (first.role == vocabulary.Algorithm || first.role == vocabulary.Problem):
		label = first
	case label != nil:
	case !isWide && (t.has(vocabulary.Algorithm) || t.has(vocabulary.Problem)):
		return // the flag is for another file
	case t.has(vocabulary.Index):
		label = t.first(vocabulary.Index)
	default:
		label = t.addLabels("row number", func(row int) string { return strconv.Itoa(row + 1) })
	}
	label.role = role
}

// labelNumberedRows decides what the rows of a wide table are when it has nothing but numbers.
func (t *table) labelNumberedRows(given bool) error {
	if slices.ContainsFunc(t.with(vocabulary.Setting), func(c *column) bool { return len(t.labels(c)) > 1 }) {
		return nil // checkPooling asks about them
	}
	first, index := t.columns[0], t.first(vocabulary.Index)
	if first == t.values[0] && first.isWhole() && len(t.values) > 1 && !given && t.headerLine > 0 && !vocabulary.IsAlgorithm(first.name) && !vocabulary.IsProblem(first.name) {
		own, next := math.Abs(t.number(t.rows[0], first)), math.Abs(t.number(t.rows[0], t.values[1]))
		switch {
		case counts(cellsOf(t.rows, first)) && len(t.rows) > 2:
			index, t.values = first, t.values[1:]
			index.role = vocabulary.Index
		case t.ascends(first) || own > 3*next || next > 3*own:
			return t.ask(fmt.Sprintf("the whole numbers in %s may name problems, or be results", first.title()),
				t.chooseColumns("they name problems", vocabulary.Problem, first), t.chooseColumns("they are results", vocabulary.Value, t.values...))
		}
	}
	areProblems := t.across == vocabulary.Problem || t.across == vocabulary.Unknown && vocabulary.Most(subjects(t.values), vocabulary.IsProblem)
	fromZero := index == nil || t.rows[0].Cell(index.index) == "0"
	isOwnNumber := index != nil && index == first && len(index.levels) > 0 && vocabulary.Key(index.name) != "" && !fromZero
	areMeans := slices.ContainsFunc(t.values, func(c *column) bool { return c.spreads > 0 || c.Statistic == vocabulary.Mean })
	differ := t.rowsDiffer()
	switch {
	case areProblems && !areMeans, fromZero && !differ && !areMeans && t.headerLine > 0:
		t.say("a row for each run")
	case index != nil && !areProblems && (areMeans || !fromZero && differ && !t.improves(t.rows, t.values) || isOwnNumber && !counts(cellsOf(t.rows, index))):
		index.role = vocabulary.Problem
	default:
		choices := []Choice{chooseRows(vocabulary.Run), chooseRows(vocabulary.Problem), chooseRows(vocabulary.Algorithm)}
		if t.improves(t.rows, t.values) {
			choices = append(choices, chooseRows(vocabulary.Iteration))
		}
		return t.ask("nothing says what the rows are", choices...)
	}
	return nil
}

func (t *table) ascends(c *column) bool {
	values := t.numbers(t.rows, c)
	return len(values) > 1 && slices.IsSorted(values) && !repeats(cellsOf(t.rows, c))
}

// rowsDiffer reports whether all results in some row are ten times all in another, as is usual between problems and
// rare between runs.
func (t *table) rowsDiffer() bool {
	highestLeast, lowestMost := 0.0, math.Inf(1)
	for _, r := range t.rows {
		least, most := t.sizesIn(r, t.values)
		if !math.IsNaN(least) {
			highestLeast, lowestMost = max(highestLeast, least), min(lowestMost, most)
		}
	}
	return len(t.values) > 1 && highestLeast > 10*lowestMost
}

// sizesIn gives the smallest and the largest magnitude in some columns of a row, or NaN if one has no number.
func (t *table) sizesIn(r sheet.Row, columns []*column) (least, most float64) {
	least = math.Inf(1)
	for _, c := range columns {
		size := math.Abs(t.number(r, c))
		least, most = min(least, size), max(most, size)
	}
	return least, most
}

// labelColumns decides what the columns of a wide table are.
func (t *table) labelColumns(isWide, _ bool) (err error) {
	if !isWide {
		return nil
	}
	if t.across == vocabulary.Unknown {
		t.across, err = t.roleOfHeader()
		if err != nil {
			return err
		}
	}
	if t.across == vocabulary.Value || t.across == vocabulary.Ignored {
		return fmt.Errorf("%s: --columns: the header can name algorithms, problems, dims, runs or iterations", t.Name)
	}
	for _, c := range t.with(vocabulary.Status, vocabulary.Feasible, vocabulary.Violation, vocabulary.ToSuccess) {
		if t.across != vocabulary.Iteration {
			c.role = vocabulary.Aside // it cannot be about every column
		}
	}
	if t.across == vocabulary.Iteration {
		return t.keepLastColumn()
	}
	return nil
}

func (t *table) roleOfHeader() (vocabulary.Role, error) {
	names := subjects(t.values)
	hasAlgorithm, hasProblem := t.has(vocabulary.Algorithm), t.has(vocabulary.Problem) || t.values[0].problem != ""
	var open []vocabulary.Role
	if !hasAlgorithm {
		open = append(open, vocabulary.Algorithm)
	}
	if !hasProblem {
		open = append(open, vocabulary.Problem)
	}
	switch {
	case all(names, isNumbered(vocabulary.Iteration)):
		return vocabulary.Iteration, nil
	case all(names, isNumbered(vocabulary.Run)):
		return vocabulary.Run, nil
	case all(names, isNumbered(vocabulary.Index)), all(names, sheet.IsNumber):
		isSeries := counts(names) || !sheet.IsNumber(names[0])
		improves := len(names) > 3 && t.improvesAcross()
		switch {
		case improves && (len(open) == 0 || len(names) >= 10):
			return vocabulary.Iteration, nil
		case isSeries && len(open) == 0 && !t.has(vocabulary.Run) && !t.improvesAcross():
			return vocabulary.Run, nil
		case !isSeries && !hasAlgorithm && hasProblem && !t.options.Several && !improves:
			return vocabulary.Algorithm, nil // named by a parameter's value
		}
		open = append(open, vocabulary.Run, vocabulary.Iteration)
		if !isSeries {
			open = append(open, vocabulary.Dim)
		}
	case len(open) == 0:
		open = []vocabulary.Role{vocabulary.Run, vocabulary.Iteration}
	case hasAlgorithm && !t.namesProblems(names):
		choices := []Choice{chooseHeader(vocabulary.Problem)}
		for _, c := range slices.Backward(t.values) { // the result tends to follow the variables
			choices = append(choices, t.withDirection(t.chooseColumns("only this is the result", vocabulary.Value, c), c.name))
		}
		return vocabulary.Unknown, t.ask(fmt.Sprintf("the columns %s may be problems, or things measured on one", words.List(titles(t.values))), choices...)
	case len(open) == 1:
		return open[0], nil
	case vocabulary.Most(names, vocabulary.IsProblem):
		return vocabulary.Problem, nil
	case !t.options.Several, vocabulary.Most(names, vocabulary.IsAlgorithm), vocabulary.IsProblem(baseName(t.Name)):
		return vocabulary.Algorithm, nil
	}
	var choices []Choice
	for _, role := range open {
		choices = append(choices, chooseHeader(role))
	}
	return vocabulary.Unknown, t.ask(fmt.Sprintf("nothing says what the columns %s are", words.List(titles(t.values))), choices...)
}

// namesProblems reports whether the names in a header are of problems, rather than of variables or metrics.
func (t *table) namesProblems(names []string) bool {
	hasStatistics := all(t.values, func(c *column) bool { return c.Statistic != "" }) || t.has(vocabulary.Statistic)
	isInstance := func(name string) bool {
		return stemOf(name) != name && (len(stemOf(name)) > 1 || len(distinct(collect(names, stemOf))) == 1)
	}
	return hasStatistics || vocabulary.Most(names, vocabulary.IsProblem) || vocabulary.Most(names, isInstance)
}
