package cholesky

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
)

// springs returns a random positive definite system: each unknown is tied to
// the ground and to a few earlier ones.
func springs(r *rand.Rand, n int) (terms []Term, w, b []float64) {
	w = []float64{1 + r.Float64(), 1 + r.Float64(), 1 + r.Float64()}
	reach := 1 + r.IntN(n)
	b = make([]float64, n+side)
	for i := range n {
		b[i] = r.NormFloat64()
		terms = append(terms, Term{i, i, r.IntN(3), 0.1})
		for range min(i, r.IntN(4)) {
			j, g, k := i-1-r.IntN(min(i, reach)), r.IntN(3), r.Float64()
			terms = append(terms, Term{i, i, g, k}, Term{j, j, g, k}, Term{j, i, g, -k})
		}
	}
	return terms, w, b
}

func TestSolveMatchesGonum(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for n := 1; n <= 70; n++ {
		terms, w, b := springs(r, n)
		dense := mat.NewSymDense(n, nil)
		for _, e := range terms {
			dense.SetSym(e.Row, e.Col, dense.At(e.Row, e.Col)+w[e.Weight]*e.Coefficient)
		}
		var want mat.VecDense
		if err := want.SolveVec(dense, mat.NewVecDense(n, b[:n])); err != nil {
			t.Fatal(err)
		}
		solver := NewSystem(n, terms).NewSolver()
		solver.Factor([]float64{math.NaN(), 0, 1}) // must leave no trace
		if unknown, ok := solver.Factor(w); !ok {
			t.Fatalf("n = %d: singular at %d", n, unknown)
		}
		x := make([]float64, len(b))
		solver.Solve(x, b)
		for i := range n {
			if !(math.Abs(x[i]-want.AtVec(i)) < 1e-11) {
				t.Fatalf("n = %d: x[%d] = %v, want %v", n, i, x[i], want.AtVec(i))
			}
		}
		for d, diagonal := range solver.Band() {
			for j, got := range diagonal[:n-d] {
				if math.Abs(got-dense.At(j+d, j)) > 1e-13 {
					t.Fatalf("n = %d: band[%d][%d] = %v, want %v", n, d, j, got, dense.At(j+d, j))
				}
			}
		}
	}
}

func TestKernelsHaveTheBitsOfTheirTwins(t *testing.T) {
	same := func(a, b float64) bool {
		return math.Float64bits(a) == math.Float64bits(b) || math.IsNaN(a) && math.IsNaN(b)
	}
	special := []float64{0, math.Copysign(0, -1), -1, 5e-324, 1e-300, 1e300, math.Inf(1), math.NaN()}
	r := rand.New(rand.NewPCG(3, 4))
	for trial := range 600 {
		n := 1 + trial%75
		terms, w, b := springs(r, n)
		switch trial % 4 {
		case 0:
			w[r.IntN(len(w))] = special[r.IntN(len(special))]
		case 1:
			b[r.IntN(n)] = special[r.IntN(len(special))]
		}
		s := NewSystem(n, terms)
		fast, twin := s.NewSolver(), s.NewSolver()
		x, xTwin := make([]float64, Len(n)), make([]float64, Len(n))
		fast.Factor(w)
		fast.Solve(x, b)
		assembleGo(values(twin.matrix), w, s.set, s.add)
		factorizeGo(twin.factor, twin.matrix, twin.work, s.panels)
		substituteGo(xTwin, b, values(twin.work), twin.factor, s.panels)
		if !slices.EqualFunc(values(fast.factor), values(twin.factor), same) {
			t.Fatalf("trial %d: the factors differ", trial)
		}
		if !slices.EqualFunc(x, xTwin, same) {
			t.Fatalf("trial %d: x = %v, its twin %v", trial, x, xTwin)
		}
	}
}

func TestFactorNamesTheFreeUnknown(t *testing.T) {
	// A chain of springs, held by a ground spring of weight 1 only.
	terms := []Term{{0, 0, 1, 1}}
	for i := range 6 {
		k := 0.1 * float64(i+1)
		terms = append(terms, Term{i, i, 0, k}, Term{i + 1, i + 1, 0, k}, Term{i, i + 1, 0, -k})
	}
	solver := NewSystem(7, terms).NewSolver()
	if unknown, ok := solver.Factor([]float64{1, 0}); ok || unknown != 6 {
		t.Errorf("a floating chain: unknown %d, ok %v", unknown, ok)
	}
	w, x, b := []float64{1, 1e-6}, make([]float64, 8), make([]float64, 8)
	if _, ok := solver.Factor(w); !ok {
		t.Error("a softly held chain counts as singular")
	}
	if n := testing.AllocsPerRun(10, func() { solver.Factor(w); solver.Solve(x, b) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestOrderRecoversShuffledPaths(t *testing.T) {
	const n = 60
	label := rand.New(rand.NewPCG(5, 6)).Perm(n)
	neighbours := make(Graph, n)
	for i := 1; i < n; i++ {
		if a, b := label[i-1], label[i]; i != n/2 { // two paths
			neighbours.Join(a, b)
		}
	}
	order, work := Order(neighbours)
	slices.Sort(order)
	if len(slices.Compact(order)) != n {
		t.Errorf("not a permutation: %v", order)
	}
	if work != n-2 {
		t.Errorf("work = %d, want %d, a front of one node", work, n-2)
	}
}
