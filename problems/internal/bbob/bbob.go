// Package bbob implements the 24 noiseless functions of the Black-Box
// Optimization Benchmarking suite (Hansen, Finck, Ros and Auger, 2009), with the
// instances that the COCO platform generates.
//
// Symbols follow the suite's definitions: R and Q are rotations, Λ^α is a
// diagonal scaling with condition α, and T_osz and T_asy break regularity and
// symmetry.
package bbob

import (
	"fmt"
	"sync"

	"reprise/numeric"
)

const (
	// Count is the number of functions.
	Count = 24
	// Bound is half the width of the search box, which is centred on the origin.
	Bound = 5.0
	// MinDim is the least dimension: the definitions divide by one less than it.
	MinDim = 2
	// MaxDim is the greatest dimension: a rotation takes cubic time to build.
	MaxDim = 1000
	// MaxInstance keeps every seed of the instance generator below its modulus.
	MaxInstance = 200_000
)

// A Function is one instance of a function in one dimension. It never changes,
// so any number of runs may share it.
type Function struct {
	// Optimum is the least value, f_opt.
	Optimum float64

	number int
	in     instance
	// excess builds the landscape when it is first asked for, as rotations take long and much memory.
	excess func() landscape
}

// A landscape returns f(x) − f_opt. It may overwrite the scratch vectors.
type landscape func(x []float64, s *scratch) float64

// scratch holds four vectors of the function's dimension. The transformations
// overwrite t and u, and leave y and z to their callers.
type scratch struct{ y, z, t, u []float64 }

var definitions = [Count]struct {
	title string
	build func(in instance, xopt []float64) landscape
}{
	{"Sphere", sphere},
	{"Separable ellipsoid", separableEllipsoid},
	{"Separable Rastrigin", separableRastrigin},
	{"Büche-Rastrigin", buecheRastrigin},
	{"Linear slope", linearSlope},
	{"Attractive sector", attractiveSector},
	{"Step ellipsoid", stepEllipsoid},
	{"Rosenbrock", plainRosenbrock},
	{"Rotated Rosenbrock", rotatedRosenbrock},
	{"Rotated ellipsoid", rotatedEllipsoid},
	{"Discus", discus},
	{"Bent cigar", bentCigar},
	{"Sharp ridge", sharpRidge},
	{"Different powers", differentPowers},
	{"Rotated Rastrigin", rotatedRastrigin},
	{"Weierstrass", weierstrass},
	{"Schaffer's F7, condition 10", schaffer(10)},
	{"Schaffer's F7, condition 1000", schaffer(1000)},
	{"Griewank-Rosenbrock", griewankRosenbrock},
	{"Schwefel", schwefel},
	{"Gallagher's 101 peaks", manyPeaks.build},
	{"Gallagher's 21 peaks", fewPeaks.build},
	{"Katsuura", katsuura},
	{"Lunacek bi-Rastrigin", lunacek},
}

// Title returns the usual name of function 1 to Count.
func Title(function int) string { return definitions[function-1].title }

// New builds the given instance of function 1 to Count.
func New(function, instanceNumber, dim int) (*Function, error) {
	switch {
	case function < 1 || function > Count:
		return nil, fmt.Errorf("the function must be from 1 to %d, got %d", Count, function)
	case instanceNumber < 1 || instanceNumber > MaxInstance:
		return nil, fmt.Errorf("the instance must be from 1 to %d, got %d", MaxInstance, instanceNumber)
	case dim < MinDim || dim > MaxDim:
		return nil, fmt.Errorf("the dimension must be from %d to %d, got %d", MinDim, MaxDim, dim)
	}
	in := newInstance(function, instanceNumber, dim)
	excess := sync.OnceValue(func() landscape { return definitions[function-1].build(in, in.minimizer(function)) })
	return &Function{Optimum: in.fopt(), number: function, in: in, excess: excess}, nil
}

// Minimizer finds the point that takes the optimum, x_opt.
func (f *Function) Minimizer() []float64 { return f.in.minimizer(f.number) }

// Objective returns the function with scratch space of its own. The result
// does not allocate, and is for one goroutine.
func (f *Function) Objective() func(x []float64) float64 {
	excess, s := f.excess(), f.newScratch()
	return func(x []float64) float64 { return excess(x, s) + f.Optimum }
}

// Excess is like Objective, for f(x) − f_opt.
func (f *Function) Excess() func(x []float64) float64 {
	excess, s := f.excess(), f.newScratch()
	return func(x []float64) float64 { return excess(x, s) }
}

func (f *Function) newScratch() *scratch {
	v := numeric.Zeros(4, f.in.dim)
	return &scratch{v[0], v[1], v[2], v[3]}
}
