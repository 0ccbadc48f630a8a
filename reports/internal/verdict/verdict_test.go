package verdict

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/distuv"

	"reprise/internal/manifest/layout"
	"reprise/internal/settings"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
	"reprise/results"
)

// The expected ranks are from scipy.stats.nhypergeom(size+n, size, j).
func TestRanksMatchSciPy(t *testing.T) {
	for _, c := range [][4]int{{50, 50, 50, 45}, {20, 20, 20, 16}, {1000, 1, 10, 2}, {389, 1, 10, 0}, {390, 1, 10, 1}, {200, 25, 50, 68}, {100, 10, 10, 68}} {
		if got := rankBelow(tail, c[0], c[1], c[2]); got != c[3] {
			t.Errorf("rankBelow(%d, %d, %d) = %d, want %d", c[0], c[1], c[2], got, c[3])
		}
	}
}

// The expected counts are those that neither one-sided scipy.stats.fisher_exact rejects at 2.5%.
func TestShareIntervalMatchesSciPy(t *testing.T) {
	for _, c := range [][5]int{{40, 50, 50, 31, 47}, {200, 200, 50, 48, 50}, {0, 30, 20, 0, 3}} {
		want := interval{float64(c[3]) / float64(c[2]), float64(c[4]) / float64(c[2])}
		if got := shareInterval(c[0], c[1], c[2]); got != want {
			t.Errorf("shareInterval%v = %v, want %v", c[:3], got, want)
		}
	}
}

// normal returns the quantiles of a normal distribution with mean 100 and SD 10, shuffled.
func normal(size int) []float64 {
	x := make([]float64, size)
	for i := range x {
		x[i] = distuv.Normal{Mu: 100, Sigma: 10}.Quantile((float64(i) + 0.5) / float64(size))
	}
	rand.New(rand.NewPCG(3, 4)).Shuffle(size, func(i, j int) { x[i], x[j] = x[j], x[i] })
	return x
}

func TestMeanIntervalOfANormalSampleIsStudents(t *testing.T) {
	const want = 3.1157 // t(0.975, 199) · s · √(1/200 + 1/50), from SciPy
	got := meanInterval(slices.Sorted(slices.Values(normal(200))), 50, math.NaN())
	if math.Abs(100-got.low-want) > 0.2 || math.Abs(got.high-100-want) > 0.2 {
		t.Errorf("got %v, want 100 ± %v", got, want)
	}
}

