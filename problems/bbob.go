package problems

import (
	"fmt"

	"reprise/param"
	"reprise/problems/internal/bbob"
)

func init() {
	for function := 1; function <= bbob.Count; function++ {
		register(Definition{
			Name:    fmt.Sprintf("bbob-f%02d", function),
			Summary: fmt.Sprintf("BBOB f%d: %s", function, bbob.Title(function)),
			Source:  "The noiseless BBOB suite of Hansen, Finck, Ros and Auger (2009), with the COCO platform's instances",
			Notes: []string{
				"On [-5, 5]. An instance fixes the optimum's place and value and the rotations.",
				"With instance_from_seed the optimum's value would differ between runs, so it is taken off: results are errors, and the optimum is 0.",
			},
			MinDim: bbob.MinDim, MaxDim: bbob.MaxDim, DefaultDim: 10,
			New: func(dim int, p *param.Set) (*Problem, error) { return newBBOB(function, dim, p, true) },
		})
	}
}

// WithoutBestPoint returns a definition of the same problem that may leave Optimum.X nil, where that is slow to
// find: for BBOB's f9 and f19 it takes cubic time. Runs are the same, but [Shift] needs the point.
func WithoutBestPoint(d Definition) Definition {
	for _, function := range []int{9, 19} {
		if d.builtIn && d.Name == fmt.Sprintf("bbob-f%02d", function) {
			d.New = func(dim int, p *param.Set) (*Problem, error) { return newBBOB(function, dim, p, false) }
		}
	}
	return d
}

func newBBOB(function, dim int, p *param.Set, withBestPoint bool) (*Problem, error) {
	instance := p.Int("instance", 1, 1, bbob.MaxInstance, "COCO's instance number")
	fromSeed := p.Bool("instance_from_seed", false, "run seed s on instance s, so that the seeds cover different landscapes")
	p.Require(!fromSeed || instance == 1, "instance", "cannot be set together with instance_from_seed")
	f, err := bbob.New(function, instance, dim)
	if err != nil {
		return nil, err
	}
	problem := &Problem{
		Variables: Box(dim, -bbob.Bound, bbob.Bound),
		Optimum:   &Optimum{Value: f.Optimum},
		Start:     func(env *Env) (Objective, error) { return Function(f.Objective())(env) },
	}
	if withBestPoint && !fromSeed {
		problem.Optimum.X = f.Minimizer()
	}
	if fromSeed {
		problem.Optimum = &Optimum{}
		problem.Start = func(env *Env) (Objective, error) {
			own, err := bbob.New(function, instanceOfSeed(env.Seed()), dim)
			if err != nil {
				return nil, err
			}
			return Function(own.Excess())(env)
		}
	}
	return problem, nil
}

// instanceOfSeed is the seed itself, wrapped into the range of instances.
func instanceOfSeed(seed uint64) int {
	return int((seed%bbob.MaxInstance+bbob.MaxInstance-1)%bbob.MaxInstance) + 1
}
