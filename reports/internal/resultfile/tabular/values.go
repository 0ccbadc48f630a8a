package tabular

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/vocabulary"
)

// findValues decides which columns hold the results, what tells them apart, and what the rows are.
func (t *table) findValues() error {
	if t.Checkpoints > 0 {
		return nil
	}
	candidates, given := t.candidates()
	if len(candidates) == 0 {
		return t.askWhichColumn(filter(t.with(vocabulary.Aside, vocabulary.Setting, vocabulary.Evaluations), func(c *column) bool { return c.numbers > 0 }))
	}
	err := t.readNames(candidates)
	if err != nil {
		return err
	}
	if !given {
		candidates, err = t.narrow(candidates)
		if err != nil {
			return err
		}
	}
	t.values = candidates
	isLong := t.has(vocabulary.Algorithm) && t.has(vocabulary.Problem)
	isOneResult := t.has(vocabulary.Algorithm) && !vocabulary.IsProblem(t.values[0].subject) && !t.options.Several
	isWide := slices.ContainsFunc(t.values, func(c *column) bool { return c.subject != "" }) &&
		(len(t.values) > 1 || t.across != vocabulary.Unknown || !given && !isLong && !isOneResult)
	if !isWide {
		t.across = vocabulary.Unknown
		for _, c := range t.values {
			c.subject = ""
		}
	}
	for _, step := range []func(isWide, given bool) error{
		t.dropDescriptions, t.labelRows, t.labelColumns, t.chooseStatisticColumns, t.checkCrossedNames, t.checkOddColumns,
	} {
		err = step(isWide, given)
		if err != nil {
			return err
		}
	}
	return nil
}

// candidates are the columns that --columns gives as values, or else all that could be.
func (t *table) candidates() (columns []*column, given bool) {
	columns = filter(t.with(vocabulary.Value), func(c *column) bool { return c.given })
	if len(columns) > 0 {
		return columns, true
	}
	if t.options.rows == vocabulary.Problem || t.options.rows == vocabulary.Algorithm {
		first := t.columns[0]
		if first.role == vocabulary.Unknown && first.isWhole() && !t.has(t.options.rows) && t.headerLine > 0 && t.ascends(first) {
			first.role = vocabulary.Index
		}
	}
	columns = filter(t.with(vocabulary.Unknown, vocabulary.Value), func(c *column) bool {
		return c.role == vocabulary.Value || c.numbers > 0 && (c.index > 0 || c.words == 0) && c != t.section
	})
	if slices.ContainsFunc(t.with(vocabulary.Value), func(c *column) bool { return c.numbers > 0 }) {
		// An "error" that is empty or has words is for messages.
		columns = filter(columns, func(c *column) bool { return c.numbers > 0 || vocabulary.Key(c.name) != "error" })
	}
	// A column of nothing but NaN is an algorithm that always failed.
	for _, c := range t.with(vocabulary.Unknown) {
		if c.numbers+c.words == 0 && c.name != "" && slices.ContainsFunc(t.labels(c), func(text string) bool { return len(text) > 2 }) {
			columns = append(columns, c)
		}
	}
	slices.SortFunc(columns, func(a, b *column) int { return a.index - b.index })
	return slices.Compact(columns), false
}

