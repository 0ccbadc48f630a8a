package bbob

import (
	"fmt"
	"math"
	"runtime"
	"slices"
	"testing"

	"reprise/numeric"
)

func build(t testing.TB, function, number, dim int) *Function {
	t.Helper()
	f, err := New(function, number, dim)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestMinimizerTakesTheOptimumAndNothingBeatsIt(t *testing.T) {
	random := numeric.NewStream(1)
	for function := 1; function <= Count; function++ {
		for _, dim := range []int{2, 5, 10, 80} {
			for _, number := range []int{1, 15, MaxInstance} {
				f := build(t, function, number, dim)
				objective := f.Objective()
				name := fmt.Sprintf("f%d instance %d in %d dimensions", function, number, dim)
				if excess := objective(f.Minimizer()) - f.Optimum; !(math.Abs(excess) < 1e-11) {
					t.Errorf("%s: the minimiser is %g above the optimum", name, excess)
				}
				if numeric.MaxAbs(f.Minimizer()) > Bound {
					t.Errorf("%s: the minimiser is outside the box", name)
				}
				x := make([]float64, dim)
				for radius := 3.0; radius > 1e-6; radius /= 2 {
					random.FillUniform(x, -radius, radius)
					numeric.Add(x, x, f.Minimizer())
					if excess := objective(x) - f.Optimum; !(excess > -1e-11) {
						t.Errorf("%s: a point is %g above the optimum", name, excess)
					}
				}
			}
		}
	}
}

func TestRotationsAreOrthonormal(t *testing.T) {
	r := newInstance(10, 1, 40).r()
	for i := range r {
		for j := range r {
			want := 0.0
			if i == j {
				want = 1
			}
			if got := numeric.Dot(r[i], r[j]); math.Abs(got-want) > 1e-12 {
				t.Fatalf("row %d · row %d = %g, want %g", i, j, got, want)
			}
		}
	}
}

func TestOscillateAgreesWithTheDefinition(t *testing.T) {
	z := []float64{-30, -1, -1e-9, 0, 1e-9, 0.3, 1, 30}
	got := slices.Clone(z)
	(&scratch{t: make([]float64, len(z)), u: make([]float64, len(z))}).oscillate(got)
	for i, v := range z {
		want := 0.0
		if h := math.Log(math.Abs(v)); v > 0 {
			want = math.Exp(h + 0.049*(math.Sin(10*h)+math.Sin(7.9*h)))
		} else if v < 0 {
			want = -math.Exp(h + 0.049*(math.Sin(5.5*h)+math.Sin(3.1*h)))
		}
		if slack := 1e-14 * math.Abs(want); math.Abs(got[i]-want) > slack || math.Abs(tosz(v)-want) > slack {
			t.Errorf("T_osz(%g) = %g as a vector and %g alone, want %g", v, got[i], tosz(v), want)
		}
	}
}

func TestObjectiveNeitherAllocatesNorChangesItsArgument(t *testing.T) {
	for function := 1; function <= Count; function++ {
		objective := build(t, function, 1, 3).Objective()
		x := []float64{1, -2, 3}
		if n := testing.AllocsPerRun(3, func() { objective(x) }); n != 0 || !slices.Equal(x, []float64{1, -2, 3}) {
			t.Errorf("f%d made %g allocations and left x = %v", function, n, x)
		}
	}
}

func TestNewRefusesValuesOutOfRange(t *testing.T) {
	for _, c := range [][3]int{{0, 1, 2}, {25, 1, 2}, {1, 0, 2}, {1, MaxInstance + 1, 2}, {1, 1, 1}, {1, 1, MaxDim + 1}} {
		if _, err := New(c[0], c[1], c[2]); err == nil {
			t.Errorf("New%v succeeded", c)
		}
	}
}

func BenchmarkObjective(b *testing.B) {
	points := numeric.Zeros(64, 10)
	random := numeric.NewStream(1)
	for _, x := range points {
		random.FillUniform(x, -Bound, Bound)
	}
	for function := 1; function <= Count; function++ {
		b.Run(fmt.Sprintf("f%02d", function), func(b *testing.B) {
			objective := build(b, function, 1, 10).Objective()
			for i := 0; b.Loop(); i++ {
				objective(points[i%len(points)])
			}
		})
	}
}

func TestNoRotationIsBuiltBeforeItIsNeeded(t *testing.T) {
	for function := 1; function <= Count; function++ {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := New(function, 1, 300)
		runtime.ReadMemStats(&after)
		const matrix = 8 * 300 * 300
		if used := after.TotalAlloc - before.TotalAlloc; err != nil || used >= matrix {
			t.Errorf("f%d took %d bytes (%v)", function, used, err)
		}
	}
}
