package problems

import (
	"context"
	"fmt"
	"math"
	"strings"
	"testing"

	"reprise/numeric"
	"reprise/param"
)

type settings = map[string]any

func tryFunction(name string, dim int, given settings) (*Problem, error) {
	d, err := Lookup(name)
	if err != nil {
		return nil, err
	}
	return d.Build(dim, param.NewSet(given))
}

func buildFunction(t testing.TB, name string, dim int, given settings) *Problem {
	t.Helper()
	p, err := tryFunction(name, dim, given)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func objectiveAt(t *testing.T, p *Problem, seed uint64, x []float64) float64 {
	t.Helper()
	values, err := p.Evaluate(t.Context(), seed, x)
	if err != nil {
		t.Fatal(err)
	}
	return values[0].Objective
}

// checkPoint is x_k = lo_k + (hi_k − lo_k)·2k/(2n + 3), which is on no symmetry of a function.
func checkPoint(p *Problem) []float64 {
	x := make([]float64, p.Dim())
	for i, v := range p.Variables {
		x[i] = v.Min + (v.Max-v.Min)*float64(2*(i+1))/float64(2*p.Dim()+3)
	}
	return x
}

// The values at checkPoint were computed apart from this code, in Python, from the
// formulas as the literature writes them.
var checkedFunctions = []struct {
	name  string
	dim   int
	given settings
	check float64
}{
	{"aluffi-pentini", 2, nil, 75.7480216576},
	{"bohachevsky1", 2, nil, 2246.02510301},
	{"bohachevsky2", 2, nil, 561.566111656},
	{"becker-lago", 2, nil, 13.2653061224},
	{"becker-lago", 2, settings{"absolute": false}, (65.0*65 + 25*25) / 49},
	{"branin", 2, nil, 19.128316871},
	{"camel6", 2, nil, 3.8316305281},
	{"camel3", 2, nil, 2.16050497667},
	{"cosine-mixture", 4, nil, 0.740164173395},
	{"dejong", 3, nil, 11.3272098765},
	{"exponential", 2, nil, -0.902992694072},
	{"exponential", 4, nil, -0.706729394574},
	{"exponential", 8, nil, -0.389914320567},
	{"goldstein-price", 2, nil, 3390.21475329},
	{"griewank-tsoulos", 2, nil, 11.5401242417},
	{"hartman3", 3, nil, -1.79448367869},
	{"hartman6", 6, nil, -0.30802640677},
	{"rastrigin-tsoulos", 2, nil, 0.906652049481},
	{"rosenbrock", 2, nil, 2592949.20491},
	{"rosenbrock", 11, nil, 81550913.68},
	{"zakharov", 10, nil, 166474608.252},
	{"zakharov", 50, nil, 8.81034062909e13},
	{"levy", 20, nil, 31.9088927347},
	{"brown", 20, nil, 2.19397161816e15},
	{"foxholes", 2, nil, 496.6963916835},
	{"shekel7", 4, nil, -0.03964909638597},
	{"sphere", 11, nil, 28336},
	{"schwefel221", 11, nil, 84},
	{"quartic-noise", 11, settings{"noise": 0}, 17.64651566272},
	{"step", 11, settings{"lower": -7, "upper": 7}, 142},
	{"griewank", 11, nil, 256.0320597259},
	{"griewank", 11, settings{"lower": -1, "upper": 1}, 0.4797769155575},
	{"griewank", 11, settings{"lower": -1, "upper": 1, "form": "printed"}, 1.013885019122},
	{"griewank", 11, settings{"lower": -1, "upper": 1, "form": "no-divisor"}, 0.7875280893257},
	{"rastrigin", 11, nil, 184.4643566059},
	{"ackley", 11, nil, 20.90161558454},
	{"penalized", 11, nil, 224563820.8394},
	{"penalized", 11, settings{"lower": -9, "upper": 9}, 19.30913894611},
	{"penalized2", 11, settings{"lower": -4, "upper": 4}, 8.844195410297},
	{"rastrigin-noncontinuous", 11, nil, 204.7399667793},

	// These come from running Get_Functions_details.m of the GWO program.
	{"schwefel222", 30, nil, 3.05772497801e16},
	{"schwefel12", 30, nil, 8866593.6004},
	{"step-smooth", 30, nil, 90637.6335349},
	{"schwefel226", 30, nil, 29.7183988177},
	{"penalized2", 30, nil, 1769652182.55},
	{"kowalik", 4, nil, 4.38709732907},
	{"hartman6-yao", 6, nil, -0.30758980703},
	{"shekel5", 4, nil, -0.177994770507},
	{"shekel7", 4, settings{"lower": 0}, -0.227907411461},
	{"shekel10", 4, nil, -0.282452384923},
}

func TestFunctionsMatchOutsideValues(t *testing.T) {
	for _, c := range checkedFunctions {
		p := buildFunction(t, c.name, c.dim, c.given)
		if got := objectiveAt(t, p, 1, checkPoint(p)); !(math.Abs(got-c.check) <= 2e-11*math.Abs(c.check)) {
			t.Errorf("%s in %d variables with %v = %.13g, want %.13g", c.name, c.dim, c.given, got, c.check)
		}
	}
}

// A shift calls a function up to one range beyond its bounds, so the search goes that far.
func TestFunctionsAreLeastAtTheirMinimizers(t *testing.T) {
	random := numeric.NewStream(1)
	for _, c := range checkedFunctions {
		p := buildFunction(t, c.name, c.dim, c.given)
		best, slack := p.Optimum, 2e-15*max(1, math.Abs(p.Optimum.Value))
		if got := objectiveAt(t, p, 1, best.X); !(math.Abs(got-best.Value) <= slack) || best.Value == 0 && got != 0 {
			t.Errorf("%s at its minimiser = %.17g, want %.17g", c.name, got, best.Value)
		}
		x := make([]float64, p.Dim())
		for radius := 2 * (p.Variables[0].Max - p.Variables[0].Min); radius > 1e-9; radius *= 0.95 {
			random.FillUniform(x, -radius, radius)
			numeric.Add(x, x, best.X)
			if got := objectiveAt(t, p, 1, x); !(got >= best.Value-1e-12) {
				t.Errorf("%s at %v = %.17g, below its minimum", c.name, x, got)
			}
		}
	}
}

func TestFunctionsDoNotAllocate(t *testing.T) {
	for _, c := range checkedFunctions {
		p := shifted(t, buildFunction(t, c.name, c.dim, c.given), 0.1)
		x := checkPoint(p)
		err := p.Use(t.Context(), 1, "", func(objective Objective) {
			if n := testing.AllocsPerRun(3, func() { objective(x) }); n != 0 {
				t.Errorf("%s makes %g allocations", c.name, n)
			}
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestQuarticNoiseIsUniformAndFreshAtEachCall(t *testing.T) {
	const calls = 4000
	values, err := buildFunction(t, "quartic-noise", 3, nil).Evaluate(t.Context(), 1, numeric.Zeros(calls, 3)...)
	if err != nil {
		t.Fatal(err)
	}
	var quarters [4]int
	for _, v := range values {
		quarters[int(4*v.Objective)]++
	}
	for _, count := range quarters {
		if count < 900 || count > 1100 {
			t.Fatalf("the quarters of [0, 1) hold %v of %d calls", quarters, calls)
		}
	}
}

func TestFunctionsRefuseBadSettings(t *testing.T) {
	for _, c := range []struct {
		name  string
		dim   int
		given settings
		want  string
	}{
		{"rosenbrock", 2, settings{"upper": 0.5}, `"upper" cannot be 0.5: the minimum`},
		{"shekel7", 4, settings{"lower": 5}, `"lower" cannot be 5: the minimum`},
		{"sphere", 2, settings{"lower": 0, "upper": 0}, "must be below the upper bound"},
		{"rosenbrock", 1, nil, "takes 2 to"},
		{"bbob-f10", 1001, nil, "takes 2 to 1000 variables"},
		{"bbob-f10", 2, settings{"instance": 2, "instance_from_seed": true}, "together"},
	} {
		if _, err := tryFunction(c.name, c.dim, c.given); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%s with %v: got %v, want %q", c.name, c.given, err, c.want)
		}
	}
}

func TestBBOBInstanceCanFollowTheSeed(t *testing.T) {
	following := buildFunction(t, "bbob-f15", 5, settings{"instance_from_seed": true})
	x := checkPoint(following)
	for seed, instance := range map[uint64]int{1: 1, 7: 7, 200_001: 1, 0: 200_000} {
		fixed := buildFunction(t, "bbob-f15", 5, settings{"instance": instance})
		got, want := objectiveAt(t, following, seed, x), objectiveAt(t, fixed, 99, x)-fixed.Optimum.Value
		if math.Abs(got-want) > 1e-10 || following.Optimum.Value != 0 {
			t.Errorf("seed %d gives %v, but instance %d is %v above its optimum", seed, got, instance, want)
		}
	}
}

func BenchmarkFunctions30(b *testing.B) {
	for _, d := range All() {
		if d.Dim != 0 || d.Dims != nil || strings.HasPrefix(d.Name, "bbob") {
			continue
		}
		b.Run(d.Name, func(b *testing.B) {
			p := buildFunction(b, d.Name, 30, nil)
			x := checkPoint(p)
			err := p.Use(context.Background(), 1, "", func(objective Objective) {
				for b.Loop() {
					objective(x)
				}
			})
			if err != nil {
				b.Fatal(err)
			}
		})
	}
}