// readNames takes each column's name apart: "GWO_mean", or "GWO" above "Mean".
func (t *table) readNames(columns []*column) error {
	splitNames(columns)
	var upper, lower []string
	var double []*column
	for _, c := range columns {
		var rest []string
		for _, level := range c.levels {
			m, isMeasure := vocabulary.MeasureOf(level)
			role, number := vocabulary.Numbered(level)
			isOwnName := c.given && len(columns) > 1 && m.Statistic == vocabulary.Other
			switch {
			case isMeasure && (len(c.levels) > 1 || c.role == vocabulary.Value && !isOwnName):
				c.Metric += m.Metric
				if c.Statistic != vocabulary.Other {
					c.Statistic = cmp.Or(m.Statistic, c.Statistic)
				}
			case role == vocabulary.Dim && !t.has(vocabulary.Dim) && (len(c.levels) > 1 || t.has(vocabulary.Algorithm) || t.options.Several):
				c.dim = number
			default:
				rest = append(rest, level)
			}
		}
		if len(rest) > 0 {
			c.subject = rest[0]
		}
		if len(rest) > 1 {
			upper, lower, double = append(upper, rest[0]), append(lower, strings.Join(rest[1:], " ")), append(double, c)
		}
		if len(c.levels) == 0 && !c.given && (c.index > 0 || len(columns) == 1) && (!t.has(vocabulary.Algorithm) || !t.has(vocabulary.Value)) {
			return t.Errorf(t.headerLine, "column %d has values but no name; name it, or leave it out with --columns 'ignore=#%d'", c.index+1, c.index+1)
		}
	}
	// Of two names over a column, one is its subject. The other is a problem, or else taken for a metric.
	if vocabulary.Most(upper, vocabulary.IsProblem) || vocabulary.Most(lower, vocabulary.IsAlgorithm) || len(distinct(upper)) == 1 {
		upper, lower = lower, upper
	}
	areProblems := vocabulary.Most(lower, vocabulary.IsProblem) && !t.has(vocabulary.Problem)
	for i, c := range double {
		c.subject = upper[i]
		if areProblems {
			c.problem = lower[i]
		} else {
			c.Metric += lower[i]
		}
	}
	return nil
}

// A split is a name in two parts, such as "GWO" and "mean".
type split struct{ subject, facet string }

// splitsOf gives the ways to split "GWO_mean", "Mean GWO", "GWO (30D)" or "GWO_F1".
func splitsOf(name string) (splits []split) {
	const separators = "_ .-:/()[]"
	isFacet := func(text string) bool {
		_, isMeasure := vocabulary.MeasureOf(text)
		return isMeasure && len(vocabulary.Key(text)) > 1 || isNumbered(vocabulary.Dim)(text)
	}
	if len(name) > MaxLabel || !strings.ContainsAny(name, separators) || isFacet(name) {
		return nil
	}
	for i, r := range name {
		if i == 0 || !strings.ContainsRune(separators, r) {
			continue
		}
		before, after := strings.TrimRight(name[:i], "_ .-:/(["), strings.TrimLeft(name[i:], separators)
		isProblem := vocabulary.IsAlgorithm(before) && vocabulary.IsProblem(after) && !strings.ContainsAny(after, separators)
		switch {
		case before == "" || after == "":
		case isFacet(after) || isProblem:
			splits = append(splits, split{before, strings.Trim(after, separators)})
		case isFacet(before) && r != '-':
			splits = append(splits, split{after, before})
		}
	}
	return splits
}

// splitAll splits each name so that it shares its subject with the most others, and counts the names of each subject.
func splitAll(names []string) (chosen map[string]split, uses map[string]int) {
	ways, uses := map[string][]split{}, map[string]int{}
	for _, name := range distinct(names) {
		ways[name] = splitsOf(name)
		for _, subject := range distinct(collect(ways[name], func(s split) string { return s.subject })) {
			uses[subject]++
		}
	}
	chosen = map[string]split{}
	for name, splits := range ways {
		if len(splits) > 0 {
			chosen[name] = slices.MaxFunc(splits, func(a, b split) int {
				return cmp.Or(uses[a.subject]-uses[b.subject], len(a.subject)-len(b.subject))
			})
		}
	}
	return chosen, uses
}

// unglue puts a space into "MeanGWO" and "GWOstd", if there are two such names for GWO.
func unglue(names []string) []string {
	splits, uses := make([]split, len(names)), map[string]int{}
	for i, name := range names {
		for _, facet := range []string{"mean", "avg", "ave", "average", "median", "std", "stdev", "best", "worst"} {
			rest := len(name) - len(facet)
			switch {
			case rest < 2:
			case strings.EqualFold(name[:len(facet)], facet):
				splits[i] = split{name[len(facet):], facet}
			case strings.EqualFold(name[rest:], facet):
				splits[i] = split{name[:rest], facet}
			}
		}
		uses[splits[i].subject]++
	}
	spaced := slices.Clone(names)
	for i, s := range splits {
		if s.subject != "" && uses[s.subject] > 1 && len(splitsOf(names[i])) == 0 {
			spaced[i] = s.subject + " " + s.facet
		}
	}
	return spaced
}

