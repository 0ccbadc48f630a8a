package tabular

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// The checks in this file are for words that the vocabulary lacks. They go by the shape of a table and its numbers,
// which can raise a doubt but not settle it, so each ends in a question.

func stemOf(label string) string { return strings.TrimRight(label, "0123456789") }

// checkDesignTable asks about a table of one design problem, whose rows are its variables and then its cost.
func (t *table) checkDesignTable() error {
	c := t.columns[0]
	if c.role != vocabulary.Unknown || !c.isText() || t.options.rows != vocabulary.Unknown || len(t.cellColumns()) > 0 {
		return nil
	}
	labels := t.labels(c)
	if len(labels) < 2 || len(labels) < len(t.rows) || vocabulary.Most(labels, vocabulary.IsProblem) || vocabulary.Most(labels, vocabulary.IsAlgorithm) {
		return nil
	}
	results := filter(labels, vocabulary.EndsInResult)
	if len(results) == 0 {
		return nil
	}
	var choices []Choice
	for _, label := range results {
		choices = append(choices, t.withDirection(t.chooseWhere("only this row is the result", c, "=", label), label))
	}
	return t.ask(fmt.Sprintf("the rows may be problems, or the variables of one beside %s", quote(results[0])), append(choices, chooseRows(vocabulary.Problem))...)
}

// checkOddRows asks about rows that may sum up the others: their labels break a numbered series, or their numbers
// are the mean or the sum of those above, or ranks.
func (t *table) checkOddRows() error {
	if t.across != vocabulary.Algorithm && t.across != vocabulary.Problem || t.options.rows != vocabulary.Unknown || len(t.rows) < 4 {
		return nil
	}
	for _, c := range t.with(vocabulary.Problem, vocabulary.Run) {
		odd := t.oddLabels(c)
		if c.given || len(odd) == 0 {
			continue
		}
		without := Choice{Meaning: "leave " + words.Agree(len(odd), "it", "them") + " out"}
		for _, label := range odd {
			without.Flags = append(without.Flags, t.chooseWhere("", c, "!=", label).Flags...)
		}
		return t.ask(fmt.Sprintf("%s may name a %s, or a row that sums up the others", words.List(collect(odd, quote)), c.role), without, chooseRows(c.role))
	}
	return nil
}

func (t *table) oddLabels(c *column) (odd []string) {
	uses, series := map[string]int{}, map[string]int{}
	longest := 0
	for _, label := range cellsOf(t.rows, c) {
		uses[label]++
		if uses[label] == 1 && stemOf(label) != label {
			series[stemOf(label)]++
			longest = max(longest, series[stemOf(label)])
		}
	}
	isSeries := longest >= 3 && 2*longest > len(uses)
	sums, above := make([]float64, len(t.values)), 0
	for _, r := range t.rows {
		label, values := r.Cell(c.index), t.rowNumbers(r)
		isWord := len(label) >= 2 && stemOf(label) == label && sheet.IsWord(label) && !vocabulary.IsProblem(label)
		isOnce := uses[label] == 1 || c.role == vocabulary.Run
		hasResults := r.Count(sheet.IsNumber) > 0 // or else it may be a second header, which must not just be left out
		if isWord && isOnce && hasResults && (isSeries && !startsNumbered(label) || areRanks(values) || areSums(values, sums, above)) {
			odd = append(odd, label)
			continue
		}
		above++
		for i, value := range values {
			sums[i] += value
		}
	}
	return distinct(odd)
}

// startsNumbered reports whether a label is like "7 (shifted)" or "P7a".
func startsNumbered(label string) bool { return strings.ContainsAny(label[:2], "0123456789") }

// areRanks reports whether k values could be the mean ranks of k algorithms.
func areRanks(values []float64) bool {
	k, total := float64(len(values)), 0.0
	for _, value := range values {
		total += value
	}
	return k > 1 && slices.Min(values) >= 1 && slices.Max(values) <= k && math.Abs(total-k*(k+1)/2) < 0.01*k
}

