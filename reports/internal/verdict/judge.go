package verdict

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
)

// A Judgement is a verdict with what it rests on.
type Judgement struct {
	// Low and High are the prediction interval. Each number is NaN where there is none.
	Measured, Low, High float64
	Verdict             Verdict
	Note                string
}

// Plain returns a judgement that rests on no measurement.
func Plain(v Verdict, note string) Judgement {
	return Judgement{math.NaN(), math.NaN(), math.NaN(), v, note}
}

// A Case is one published number and our runs for it.
type Case struct {
	Paper     layout.Paper
	Table     *layout.Table
	Column    layout.Column
	Statistic layout.Statistic
	Published layout.Entry
	// Cell is nil if there are no runs.
	Cell *dataset.RunSet
}

// Judge holds a published number to our runs.
func Judge(c Case) Judgement {
	switch {
	case c.Column.Quoted:
		return Plain(Quoted, "")
	case c.Cell == nil:
		return Plain(Inconclusive, "There are no runs of this algorithm on this problem.")
	case !dataset.Defined(c.Cell, c.Statistic):
		return Plain(Inconclusive, "Success is not defined without an optimum and a tolerance.")
	}
	c.Published.Printed = c.sharpened()
	sample := dataset.Take(c.Cell.Runs, c.Statistic, c.Column.ToStop)
	j := Plain("", "")
	j.Measured = dataset.Of(c.Cell, c.Statistic, c.Column)
	j.Low, j.High = c.predict(sample)
	j.Verdict, j.Note = c.compare(sample, j)
	return c.downgradeIfReconstructed(j)
}

// papersRuns returns how many of the paper's runs are behind its number.
func (c Case) papersRuns() int {
	if c.untilPrinted() {
		return 1 // the run that found the printed best
	}
	if c.Published.Ratio.Given() {
		return max(1, int(math.Round(c.Published.Ratio.Value*float64(c.Column.Runs))))
	}
	return c.Column.Runs
}

func (c Case) predict(sample dataset.Sample) (low, high float64) {
	n := c.papersRuns()
	if c.Statistic == layout.Success {
		i := shareInterval(len(sample.Values), sample.Runs, n)
		return i.low, i.high
	}
	if len(sample.Values) < 2 || c.Statistic == layout.SD && n < 2 {
		return math.NaN(), math.NaN()
	}
	x, floor, scale := minimised(c.Cell.Problem, c.Statistic, sample.Values)
	var i interval
	switch c.Statistic {
	case layout.Best: // of the paper's runs, as many are taken to be feasible as of ours
		i = orderInterval(x, 1, max(1, int(math.Round(sample.Share()*float64(n)))), floor)
	case layout.Worst:
		i = orderInterval(x, n, n, floor)
	case layout.Median:
		i = interval{orderInterval(x, (n+1)/2, n, floor).low, orderInterval(x, n/2+1, n, floor).high}
	case layout.SD:
		i = sdInterval(x, n)
	default:
		i = meanInterval(x, n, floor)
	}
	return i.times(scale)
}

// minimised returns values in rising order as if less were better, the least that is possible
// or NaN, and the factor that undoes this. Tiny values are scaled, as their squares would underflow.
func minimised(p *dataset.Problem, s layout.Statistic, values []float64) (x []float64, floor, scale float64) {
	scale = p.Sign(s)
	if largest := max(slices.Max(values), -slices.Min(values)); largest < 1e-100 && largest > 0 {
		scale *= largest
	}
	for _, value := range values {
		x = append(x, value/scale)
	}
	slices.Sort(x)
	switch {
	case !dataset.IsValue(s):
		return x, 0, scale
	case p.Optimum == nil:
		return x, math.NaN(), scale
	}
	return x, *p.Optimum / scale, scale
}

func (i interval) times(factor float64) (low, high float64) {
	return min(factor*i.low, factor*i.high), max(factor*i.low, factor*i.high)
}

// Extreme bounds the best or worst of as many runs again as a cell has, with a chance on each side.
func Extreme(c *dataset.RunSet, s layout.Statistic, chance float64) (low, high float64) {
	values := dataset.Take(c.Runs, s, false).Values
	if len(values) < 2 {
		return math.Inf(-1), math.Inf(1)
	}
	x, floor, scale := minimised(c.Problem, s, values)
	rank := 1
	if s == layout.Worst {
		rank = len(x)
	}
	return orderIntervalAt(chance, x, rank, len(x), floor).times(scale)
}