// splitNames splits the names that have a statistic in them, where the other names bear that out. DE_best beside
// DE_rand stays whole.
func splitNames(columns []*column) {
	columns = filter(columns, func(c *column) bool { return len(c.levels) == 1 && (c.role == vocabulary.Unknown || c.given) })
	names := collect(columns, func(c *column) string { return c.name })
	names = unglue(names)
	splits, uses := splitAll(names)
	alike := len(names) > 1 && all(names, func(name string) bool {
		return splits[name].facet != "" && strings.EqualFold(splits[name].facet, splits[names[0]].facet)
	})
	for i, c := range columns {
		s, found := splits[names[i]]
		m, _ := vocabulary.MeasureOf(s.facet)
		accompanies := m.Statistic == vocabulary.SD || m.Statistic == vocabulary.Other && slices.Contains(names, s.subject)
		if found && (uses[s.subject] > 1 || accompanies || alike) {
			c.levels = []string{s.subject, s.facet}
		}
	}
}

// narrow chooses between the columns that are named like results and those that have names of their own.
func (t *table) narrow(candidates []*column) ([]*column, error) {
	named := filter(candidates, func(c *column) bool { return c.subject == "" && len(c.levels) > 0 })
	own := filter(candidates, func(c *column) bool { return c.subject != "" || len(c.levels) == 0 })
	for _, role := range []vocabulary.Role{vocabulary.Iteration, vocabulary.Run, vocabulary.Index} {
		series := filter(own, func(c *column) bool { return isNumbered(role)(c.subject) })
		areSeeds := role == vocabulary.Run && all(series, (*column).isWhole) && len(own) >= 2*len(series)
		if len(series) > 1 && !areSeeds && (role != vocabulary.Index || len(series) > len(own)/2 && t.has(vocabulary.Algorithm)) {
			return series, nil
		}
	}
	isLong := t.has(vocabulary.Algorithm) && t.has(vocabulary.Problem)
	recognised := vocabulary.Most(subjects(own), vocabulary.IsProblem) && !t.has(vocabulary.Problem) ||
		vocabulary.Most(subjects(own), vocabulary.IsAlgorithm) && !t.has(vocabulary.Algorithm)
	hasLevels := len(own) > 1 && all(own, func(c *column) bool { return len(c.levels) > 1 }) && !isLong
	switch {
	case len(own) == 0:
		return named, nil
	case hasLevels && slices.ContainsFunc(named, func(c *column) bool { return c.index < own[0].index && c.Statistic != "" }):
		return nil, t.Errorf(t.headerLine, "column %d has a statistic but no name above it; put each name over the first of its columns", named[0].index+1)
	case t.across != vocabulary.Unknown, recognised, hasLevels, len(named) == 0 && (!isLong || len(own) == 1):
		return own, nil
	case len(named) == 0:
		return nil, t.askWhichColumn(own)
	case t.has(vocabulary.Algorithm) && (isLong || len(own) < 2 || named[0].Metric != "" || named[0].Statistic == vocabulary.Best), len(own) < 2:
		return named, nil
	case named[0].index > own[len(own)-1].index && all(named, func(c *column) bool { return c.Metric == "" && c.Statistic != vocabulary.Best }):
		return own, nil // with their mean at the end
	}
	return nil, t.ask(fmt.Sprintf("the results may be in %s, or in %s", words.List(titles(named)), words.List(titles(own))),
		t.chooseColumns("", vocabulary.Value, own...), t.withDirection(t.chooseColumns("", vocabulary.Value, named[0]), named[0].name))
}

func (t *table) askWhichColumn(columns []*column) error {
	if len(columns) == 0 {
		return t.Errorf(t.headerLine, "no column of results among %s", words.List(titles(t.columns)))
	}
	var choices []Choice
	for _, c := range columns {
		choices = append(choices, t.withDirection(t.chooseColumns("", vocabulary.Value, c), c.name))
	}
	return t.ask("it is not clear which column holds the result", choices...)
}
