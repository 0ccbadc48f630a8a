package verdict

import (
	"fmt"
	"math"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
)

// Contradictions returns why some of one column's published numbers on one problem cannot
// be true, whatever any run gives. Every number has the benefit of its rounding. A success
// ratio in brackets is filed under Success.
func Contradictions(paper layout.Paper, t *layout.Table, column layout.Column, p *dataset.Problem) map[layout.Statistic]string {
	entry := func(s layout.Statistic) layout.Entry {
		return t.Published[layout.Place{Problem: p.Title, Column: column.Label, Statistic: s}]
	}
	// minimised returns a value of the objective as if less were better.
	minimised := func(s layout.Statistic) layout.Printed {
		printed := entry(s).Printed
		printed.Value *= p.Sign(s)
		return printed
	}
	s := summary{best: minimised(layout.Best), mean: minimised(layout.Mean), worst: minimised(layout.Worst), sd: entry(layout.SD).Printed}
	if !column.RunsAssumed {
		s.runs = float64(column.Runs)
	}
	found := map[layout.Statistic]string{
		layout.Mean: s.checkMean(), layout.SD: s.checkSD(),
		layout.Success: words.Sentences(s.checkShare(entry(layout.Evaluations).Ratio), s.checkShare(entry(layout.Success).Printed)),
	}
	if s.best.Given() && s.worst.Given() && s.best.Low() > s.worst.High() {
		found[layout.Worst] = fmt.Sprintf("A worst of %s is better than its own best, %s.", s.worst.Text, s.best.Text)
	}
	if p.Optimum == nil || Recalled(paper, p) {
		return found
	}
	least := p.Sign(layout.Best)**p.Optimum - max(t.Tolerance*math.Abs(*p.Optimum), t.Negligible)
	for _, statistic := range t.Statistics {
		if v := minimised(statistic); v.Given() && dataset.IsValue(statistic) && v.High() < least {
			found[statistic] = fmt.Sprintf("%s is beyond the optimum, %.10g.", v.Text, *p.Optimum)
		}
	}
	return found
}

// A summary is what a paper prints of one sample, as if minimised. runs is 0 if unknown.
type summary struct {
	best, mean, worst, sd layout.Printed
	runs                  float64
}

func (s summary) runCount() string {
	if s.runs == 0 {
		return "any number of runs"
	}
	return fmt.Sprintf("%g runs", s.runs)
}

func (s summary) checkShare(share layout.Printed) string {
	const fuzz = 1e-9 // the upper end itself would print as the next number
	if !share.Given() || s.runs == 0 || math.Ceil(share.Low()*s.runs-fuzz) <= share.High()*s.runs-fuzz {
		return ""
	}
	return fmt.Sprintf("No number of successes in %s gives a ratio of %s.", s.runCount(), share.Text)
}

// checkMean uses that the mean is at least as far from each extreme as when all other runs lie there.
func (s summary) checkMean() string {
	low, high := math.Inf(-1), math.Inf(1)
	if s.best.Given() {
		low = s.best.Low()
	}
	if s.worst.Given() {
		high = s.worst.High()
	}
	if s.best.Given() && s.worst.Given() && s.runs > 1 {
		low, high = low+(s.worst.Low()-low)/s.runs, high-(high-s.best.High())/s.runs
	}
	if !s.mean.Given() || s.mean.High() >= low && s.mean.Low() <= high {
		return ""
	}
	return fmt.Sprintf("A mean of %s cannot go with %s over %s.", s.mean.Text, s.listPrinted(false), s.runCount())
}

// checkSD accepts an SD that divides by n or by n − 1.
func (s summary) checkSD() string {
	if s.sd.Value < 0 {
		return fmt.Sprintf("An SD cannot be negative, as %s is.", s.sd.Text)
	}
	least, most := 0.0, math.Inf(1)
	inflation := 2.0 // n/(n − 1) at its greatest
	if s.runs > 1 {
		inflation = s.runs / (s.runs - 1)
	}
	narrow := func(a, b layout.Printed) float64 { return max(0, b.Low()-a.High()) }
	wide := func(a, b layout.Printed) float64 { return max(0, b.High()-a.Low()) }
	if s.best.Given() && s.worst.Given() {
		most = wide(s.best, s.worst) / 2 * math.Sqrt(inflation) // Popoviciu
		if s.mean.Given() {
			most = min(most, math.Sqrt(wide(s.best, s.mean))*math.Sqrt(wide(s.mean, s.worst)*inflation)) // Bhatia and Davis
		}
		if s.runs > 1 {
			least = narrow(s.best, s.worst) / math.Sqrt(2*s.runs) // von Szőkefalvi Nagy
		}
	}
	for _, pair := range [][2]layout.Printed{{s.best, s.mean}, {s.mean, s.worst}} {
		if pair[0].Given() && pair[1].Given() && s.runs > 1 {
			least = max(least, narrow(pair[0], pair[1])/math.Sqrt(s.runs-1)) // Samuelson
			most = min(most, wide(pair[0], pair[1])*math.Sqrt(s.runs))       // all runs but one at the extreme
		}
	}
	// Squares below 1e-308 underflow, so a program gives an SD of 0 for values that small.
	if least < 1e-150 {
		least = 0
	}
	// Where the mean itself is impossible, the fault is filed there.
	if !s.sd.Given() || s.sd.High() >= least && s.sd.Low() <= most || s.checkMean() != "" {
		return ""
	}
	bound := "at least " + table.Sig(least, 4)
	if s.sd.Low() > most {
		bound = "at most " + table.Sig(most, 4)
	}
	return fmt.Sprintf("An SD of %s cannot go with %s over %s: it would be %s.", s.sd.Text, s.listPrinted(true), s.runCount(), bound)
}

// listPrinted lists the printed best and worst, and the mean if it is wanted.
func (s summary) listPrinted(withMean bool) (text string) {
	for i, p := range []layout.Printed{s.best, s.mean, s.worst} {
		if p.Given() && (withMean || i != 1) {
			text += fmt.Sprintf(", %s %s", [...]string{"best", "mean", "worst"}[i], p.Text)
		}
	}
	return "its own" + text[1:]
}