// compare gives the verdict as if nothing were reconstructed.
func (c Case) compare(sample dataset.Sample, j Judgement) (Verdict, string) {
	extreme := c.Statistic == layout.Best || c.Statistic == layout.Worst
	kind := "were feasible"
	if c.Statistic == layout.Evaluations {
		kind = "succeeded"
	}
	shares := ""
	if c.Statistic != layout.Success && (len(sample.Values) < sample.Runs || c.papersRuns() < c.Column.Runs) {
		shares = fmt.Sprintf("%d of our %d runs %s, against %d of %d", len(sample.Values), sample.Runs, kind, c.papersRuns(), c.Column.Runs)
	}
	// One feasible run can give the best, however few the others are.
	hasBest := c.Statistic == layout.Best && !math.IsNaN(j.Measured)
	if c.untilPrinted() {
		shares = fmt.Sprintf("%d of our %d runs reach the printed best, in the %.0f analyses that they were given", len(sample.Values), sample.Runs, c.spent())
	}
	switch {
	case c.untilPrinted() && len(sample.Values) < 2:
		return Inconclusive, words.Sentences(shares, "That is too few to count")
	case !c.untilPrinted() && shares != "" && !hasBest && sample.FewerThan(c.papersRuns(), c.Column.Runs):
		return Worse, shares + ": significantly fewer."
	case extreme && sample.Runs < c.Column.Runs:
		return Inconclusive, fmt.Sprintf("The %s of %d runs needs as many of ours, and there are %d.", c.Statistic, c.Column.Runs, sample.Runs)
	case math.IsNaN(j.Low) || math.IsNaN(j.Measured):
		return Inconclusive, words.Sentences("There are too few runs for an interval", shares)
	case c.Statistic == layout.Analyses && !c.untilPrinted() && c.setByBudget(j.Measured):
		return Inconclusive, fmt.Sprintf("Our count follows from the %.0f analyses that the runs were given, so it cannot test the paper's.", c.spent())
	}
	note := words.Sentences(c.ratioNote(j.Measured), shares)
	switch inside := c.Published.High() >= j.Low && c.Published.Low() <= j.High; {
	case inside && (extreme || c.Statistic == layout.Mean) && c.beyondAllRuns(sample):
		return Inconclusive, words.Sentences(note, fmt.Sprintf("None of our %d runs comes within the margin of it, yet they are too few to rule it out", sample.Runs))
	case inside && sample.Runs < c.Column.Runs && !c.within(j.Measured, c.Table.Margins[c.Statistic]):
		return Inconclusive, words.Sentences(note, fmt.Sprintf("Our %d runs are too few to tell that from chance", sample.Runs))
	case inside && c.solved(j):
		return Reproduced, words.Sentences(shares)
	case inside && c.Statistic != layout.Success && tooWide(j):
		return Inconclusive, words.Sentences(note, "The interval spans over 100-fold, so it could hardly have said no")
	case inside && c.Statistic != layout.Success && !c.within(j.Measured, tenfold):
		return Reproduced, words.Sentences(note, "Our runs are so widely spread that the interval holds both")
	case inside:
		return Reproduced, words.Sentences(shares)
	case c.within(j.Measured, c.Table.Margins[c.Statistic]):
		return Close, note
	case (c.Published.Value > j.High) == (c.Cell.Problem.Sign(c.Statistic) > 0):
		return Better, note
	}
	return Worse, note
}

func (c Case) untilPrinted() bool { return c.Statistic == layout.Analyses && c.Column.ToPrinted }

// errorFloor is the error that the field's competitions count as none.
const errorFloor = 1e-8

// floor returns the error up to which a run has solved the problem.
func (c Case) floor() float64 {
	floor := c.Table.Negligible
	if tolerance := c.Cell.Budget.Tolerance; tolerance != nil {
		floor = max(floor, *tolerance)
	}
	return cmp.Or(floor, errorFloor)
}

// sharpened returns the published number. A zero in a table with exponents is no rounded 0.4:
// it stands for an error under the floor.
func (c Case) sharpened() layout.Printed {
	printed := c.Published.Printed
	if printed.Value != 0 || !dataset.IsValue(c.Statistic) && c.Statistic != layout.SD {
		return printed
	}
	for _, entry := range c.Table.Published {
		if strings.ContainsAny(entry.Text, "eE") {
			printed.Slack = min(printed.Slack, c.floor()/2)
			break
		}
	}
	return printed
}

