package problems

import (
	"fmt"
	"strconv"

	"reprise/internal/competition"
	"reprise/param"
	"reprise/problems/internal/cec"
)

func init() {
	for _, c := range competition.All {
		notes := []string{
			"As the organisers' C program computes it, which is often not what their report says; docs/cec.md lists where. " +
				"It needs their data: `reprise data fetch " + c.Name + "`.",
		}
		if c.Withdrawn != 0 {
			notes = append(notes, competition.TwoNumberings)
		}
		for _, f := range c.Functions() {
			register(Definition{
				Name:    f.Name(),
				Summary: c.Title + " F" + strconv.Itoa(f.Number) + ": " + cec.Title(f),
				Source:  fmt.Sprintf("The %s competition of %s", c.Title, c.Authors),
				Notes:   notes,
				Dims:    f.Dims(), DefaultDim: 10,
				New: func(dim int, p *param.Set) (*Problem, error) {
					return newCEC(competition.Instance{Function: f, Dim: dim}, p), nil
				},
			})
		}
	}
}

// newCEC does not touch the data, which only an evaluation needs.
func newCEC(in competition.Instance, p *param.Set) *Problem {
	asError := p.Bool("error", false, "give the error F − F* in place of F, and 0 for one below 1e-8, as papers print it")
	optimum := in.Optimum()
	problem := &Problem{
		Variables:   Box(in.Dim, -cec.Bound, cec.Bound),
		Optimum:     &Optimum{Value: optimum},
		Detail:      in,
		Checkpoints: func(evaluations int) []int { return in.Competition.Checkpoints(evaluations, in.Dim) },
	}
	if asError {
		problem.Optimum.Value = 0
	}
	problem.Start = func(env *Env) (Objective, error) {
		f, err := cec.New(in)
		if err != nil {
			return nil, err
		}
		if asError {
			return func(x []float64) Value { return Value{Objective: competition.Floored(f(x) - optimum)} }, nil
		}
		return Function(f)(env)
	}
	return problem
}
