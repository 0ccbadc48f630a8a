package eigen

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"testing"

	"reprise/numeric"
)

func symmetric(n int, element func(i, j int) float64) [][]float64 {
	a := numeric.Zeros(n, n)
	for i := range n {
		for j := range i + 1 {
			a[i][j] = element(i, j)
			a[j][i] = a[i][j]
		}
	}
	return a
}

func TestKnownEigenvalues(t *testing.T) {
	// The matrix min(i, j) has the eigenvalues 1/(4·sin²((2k − 1)π/(4n + 2))).
	const n = 12
	s := NewSolver(n)
	if !s.Decompose(symmetric(n, func(i, j int) float64 { return float64(min(i, j) + 1) })) {
		t.Fatal("no convergence")
	}
	for i, got := range slices.Sorted(slices.Values(s.Values)) {
		sin := math.Sin(float64(2*(n-i)-1) * math.Pi / (4*n + 2))
		if want := 1 / (4 * sin * sin); math.Abs(got-want) > 1e-13*want {
			t.Errorf("eigenvalue %d is %v, want %v", i, got, want)
		}
	}
}

func TestVectorsAreOrthonormalAndSolveTheProblem(t *testing.T) {
	rand := numeric.NewStream(1)
	kinds := map[string]func(i, j int) float64{
		"random":   func(_, _ int) float64 { return rand.Normal() },
		"huge":     func(_, _ int) float64 { return 1e300 * rand.Normal() },
		"tiny":     func(_, _ int) float64 { return 1e-300 * rand.Normal() },
		"zero":     func(_, _ int) float64 { return 0 },
		"rank one": func(_, _ int) float64 { return 1 },
		"identity": func(i, j int) float64 { return float64(max(0, 1+j-i)) },
		"Hilbert":  func(i, j int) float64 { return 1 / float64(i+j+1) },
		"graded":   func(i, j int) float64 { return rand.Normal() * math.Pow(1e-5, float64(i+j)) },
		"sparse":   func(_, _ int) float64 { return float64(rand.IntN(8) / 7) },
	}
	for _, n := range []int{1, 2, 3, 7, 30, 61} {
		s, product := NewSolver(n), make([]float64, n)
		for _, kind := range slices.Sorted(maps.Keys(kinds)) {
			a := symmetric(n, kinds[kind])
			if !s.Decompose(a) {
				t.Fatalf("%s, n = %d: no convergence", kind, n)
			}
			for k, v := range s.Vectors {
				numeric.MatVec(product, a, v)
				numeric.AddScaled(product, product, -s.Values[k], v)
				if residual := numeric.MaxAbs(product); !(residual <= 1e-14*numeric.MaxAbs(s.Values)) {
					t.Errorf("%s, n = %d: vector %d leaves %g", kind, n, k, residual)
				}
				numeric.MatVec(product, s.Vectors, v)
				product[k]--
				if !(numeric.MaxAbs(product) <= 1e-13) {
					t.Errorf("%s, n = %d: vector %d is not orthonormal to the rest", kind, n, k)
				}
			}
		}
	}
}

func TestRefusesWhatIsNotFinite(t *testing.T) {
	for _, bad := range []float64{math.NaN(), math.Inf(-1)} {
		if NewSolver(2).Decompose([][]float64{{1, bad}, {bad, 1}}) {
			t.Errorf("accepted %v", bad)
		}
	}
}

func BenchmarkDecompose(b *testing.B) {
	for _, n := range []int{10, 30, 300} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			rand := numeric.NewStream(1)
			s, a := NewSolver(n), symmetric(n, func(_, _ int) float64 { return rand.Normal() })
			b.ReportAllocs()
			for b.Loop() {
				s.Decompose(a)
			}
		})
	}
}