// solved reports whether all of an interval means that the problem is solved.
func (c Case) solved(j Judgement) bool {
	if c.Statistic == layout.SD {
		return j.High <= c.floor()
	}
	return dataset.IsValue(c.Statistic) && max(c.Cell.Problem.Error(j.Low), c.Cell.Problem.Error(j.High)) <= c.floor()
}

// tooWide reports whether one end of an interval is over 100 times the other. Across zero there is no such ratio.
func tooWide(j Judgement) bool {
	const widest = 100
	return j.Low >= 0 && j.High > widest*j.Low || j.High <= 0 && j.Low < widest*j.High
}

// tenfold is the margin of an order of magnitude.
const tenfold = 9

func (c Case) spent() float64 { return dataset.Of(c.Cell, layout.Spent, c.Column) }

// setByBudget reports whether the runs were cut off by about the published number of
// analyses, or were still improving when they ended.
func (c Case) setByBudget(analyses float64) bool {
	const about = 0.9
	return max(c.Published.Value, analyses) >= about*c.spent()
}

// beyondAllRuns reports whether the published number lies outside all our runs by more than the
// margin. Only the assumed tail of an interval reaches there, and that is no reproduction.
func (c Case) beyondAllRuns(sample dataset.Sample) bool {
	nearest := min(max(c.Published.Value, slices.Min(sample.Values)), slices.Max(sample.Values))
	return !c.within(nearest, c.Table.Margins[c.Statistic])
}

// within reports whether ours and the published number, give or take its rounding,
// have a ratio of at most 1 + margin either way.
func (c Case) within(measured, margin float64) bool {
	nearest := min(max(measured, c.Published.Low()), c.Published.High())
	if gap := math.Abs(measured - nearest); gap == 0 || gap <= c.Table.Negligible && (dataset.IsValue(c.Statistic) || c.Statistic == layout.SD) {
		return true
	}
	ratio := measured / nearest
	return ratio <= 1+margin && ratio >= 1/(1+margin)
}

func (c Case) ratioNote(measured float64) string {
	ratio := measured / c.Published.Value
	if !(ratio > 0) || math.IsInf(ratio, 0) {
		return "Ours differs by " + table.Sig(measured-c.Published.Value, 3)
	}
	return "Ours is " + Ratio(ratio) + " times the published"
}

// Ratio writes a ratio with three digits, or as many as show two of its distance from 1.
func Ratio(ratio float64) string {
	if gap := math.Abs(ratio - 1); gap > 0 && gap < 0.1 {
		return table.Fixed(ratio, min(12, 1-int(math.Floor(math.Log10(gap)))))
	}
	return table.Sig(ratio, 3)
}

// downgradeIfReconstructed makes a miss inconclusive where it may be ours, and notes what is reconstructed or assumed.
func (c Case) downgradeIfReconstructed(j Judgement) Judgement {
	var reasons []string
	doubtful := c.Column.Unsure != ""
	if c.Cell.Algorithm.Reconstructed != "" {
		doubtful = true
		reasons = append(reasons, "The algorithm is reconstructed")
	}
	// Settings that were fitted to the table have had their chance, and their miss stands.
	if open := c.Paper.Open[c.Column.Label]; open != "" && !c.Paper.IsFitted(c.Column.Label) && (j.Verdict == Better || j.Verdict == Worse) {
		doubtful = true
		reasons = append(reasons, open)
	}
	if Recalled(c.Paper, c.Cell.Problem) {
		doubtful = doubtful || c.within(j.Measured, c.Table.Leeway)
		reasons = append(reasons, "The problem's data are reconstructed")
	}
	if doubtful && (j.Verdict == Better || j.Verdict == Worse) {
		reasons = append(reasons, c.Column.Unsure, fmt.Sprintf("Without that doubt the verdict would be %s", j.Verdict))
		j.Verdict = Inconclusive
	}
	if c.Column.RunsAssumed {
		reasons = append(reasons, fmt.Sprintf("The paper's %d runs are assumed", c.Column.Runs))
	}
	j.Note = words.Sentences(append([]string{j.Note}, reasons...)...)
	return j
}
