package cec_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"reprise/internal/competition"
	"reprise/internal/competition/competitiontest"
)

func invented(c *competition.Competition, number int) competition.Instance {
	return competition.Instance{Function: c.Functions()[number-1], Dim: competitiontest.Dim}
}

func TestEveryFunctionHasItsOptimumAndIsFiniteFarAway(t *testing.T) {
	competitiontest.Invent(t)
	for _, c := range competition.All {
		for _, function := range c.Functions() {
			in := invented(c, function.Number)
			f, parts := load(t, in)
			best := parts[0].Shift
			if in.Name() == "cec2017-f09" { // at o + M⁻¹·(1, …, 1)
				var step mat.VecDense
				if err := step.SolveVec(mat.NewDense(in.Dim, in.Dim, parts[0].Matrix), mat.NewVecDense(in.Dim, slices.Repeat([]float64{1}, in.Dim))); err != nil {
					t.Fatal(err)
				}
				step.AddVec(&step, mat.NewVecDense(in.Dim, best))
				best = step.RawVector().Data
			}
			if got := f(best); !(math.Abs(got-in.Optimum()) < 1e-9) {
				t.Errorf("%s is %v at its optimum, not %v", in.Name(), got, in.Optimum())
			}
			for _, corner := range []float64{-100, 100, 1e6} { // at the last, all weights of a composition underflow
				if got := f(slices.Repeat([]float64{corner}, in.Dim)); !(got > in.Optimum()) || math.IsInf(got, 0) {
					t.Errorf("%s is %v where every variable is %v", in.Name(), got, corner)
				}
			}
		}
	}
}

func TestACompositionHasEachPartsOffsetAtItsShift(t *testing.T) {
	competitiontest.Invent(t)
	f, parts := load(t, invented(competition.CEC2022, 12))
	for i, offset := range []float64{0, 300, 500, 100, 400, 200} {
		if got := f(parts[i].Shift); !(math.Abs(got-2700-offset) < 1e-9) {
			t.Errorf("part %d gives %v, not %v", i+1, got, 2700+offset)
		}
	}
}

// A step of 1.5/0.0512 in one variable leads to a ridge of the unrotated Rastrigin function.
func TestRastriginIsScaled(t *testing.T) {
	competitiontest.Invent(t)
	f, parts := load(t, invented(competition.CEC2014, 8))
	x := slices.Clone(parts[0].Shift)
	x[3] += 1.5 / 0.0512
	if got := f(x); !(math.Abs(got-(800+1.5*1.5+20)) < 1e-9) {
		t.Errorf("got %v", got)
	}
}
