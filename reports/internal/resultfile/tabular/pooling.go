package tabular

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// unexplained gives the columns that have no part in the reading, and could be a factor of the study.
func (t *table) unexplained() []*column {
	isValue := map[*column]bool{}
	for _, c := range t.values {
		isValue[c] = true
	}
	return filter(t.with(vocabulary.Unknown, vocabulary.Setting, vocabulary.Index, vocabulary.Iteration, vocabulary.Evaluations), func(c *column) bool {
		isStep := c.role == vocabulary.Iteration || c.role == vocabulary.Evaluations
		isResult := isValue[c] || c.Measure != vocabulary.Measure{} || isNumbered(vocabulary.Iteration)(c.name) || isNumbered(vocabulary.Index)(c.name)
		return !isResult && (!isStep || !t.isLog)
	})
}

// checkPooling makes sure that the rows which are about to count as runs of one cell differ in nothing that matters.
func (t *table) checkPooling() error {
	cells := t.groupBy(t.cellColumns())
	if len(cells) == len(t.rows) {
		return nil
	}
	runs := t.with(vocabulary.Run)
	numbered := len(runs) > 0 && len(t.groupBy(append(t.cellColumns(), runs...))) == len(t.rows)
	factors := filter(t.unexplained(), func(c *column) bool { return t.isFactor(c, cells, numbered) })
	if len(factors) == 0 {
		return nil
	}
	hasAlgorithm := t.has(vocabulary.Algorithm) || t.across == vocabulary.Algorithm
	hasProblem := t.has(vocabulary.Problem) || t.across == vocabulary.Problem
	if len(factors) == 1 && factors[0].isText() && hasAlgorithm && !hasProblem {
		factors[0].role = vocabulary.Problem
		return nil
	}
	var choices []Choice
	for _, role := range []vocabulary.Role{vocabulary.Problem, vocabulary.Algorithm} {
		choices = append(choices, t.chooseColumns("they tell "+role.String()+"s apart", role, append(t.with(role), factors...)...))
	}
	if !hasAlgorithm && hasProblem {
		slices.Reverse(choices)
	}
	if !hasAlgorithm && !hasProblem && len(factors) == 2 {
		choices = nil
		for i, c := range factors {
			choices = append(choices, Choice{"", []string{"--columns", "algorithm=" + t.spell(c) + ",problem=" + t.spell(factors[1-i])}})
		}
	}
	others := filter(factors, func(c *column) bool { return c.role != vocabulary.Iteration && c.role != vocabulary.Evaluations })
	if len(others) > 0 && len(others) < len(factors) {
		choices = append(choices, t.chooseColumns("it numbers the runs of a convergence log", vocabulary.Run, append(runs, others...)...))
	}
	pool := t.chooseColumns("they do not matter: pool the rows as runs", vocabulary.Ignored, factors...)
	if len(runs) > 0 && !numbered {
		pool = t.chooseColumns(pool.Meaning, vocabulary.Run, append(runs, factors...)...)
	}
	labels := t.labels(factors[0])
	choices = append(choices, pool, t.chooseWhere("keep one of them, such as this", factors[0], "=", labels[len(labels)-1]))
	return t.ask(fmt.Sprintf("rows that would count as runs of one algorithm on one problem have different values in %s", words.List(titles(factors))), choices...)
}

// isFactor reports whether a column varies within cells as a factor of a study does, and not as a measurement. Where the
// runs are numbered without a clash, only a balanced design is evidence enough.
func (t *table) isFactor(c *column, cells [][]sheet.Row, numbered bool) bool {
	varying, rows, levels := 0, 0, 0
	balanced, counting, crossed := true, true, false
	seen := map[string]bool{}
	for _, cell := range cells {
		texts := cellsOf(cell, c)
		own := distinct(texts)
		if len(own) < 2 {
			continue
		}
		least, most := extremeCounts(texts)
		varying, rows, levels = varying+1, rows+len(texts), levels+len(own)
		balanced = balanced && least == most && least > 1
		slices.SortFunc(own, func(a, b string) int { return 2*(len(a)-len(b)) + strings.Compare(a, b) })
		counting = counting && most == 1 && counts(own)
		key := strings.Join(own, "\x00")
		crossed = crossed || seen[key]
		seen[key] = true
	}
	isStep := c.role == vocabulary.Iteration || c.role == vocabulary.Evaluations
	isLabel := c.index < t.values[0].index || c == t.section
	isSerial := len(t.labels(c)) == len(t.rows)
	switch {
	case varying == 0, c.role == vocabulary.Index && isSerial, t.options.rows == vocabulary.Run && c.role == vocabulary.Index:
		return false
	case numbered:
		return !isStep && (balanced && (crossed || len(cells) == 1) || c.role == vocabulary.Setting && len(seen) == 1 && varying > 1)
	case counting && (t.has(vocabulary.Problem) || t.across == vocabulary.Problem) && (t.has(vocabulary.Algorithm) || t.across == vocabulary.Algorithm) && c.role != vocabulary.Setting:
		return false // it numbers the runs
	case isStep:
		return balanced || crossed && len(seen) == 1
	case c.isText() && !isLabel:
		return crossed && len(seen) == 1 || balanced
	}
	isName := c.isText() && (!isSerial || !t.has(vocabulary.Algorithm))
	isSize := c.role == vocabulary.Setting && isLabel && (!t.has(vocabulary.Algorithm) || !t.has(vocabulary.Problem))
	return crossed || 2*levels <= rows || isName || isSize
}
