// Package competition has the rules of the CEC competitions on bound-constrained
// optimisation, and reads their data. The functions are in problems/internal/cec.
package competition

import (
	"fmt"
	"math"
	"slices"

	"reprise/numeric"
)

// Floor is the error below which a run has solved its function, and stops.
const Floor = 1e-8

// Floored returns an error as the competitions count it. The floor itself is 0 too, since
// that is how the files of 2022 write a solved run.
func Floored(excess float64) float64 {
	if excess <= Floor {
		return 0
	}
	return excess
}

// TwoNumberings is the warning that goes with CEC 2017.
const TwoNumberings = "CEC 2017 has two numberings. Ours is that of the organisers' program and result files: 1 to 30, of which " +
	"F2 was withdrawn. Their later report, CEC 2024 and many papers close the gap, so their F2 to F29 are our F3 to F30. " +
	"To tell which a table uses: in 30 variables good methods stall at an error of 58.56 on our F4, and near 386.7 on our F25."

// A Competition is one year's suite and protocol.
type Competition struct {
	Name, Title string
	// Authors are the organisers.
	Authors string
	// Dims are the dimensions that were scored.
	Dims []int
	// Runs is the number of runs on each function.
	Runs int
	// Withdrawn is the number of a function that was not scored, or 0.
	Withdrawn int
	// URL is the address of the organisers' archive, at a fixed commit.
	URL string

	// The functions are simple ones, then hybrids, then compositions of so many parts.
	simple, hybrids int
	parts           []int
	// The last mixed compositions are made of hybrids.
	mixed int
}

const organisers = "https://raw.githubusercontent.com/P-N-Suganthan/"

// The competitions.
var (
	CEC2014 = &Competition{
		Name: "cec2014", Title: "CEC 2014", Authors: "Liang, Qu and Suganthan",
		Dims: []int{10, 30, 50, 100}, Runs: 51,
		URL:    organisers + "CEC2014/98488087d590c29aaded9978ccfe2a356d10dd63/cec14-c-code.zip",
		simple: 16, hybrids: 6, parts: []int{5, 3, 3, 5, 5, 5, 3, 3}, mixed: 2,
	}
	CEC2017 = &Competition{
		Name: "cec2017", Title: "CEC 2017", Authors: "Awad, Ali, Suganthan, Liang and Qu",
		Dims: []int{10, 30, 50, 100}, Runs: 51, Withdrawn: 2,
		URL:    organisers + "CEC2017-BoundContrained/2c54cad22f015e803edb09ea86d4c961f5bab644/CEC17_fast_pow-C%2B%2B.zip",
		simple: 10, hybrids: 10, parts: []int{3, 3, 4, 4, 5, 5, 6, 6, 3, 3}, mixed: 2,
	}
	CEC2022 = &Competition{
		Name: "cec2022", Title: "CEC 2022", Authors: "Kumar, Price, Mohamed, Hadi and Suganthan",
		Dims: []int{10, 20}, Runs: 30,
		URL:    organisers + "2022-SO-BO/de20505283b76ec6bf17a2e8fc6052e655830691/CEC2022.zip",
		simple: 5, hybrids: 3, parts: []int{5, 3, 5, 6},
	}
	All = []*Competition{CEC2014, CEC2017, CEC2022}
)

// Functions returns the competition's functions, the withdrawn one included.
func (c *Competition) Functions() []Function {
	functions := make([]Function, c.simple+c.hybrids+len(c.parts))
	for i := range functions {
		functions[i] = Function{c, i + 1}
	}
	return functions
}

// Evaluations returns the budget of a run, or 0 where the rules give none.
func (c *Competition) Evaluations(dim int) int {
	if c == CEC2022 {
		return map[int]int{10: 200_000, 20: 1_000_000}[dim]
	}
	return 10_000 * dim
}

// Checkpoints returns the counts of evaluations at which a run with this budget is recorded.
func (c *Competition) Checkpoints(budget, dim int) (counts []int) {
	if c != CEC2022 {
		for _, percent := range []int{1, 2, 3, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100} {
			counts = append(counts, max(1, budget*percent/100))
		}
		return counts
	}
	// ⌊B·D^(k/5 − 3)⌋. Whole powers are kept apart, so that they cannot round down.
	for k := range 16 {
		root := numeric.Pow(float64(dim), float64(k%5)/5)
		count := math.Floor(float64(budget) * root / numeric.PowInt(float64(dim), 3-k/5))
		counts = append(counts, max(1, int(count)))
	}
	return counts
}

// A Function is one of a competition's, numbered from 1 as the organisers' program does.
type Function struct {
	Competition *Competition
	Number      int
}

// Name returns the function's name as a problem, such as cec2017-f05.
func (f Function) Name() string { return fmt.Sprintf("%s-f%02d", f.Competition.Name, f.Number) }

// Optimum returns the least value, F*.
func (f Function) Optimum() float64 {
	if f.Competition == CEC2022 {
		return []float64{300, 400, 600, 800, 900, 1800, 2000, 2200, 2300, 2400, 2600, 2700}[f.Number-1]
	}
	return float64(100 * f.Number)
}

// Dims returns the dimensions that the function has. CEC 2022 adds 2, except to hybrids.
func (f Function) Dims() []int {
	if f.Competition == CEC2022 && !f.Shuffled() {
		return append([]int{2}, f.Competition.Dims...)
	}
	return slices.Clone(f.Competition.Dims)
}

// Parts returns how many shifts and matrices the function takes.
func (f Function) Parts() int {
	c := f.Competition
	if f.Number <= c.simple+c.hybrids {
		return 1
	}
	return c.parts[f.Number-c.simple-c.hybrids-1]
}

// Shuffled reports whether each part also takes a permutation.
func (f Function) Shuffled() bool {
	c := f.Competition
	composition := f.Number - c.simple - c.hybrids
	return f.Number > c.simple && composition <= 0 || composition > len(c.parts)-c.mixed
}