// areSums reports whether values are the sums or the means of n rows.
func areSums(values, sums []float64, n int) bool {
	for i, value := range values {
		isNear := func(x float64) bool { return math.Abs(x-value) < 0.002*math.Abs(value) }
		if !isNear(sums[i]) && !isNear(sums[i]/float64(n)) {
			return false
		}
	}
	return len(values) > 1 && n > 1
}

// checkOddColumns asks about the outer columns of a wide table whose names are plain words and whose numbers are
// unlike the others'.
func (t *table) checkOddColumns(_, given bool) error {
	if given || t.across != vocabulary.Algorithm || len(t.values) < 3 || t.headerLine == 0 {
		return nil
	}
	isPlain := func(c *column) bool {
		return len(c.levels) == 1 && len(c.name) > 1 && c.spreads == 0 && !vocabulary.MayBeAlgorithm(c.name)
	}
	named := filter(t.values, func(c *column) bool { return !isPlain(c) })
	odd := filter(t.values, func(c *column) bool {
		switch {
		case !isPlain(c):
			return false
		case len(named) > 1:
			isFirst := c.index < named[0].index
			return (isFirst || c.index > named[len(named)-1].index) && (t.standsApart(c, named, math.Inf(1)) || isFirst && t.isBound(c, named))
		}
		isOuter := c == t.values[0] || c == t.values[len(t.values)-1]
		return isOuter && t.standsApart(c, filter(t.values, func(other *column) bool { return other != c }), 3)
	})
	if len(odd) == 0 {
		return nil
	}
	return t.ask(fmt.Sprintf("%s may be an algorithm, or say something else of a problem", words.List(titles(odd))),
		t.chooseColumns("no algorithm: leave it out", vocabulary.Ignored, odd...), t.chooseColumns("all are algorithms", vocabulary.Value, t.values...))
}

// standsApart reports whether in half of the rows a column is three times above or below all of some others, while
// those lie within a factor of each other.
func (t *table) standsApart(c *column, others []*column, factor float64) bool {
	apart := 0
	for _, r := range t.rows {
		least, most := t.sizesIn(r, others)
		size := math.Abs(t.number(r, c))
		if (size > 3*most || 3*size < least) && most/factor <= least {
			apart++
		}
	}
	return apart > 1 && 2*apart >= len(t.rows)
}

// isBound reports whether a column is like an optimum: never beaten, in enough rows for that to mean something.
func (t *table) isBound(c *column, others []*column) bool {
	return len(t.rows) >= 4 && all(t.rows, func(r sheet.Row) bool {
		own := t.number(r, c)
		return all(others, func(other *column) bool {
			value := t.number(r, other)
			return own == value || own < value != t.options.Maximize
		})
	})
}

// checkCrossedNames asks about names such as A_x, A_y, B_x and B_y, where x and y may be two quantities.
func (t *table) checkCrossedNames(_, given bool) error {
	if given || t.across != vocabulary.Algorithm {
		return nil
	}
	var heads, tails []string
	for _, c := range t.values {
		at := strings.IndexAny(c.subject+"_", "_ .(")
		heads, tails = append(heads, c.subject[:at]), append(tails, c.subject[at:])
	}
	if vocabulary.Most(tails, vocabulary.IsAlgorithm) {
		heads, tails = tails, heads
	}
	headsOf, columnsOf := map[string][]string{}, map[string][]*column{}
	for i, tail := range tails {
		headsOf[tail], columnsOf[tail] = append(headsOf[tail], heads[i]), append(columnsOf[tail], t.values[i])
	}
	crossed := filter(distinct(tails), func(tail string) bool { return len(distinct(headsOf[tail])) > 1 })
	// A number or an acronym names a variant, but ".1" is how pandas and R tell equal names apart.
	isQuantity := func(tail string) bool { return tail == ".1" || tail != "" && !vocabulary.MayBeAlgorithm(tail) }
	if len(crossed) < 2 || !slices.ContainsFunc(crossed, isQuantity) || !slices.Equal(headsOf[crossed[0]], headsOf[crossed[1]]) {
		return nil
	}
	var choices []Choice
	for _, tail := range crossed {
		choices = append(choices, t.withDirection(t.chooseColumns("", vocabulary.Value, columnsOf[tail]...), tail))
	}
	return t.ask(fmt.Sprintf("%s and %s may be two algorithms, or two things measured of one", columnsOf[crossed[0]][0].title(), columnsOf[crossed[1]][0].title()),
		append(choices, t.chooseColumns("all are algorithms", vocabulary.Value, t.values...))...)
}