func printed(t *testing.T, text string) layout.Printed {
	t.Helper()
	if text == "-" {
		return layout.Printed{}
	}
	p, err := layout.ParsePrinted(text)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// cellOf has a feasible, successful run for each value, which is its best and its evaluations.
func cellOf(values []float64) *dataset.RunSet {
	c := &dataset.RunSet{
		Algorithm: &dataset.Algorithm{}, Problem: &dataset.Problem{Problem: settings.Problem{Optimum: new(0.0)}},
		Budget: results.Budget{Tolerance: new(1.0)},
	}
	for _, v := range values {
		n := int(math.Round(v))
		c.Runs = append(c.Runs, dataset.Run{Best: v, Feasible: true, Evaluations: 1000, EvaluationsToSuccess: n, EvaluationsToBest: n})
	}
	return c
}

func TestJudge(t *testing.T) {
	failing := func(count int) func(*Case) {
		return func(c *Case) {
			c.Cell = cellOf(normal(50))
			for i := range count {
				c.Cell.Runs[i].EvaluationsToSuccess, c.Cell.Runs[i].Feasible = 0, false
			}
		}
	}
	// One stalled run among 30 that end between 1 and 2.
	stalled := func(c *Case) {
		values := []float64{3000}
		for i := range 29 {
			values = append(values, 1+float64(i)/29)
		}
		c.Cell, c.Column.Runs = cellOf(values), 15
	}
	maximize := func(c *Case) { c.Cell.Problem.Maximize, c.Cell.Problem.Optimum = true, nil }
	for _, c := range []struct {
		name      string
		statistic layout.Statistic
		published string
		change    func(*Case)
		want      Verdict
		note      string
	}{
		{"inside", layout.Mean, "102.5", nil, Reproduced, ""},
		{"outside", layout.Mean, "105.0", nil, Close, "0.952 times"},
		{"inside by its rounding", layout.Mean, "1e2", func(c *Case) { c.Cell = cellOf(slices.Repeat([]float64{140, 141, 142}, 10)) }, Reproduced, ""},
		{"ours lower", layout.Mean, "125.0", nil, Better, "0.800 times"},
		{"ours higher", layout.Mean, "80.0", nil, Worse, "1.25 times"},
		{"ours higher, maximising", layout.Mean, "80.0", maximize, Better, ""},
		{"negligible", layout.Mean, "80.0", func(c *Case) { c.Table.Negligible = 21 }, Close, ""},
		{"best", layout.Best, "77.0", nil, Reproduced, ""},
		{"best, maximising", layout.Best, "123.0", maximize, Reproduced, ""},
		{"a best that is our mean", layout.Best, "100.0", nil, Better, ""},
		{"a best far below all runs", layout.Best, "20.0", nil, Worse, ""},
		{"a best that only the assumed tail reaches", layout.Best, "66.0", func(c *Case) { c.Table.Margins[layout.Best] = 0.01 }, Inconclusive, "too few to rule it out"},
		{"a mean that one stalled run sets", layout.Mean, "1.5", stalled, Inconclusive, "over 100-fold"},
		{"a mean above all our runs", layout.Mean, "3500", stalled, Inconclusive, "too few to rule it out"},
		{"a best over too few runs", layout.Best, "77.0", func(c *Case) { c.Cell = cellOf(normal(10)) }, Inconclusive, "needs as many"},
		{"worst", layout.Worst, "123.0", nil, Reproduced, ""},
		{"median", layout.Median, "101.0", nil, Reproduced, ""},
		{"sd", layout.SD, "11.0", nil, Reproduced, ""},
		{"a small sd, maximising", layout.SD, "2.0", maximize, Worse, ""},
		// One-sided Fisher p against 50 of 50, from SciPy: 0.059 for 46, and 0.028 for 45.
		{"a few failures", layout.Evaluations, "100", failing(4), Reproduced, "46 of our 50"},
		{"significant failures", layout.Evaluations, "900", failing(5), Worse, "significantly fewer"},
		{"failures as published", layout.Evaluations, "100", func(c *Case) { failing(5)(c); c.Published.Ratio = printed(t, "0.90") }, Reproduced, ""},
		{"nothing feasible", layout.Best, "77.0", failing(50), Worse, "0 of our 50 runs were feasible"},
		{"success", layout.Success, "0.50", nil, Better, ""},
		{"analyses", layout.Analyses, "500", nil, Better, ""},
		{"analyses that the budget sets", layout.Analyses, "1000", nil, Inconclusive, "runs were given"},
		{"quoted", layout.Mean, "80.0", func(c *Case) { c.Column.Quoted = true }, Quoted, ""},
		{"not run", layout.Mean, "80.0", func(c *Case) { c.Cell = nil }, Inconclusive, "no runs"},
		{"a wide interval from few runs", layout.Mean, "80.0", func(c *Case) { c.Cell = cellOf([]float64{60, 100, 140}) }, Inconclusive, "too few to tell"},
		{"one run", layout.Mean, "80.0", func(c *Case) { c.Cell = cellOf([]float64{1}) }, Inconclusive, "too few"},
		{"reconstructed algorithm", layout.Mean, "80.0", func(c *Case) { c.Cell.Algorithm.Reconstructed = "x" }, Inconclusive, "would be worse"},
		{"a hit by one", layout.Mean, "100.0", func(c *Case) { c.Cell.Algorithm.Reconstructed = "x" }, Reproduced, "reconstructed"},
		{"reconstructed problem", layout.Mean, "88.0", func(c *Case) { c.Cell.Problem.Reconstructed = "x" }, Inconclusive, "reconstructed"},
		{"beyond its leeway", layout.Mean, "80.0", func(c *Case) { c.Cell.Problem.Reconstructed = "x" }, Worse, "reconstructed"},
	} {
		judged := Case{
			Table: &layout.Table{Margins: map[layout.Statistic]float64{c.statistic: 0.1}, Leeway: 0.15}, Column: layout.Column{Runs: 50},
			Statistic: c.statistic, Published: layout.Entry{Printed: printed(t, c.published)}, Cell: cellOf(normal(200)),
		}
		if c.change != nil {
			c.change(&judged)
		}
		if got := Judge(judged); got.Verdict != c.want || !strings.Contains(got.Note, c.note) {
			t.Errorf("%s: got %+v, want %s with %q", c.name, got, c.want, c.note)
		}
	}
}

func TestBestIsOverThePapersCount(t *testing.T) {
	got := Judge(Case{
		Table: &layout.Table{}, Column: layout.Column{Runs: 3}, Statistic: layout.Best,
		Published: layout.Entry{Printed: printed(t, "5")}, Cell: cellOf([]float64{7, 5, 6, 1, 2}),
	})
	if got.Measured != 5 {
		t.Errorf("the best of the first three is %v, want 5", got.Measured)
	}
}

// refuted lists the contradictions in a line of best, mean, worst, SD and success ratio.
func refuted(t *testing.T, line string, column layout.Column, p settings.Problem) string {
	t.Helper()
	table := &layout.Table{Statistics: []layout.Statistic{layout.Best, layout.Mean, layout.Worst, layout.SD, layout.Success}, Published: map[layout.Place]layout.Entry{}}
	for i, text := range strings.Fields(line) {
		table.Published[layout.Place{Statistic: table.Statistics[i]}] = layout.Entry{Printed: printed(t, text)}
	}
	var found []string
	faults := Contradictions(layout.Paper{}, table, column, &dataset.Problem{Problem: p})
	for _, s := range table.Statistics {
		if faults[s] != "" {
			found = append(found, string(s))
		}
	}
	return strings.Join(found, " ")
}

func TestContradictionsInPublishedTables(t *testing.T) {
	vessel := settings.Problem{Optimum: new(6059.714335)}
	for _, c := range []struct {
		line    string
		column  layout.Column
		problem settings.Problem
		want    string
	}{
		{"545.150 545.177 545.222 0.0002", layout.Column{Runs: 20}, settings.Problem{}, "sd"}, // SG, Table 10
		{"545.150 545.177 545.222 0.0002", layout.Column{Runs: 20, RunsAssumed: true}, settings.Problem{}, ""},
		{"545.164 545.556 546.990 0.432", layout.Column{Runs: 20}, settings.Problem{}, ""},
		{"6059.1313 6093.2716 6203.7628 40.9574", layout.Column{Runs: 10}, vessel, "best"}, // NC, Table 4
		{"6059.7258 6081.7812 6150.1289 67.2418", layout.Column{}, vessel, "sd"},
		{"6059.71", layout.Column{}, vessel, ""},
		{"6059.72", layout.Column{}, settings.Problem{Optimum: vessel.Optimum, Maximize: true}, "best"},
		{"1.0 1.1 9.0", layout.Column{Runs: 10}, settings.Problem{}, "mean"},
		{"9.0 - 1.0", layout.Column{Runs: 10}, settings.Problem{}, "worst"},
		{"- - - - 0.99", layout.Column{Runs: 50}, settings.Problem{}, "success"},
		{"- - - - 0.98", layout.Column{Runs: 50}, settings.Problem{}, ""},
		{"- - - - 0.67", layout.Column{Runs: 15}, settings.Problem{}, ""},
	} {
		if got := refuted(t, c.line, c.column, c.problem); got != c.want {
			t.Errorf("%s with %+v: refuted %q, want %q", c.line, c.column, got, c.want)
		}
	}
}

func TestTrueSummariesAreNeverRefuted(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 3000 {
		x, levels := make([]float64, 2+random.IntN(12)), 2+random.IntN(4)
		for i := range x { // few levels put a sample on the very bounds
			x[i] = math.Pow(7.3, float64(random.IntN(levels)))
		}
		s, maximize, digits := stats.Describe(x), random.IntN(2) == 0, random.IntN(6)
		if maximize {
			s.Min, s.Max = s.Max, s.Min
		}
		if random.IntN(2) == 0 {
			s.SD *= math.Sqrt(float64(len(x)-1) / float64(len(x)))
		}
		var line string
		for _, value := range []float64{s.Min, s.Mean, s.Max, s.SD, float64(random.IntN(len(x)+1)) / float64(len(x))} {
			line += strconv.FormatFloat(value, 'e', digits, 64) + " "
		}
		if got := refuted(t, line, layout.Column{Runs: len(x), RunsAssumed: random.IntN(4) == 0}, settings.Problem{Maximize: maximize}); got != "" {
			t.Fatalf("the summary %s of %v is refuted in %s", line, x, got)
		}
	}
}
