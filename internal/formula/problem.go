package formula

import "reprise/problems"

// Start is the Start of a problem whose objective and constraints are the program.
func (p *Program) Start(env *problems.Env) (problems.Objective, error) {
	evaluate, constraints := p.Evaluator(), make([]float64, p.Constraints())
	env.Constraints = func(dst, _ []float64) []float64 { return append(dst, constraints...) }
	return func(x []float64) problems.Value {
		value := problems.Value{Objective: evaluate(x, constraints)}
		for _, g := range constraints {
			value.Constrain(g)
		}
		return value
	}, nil
}
