package tabular

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// statisticOf calls a minimum or a maximum the best or the worst.
func (t *table) statisticOf(m vocabulary.Measure) string {
	switch {
	case m.Statistic != vocabulary.Min && m.Statistic != vocabulary.Max:
		return m.Statistic
	case t.options.Maximize == (m.Statistic == vocabulary.Max):
		return vocabulary.Best
	}
	return vocabulary.Worst
}

// prefer picks among the statistics that a table gives; "" is a plain value. Where a cell has several rows, they are
// runs, and "best" is what a run ended on. Otherwise the mean says most. It also gives what to call the values.
func (t *table) prefer(present []string) (kept []string, statistic string) {
	has := func(statistic string) bool { return slices.Contains(present, statistic) }
	areRuns := len(t.groupBy(t.cellColumns())) < len(t.rows)
	switch {
	case areRuns && (has("") || has(vocabulary.Best)):
		return []string{"", vocabulary.Best}, ""
	case has(vocabulary.Mean):
		return []string{vocabulary.Mean}, vocabulary.Mean
	case has("") && has(vocabulary.SD):
		return []string{""}, vocabulary.Mean
	case has(vocabulary.Median) && !has(""):
		return []string{vocabulary.Median}, vocabulary.Median
	case has(vocabulary.Best) && !has("") && (has(vocabulary.Worst) || has(vocabulary.SD)):
		return []string{vocabulary.Best}, vocabulary.Best
	case has("") || has(vocabulary.Best):
		return []string{"", vocabulary.Best}, ""
	case len(present) == 1 && has(vocabulary.Worst):
		return present, vocabulary.Worst
	}
	return nil, ""
}

// chooseStatisticColumns keeps one column of each subject, and pairs it with that of its deviations.
func (t *table) chooseStatisticColumns(isWide, given bool) error {
	statisticOf := func(c *column) string { return t.statisticOf(c.Measure) }
	placeOf := func(c *column) string { return fmt.Sprint(c.subject, "\x00", c.problem, "\x00", c.dim) }
	candidates := t.values
	kept, statistic := t.prefer(distinct(collect(candidates, statisticOf)))
	t.statistic = statistic
	if kept != nil || !given {
		served := map[string]bool{}
		for _, c := range candidates {
			served[placeOf(c)] = served[placeOf(c)] || slices.Contains(kept, statisticOf(c))
		}
		t.values = filter(candidates, func(c *column) bool {
			return slices.Contains(kept, statisticOf(c)) || !served[placeOf(c)] && c.Measure == vocabulary.Measure{}
		})
	}
	ours := filter(t.values, func(c *column) bool { return vocabulary.Key(c.name) == "best" })
	if len(ours) == 1 && !isWide && !given {
		t.values = ours
	}
	if !isWide && !given {
		t.preferError()
	}
	metrics := distinct(collect(t.values, func(c *column) string { return c.Metric }))
	isCrowded := repeats(collect(t.values, placeOf))
	switch {
	case len(t.values) == 0:
		return t.askWhichColumn(candidates)
	case isCrowded && !isWide && !repeats(titles(t.values)) && !given:
		return t.askWhichColumn(t.values)
	case len(metrics) > 1 && (isCrowded || !given):
		var choices []Choice
		for _, metric := range metrics[:min(len(metrics), 100)] {
			columns := filter(t.values, func(c *column) bool { return c.Metric == metric })
			choices = append(choices, t.withDirection(t.chooseColumns(metric, vocabulary.Value, columns...), metric))
		}
		return t.ask(fmt.Sprintf("the columns hold %d metrics, and one is compared at a time", len(metrics)), choices...)
	}
	byPlace := map[string]*column{}
	for _, c := range t.values {
		if byPlace[placeOf(c)] != nil {
			return t.Errorf(t.headerLine, "two columns are named %s; leave one out with --columns 'ignore=#%d'", c.title(), c.index+1)
		}
		byPlace[placeOf(c)] = c
	}
	for _, sd := range candidates {
		c := byPlace[placeOf(sd)]
		if c != nil && c != sd && c.spread == nil && statistic == vocabulary.Mean && sd.Statistic == vocabulary.SD && (sd.Metric == c.Metric || sd.Metric == "") {
			c.spread = sd
		}
	}
	return nil
}

// preferError keeps the error alone where the other result is that plus each problem's optimum. Both rank alike.
func (t *table) preferError() {
	at := slices.IndexFunc(t.values, func(c *column) bool { return strings.HasPrefix(c.Metric, "err") })
	if len(t.values) != 2 || at < 0 || !t.has(vocabulary.Problem) || t.options.Maximize {
		return
	}
	errs, raw := t.values[at], t.values[1-at]
	problems := t.groupBy(t.with(vocabulary.Problem, vocabulary.Dim))
	isShifted := all(problems, func(rows []sheet.Row) bool {
		first := t.number(rows[0], raw)
		optimum := first - t.number(rows[0], errs)
		return all(rows, func(r sheet.Row) bool {
			value := t.number(r, raw)
			return math.Abs(value-t.number(r, errs)-optimum) <= 1e-6*(math.Abs(value)+math.Abs(first))
		})
	})
	if isShifted && len(problems) < len(t.rows) {
		t.values = []*column{errs}
	}
}

// chooseStatisticRows keeps the rows of one statistic, and remembers those of its deviations.
func (t *table) chooseStatisticRows() error {
	c := t.first(vocabulary.Statistic)
	if c == nil {
		return nil
	}
	labels := distinct(cellsOf(t.rows, c))
	statistics := map[string]string{}
	for _, label := range labels {
		m, ok := vocabulary.MeasureOf(label)
		statistics[label] = t.statisticOf(m)
		if !ok && label != "" {
			statistics[label] = vocabulary.Other
		}
	}
	kept, statistic := t.prefer(distinct(collect(labels, func(label string) string { return statistics[label] })))
	chosen := filter(labels, func(label string) bool { return slices.Contains(kept, statistics[label]) || len(labels) == 1 })
	metrics := distinct(collect(chosen, func(label string) string {
		m, _ := vocabulary.MeasureOf(label)
		return m.Metric
	}))
	if len(metrics) > 1 {
		return t.askWhichRows(c, chosen)
	}
	if len(chosen) == 0 {
		return t.askWhichRows(c, labels)
	}
	t.statistic, t.spreads = statistic, map[string]sheet.Row{}
	keys := t.with(vocabulary.Experiment, vocabulary.Algorithm, vocabulary.Problem, vocabulary.Dim)
	deviations := filter(labels, func(label string) bool { return statistics[label] == vocabulary.SD && statistic == vocabulary.Mean })
	for _, rows := range t.groupBy(keys) {
		has := func(labels []string) bool {
			return slices.ContainsFunc(cellsOf(rows, c), func(label string) bool { return slices.Contains(labels, label) })
		}
		if has(deviations) && !has(chosen) {
			return t.Errorf(rows[0].Line, "these rows have %s but no %s in the column %s", quote(deviations[0]), quote(chosen[0]), c.title())
		}
	}
	var others []string
	t.rows = slices.DeleteFunc(t.rows, func(r sheet.Row) bool {
		label := r.Cell(c.index)
		switch {
		case slices.Contains(chosen, label):
			return false
		case len(deviations) == 1 && label == deviations[0]:
			t.spreads[keyOf(r, keys)] = r
		default:
			others = append(others, quote(label))
		}
		return true
	})
	t.say("the rows %s of %s", words.List(collect(chosen, quote)), c.title())
	if len(others) > 0 {
		t.leftOut = append(t.leftOut, "the rows "+words.ListAll(distinct(others)))
	}
	return nil
}
