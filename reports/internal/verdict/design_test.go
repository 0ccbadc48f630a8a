package verdict

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"reprise/internal/manifest/layout"
	"reprise/problems"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/design"
)

func problem(t *testing.T, name string) *dataset.Problem {
	t.Helper()
	d, err := problems.Lookup(name)
	if err != nil {
		t.Fatal(err)
	}
	model, err := d.Build(0, nil)
	if err != nil {
		t.Fatal(err)
	}
	return &dataset.Problem{Title: name, Model: model}
}

func judgeDesign(t *testing.T, paper layout.Paper, p *dataset.Problem, variables []string, objective string) Judgement {
	t.Helper()
	f, err := p.Audit(variables)
	if err != nil {
		t.Fatal(err)
	}
	return JudgeDesign(paper, &layout.Table{Tolerance: 1e-5}, p, f, printed(t, objective))
}

func TestDesignsHaveTheirMostGenerousReading(t *testing.T) {
	for name, c := range map[string]struct {
		problem, variables, objective string
		want                          Verdict
	}{
		"truncated":              {"truss10-case2", "23.530 0.100 25.290 14.368 0.100 1.969 12.398 12.852 20.296 0.100", "4676.89", Reproduced},
		"truncated and padded":   {"truss10-case2", "23.5300 0.1000 25.2900 14.3680 0.1000 1.9690 12.3980 12.8520 20.2960 0.1000", "4676.89", Reproduced},
		"another truncated one":  {"truss10-case2", "23.527 0.100 25.294 14.376 0.100 1.969 12.404 12.824 20.330 0.100", "4677.80", Reproduced},
		"0.001% over":            {"pressure-vessel", "1.125 0.625 58.291 43.690", "7198.0428", Close},
		"0.1% over":              {"pressure-vessel", "1.125 0.625 58.351 43.691", "-", Refuted},
		"not its printed weight": {"truss25", "0.010 2.024 2.917 0.010 0.010 0.677 1.684 2.691", "545.132", Refuted},
	} {
		p, variables := problem(t, c.problem), strings.Fields(c.variables)
		if j := judgeDesign(t, layout.Paper{}, p, variables, c.objective); j.Verdict != c.want {
			t.Errorf("%s is %s, want %s: %s", name, j.Verdict, c.want, j.Note)
		}
		recalled := layout.Paper{Recalled: map[string]string{p.Title: "Its loads are from memory."}}
		if j := judgeDesign(t, recalled, p, variables, c.objective); c.want == Refuted && j.Verdict != Inconclusive {
			t.Errorf("%s is %s on loads from memory", name, j.Verdict)
		}
	}
}

// toDigits prints a positive value with so many significant digits.
func toDigits(value float64, digits int, cut func(float64) float64) string {
	decimals := digits - 1 - int(math.Floor(math.Log10(value)))
	return strconv.FormatFloat(cut(value*math.Pow10(decimals)+1e-9), 'f', 0, 64) + "e" + strconv.Itoa(-decimals)
}

// Each design is the last feasible point on a line from a heavy design to a random one, so it lies on a limit.
func TestNoFeasibleDesignIsRefutedForItsDigits(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for name, heavy := range map[string][]float64{
		"truss10-case2":   {33, 30, 33, 30, 30, 30, 30, 33, 33, 30},
		"truss25":         {3.3, 3.3, 3.3, 3.3, 3.3, 3.3, 3.3, 3.3},
		"pressure-vessel": {1.5, 1, 55, 150},
	} {
		p := problem(t, name)
		for range 8 {
			x, objective := onALimit(t, p.Model, heavy, random)
			for digits := 2; digits <= 6; digits++ {
				for _, cut := range []func(float64) float64{math.Round, math.Floor} {
					var texts []string
					for _, value := range x {
						texts = append(texts, toDigits(value, digits, cut))
					}
					if j := judgeDesign(t, layout.Paper{}, p, texts, toDigits(objective, digits, cut)); j.Verdict == Refuted {
						t.Errorf("%s %v, printed as %v: %s", name, x, texts, j.Note)
					}
				}
			}
		}
	}
}

func onALimit(t *testing.T, p *problems.Problem, heavy []float64, random *rand.Rand) (x []float64, objective float64) {
	t.Helper()
	light := make([]float64, len(heavy))
	for i := range light {
		lo, _ := design.Bounds(&p.Variables[i])
		light[i] = lo + 0.5*random.Float64()*(heavy[i]-lo)
	}
	for share, step := 0.0, 1.0; step > 1e-12; step /= 2 {
		next := make([]float64, len(heavy))
		for i := range next {
			next[i] = p.Variables[i].Snap(heavy[i] + (share+step)*(light[i]-heavy[i]))
		}
		values, err := p.Evaluate(t.Context(), 1, next)
		if err != nil {
			t.Fatal(err)
		}
		if values[0].Feasible() && share < 1 {
			x, objective, share = next, values[0].Objective, share+step
		}
	}
	if x == nil {
		t.Fatalf("%s has no feasible point on the line", p.Name)
	}
	return x, objective
}