// repeatName is what --where calls the place of a row among those with its label.
const repeatName = "nth"

// numberRepeats adds that column, if --where asks for it.
func (t *table) numberRepeats() error {
	isWanted := slices.ContainsFunc(t.options.conditions, func(c condition) bool { return c.column == repeatName })
	if isWanted && resolve(t.Columns, repeatName) == nil {
		places := t.places()
		t.addLabels(repeatName, func(row int) string { return strconv.Itoa(places[row] + 1) }).role = vocabulary.Aside
	}
	return nil
}

// places counts for each row the earlier ones with the same labels. A row without any has those of the row above.
func (t *table) places() []int {
	var labels []*column
	for _, c := range t.columns {
		role, _ := vocabulary.RoleOf(c.name)
		if !c.isText() && (role != vocabulary.Problem && role != vocabulary.Dim || !c.isWhole()) {
			break
		}
		labels = append(labels, c)
	}
	places, seen, key := make([]int, len(t.rows)), map[string]int{}, ""
	for i, r := range t.rows {
		if own := keyOf(r, labels); strings.Trim(own, "\x00") != "" {
			key = own
		}
		group := key
		if t.section != nil {
			group += r.Cell(t.section.index)
		}
		places[i] = seen[group]
		seen[group]++
	}
	return places
}

// checkRepeats asks about a wide table with a few rows for each problem, which may be statistics without their
// names: there are just two, as a mean and its deviation are, or one is always below another, as the best is.
func (t *table) checkRepeats() error {
	isWide := t.across == vocabulary.Algorithm && t.has(vocabulary.Problem) || t.across == vocabulary.Problem && t.has(vocabulary.Algorithm)
	if !isWide || t.isLog || t.has(vocabulary.Run) || t.has(vocabulary.Statistic) || t.options.rows != vocabulary.Unknown {
		return nil
	}
	places := t.places()
	byPlace := make([][]sheet.Row, slices.Max(places)+1)
	for i, r := range t.rows {
		byPlace[places[i]] = append(byPlace[places[i]], r)
	}
	n, problems := len(byPlace), len(byPlace[0])
	if n < 2 || n > 7 || n*problems != len(t.rows) || problems < 2 || len(t.groupBy(t.cellColumns())) == len(t.rows) {
		return nil
	}
	isOrdered := false
	var choices []Choice
	for i, upper := range byPlace {
		for _, lower := range byPlace[i+1:] {
			var d trend
			for row := range upper {
				for _, c := range t.values {
					d.add([]float64{t.number(upper[row], c), t.number(lower[row], c)})
				}
			}
			isOrdered = isOrdered || min(d.up, d.down) == 0 && d.up+d.down >= n+4
		}
		choices = append(choices, Choice{fmt.Sprintf("row %d of each holds the results", i+1), []string{"--where", fmt.Sprint(repeatName, "=", i+1)}})
	}
	if n > 2 && !isOrdered {
		return nil
	}
	return t.ask(fmt.Sprintf("each label has %d rows, which may be runs, or statistics such as a mean and its deviation", n), append(choices, chooseRows(vocabulary.Run))...)
}
