package command

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"reprise/numeric"
	"reprise/problems"
)

// StartProblem is the Start of a problem whose objective is the command.
func (c Command) StartProblem(env *problems.Env) (problems.Objective, error) {
	p, err := c.start(env.Context(), fmt.Sprintf("REPRISE_SEED=%d", portableSeed(env.Noise())))
	if err != nil {
		return nil, err
	}
	env.Defer(func() { p.close(nil) })
	return ObjectiveOf(env, func(x []float64) (answer []float64) {
		err := p.ask(map[string]any{"x": x}, func(reply message) (err error) {
			answer, err = readAnswer(reply)
			return err
		})
		if err != nil {
			env.Fail(p.fail(err))
		}
		return answer
	}), nil
}

// ObjectiveOf makes a run's objective of a function that asks another program about a point.
// Its answer is the objective and then the constraints, and need only last until the next.
func ObjectiveOf(env *problems.Env, ask func(x []float64) []float64) problems.Objective {
	var constraints []float64
	env.Constraints = func(dst, _ []float64) []float64 { return append(dst, constraints...) }
	return func(x []float64) problems.Value {
		answer := ask(x)
		constraints = answer[1:]
		return constrained(answer)
	}
}

// AskOf is the reverse of ObjectiveOf.
func AskOf(env *problems.Env, objective problems.Objective) func(x []float64) []float64 {
	constraints := env.Constraints
	var answer []float64
	return func(x []float64) []float64 {
		answer = append(answer[:0], objective(x).Objective)
		answer = constraints(answer, x)
		return answer
	}
}

func constrained(answer []float64) problems.Value {
	value := problems.Value{Objective: answer[0]}
	for _, g := range answer[1:] {
		value.Constrain(g)
	}
	return value
}

// portableSeed draws a seed that every language's generator accepts.
func portableSeed(random *numeric.Stream) int { return 1 + random.IntN(1<<31-2) }

func readAnswer(reply message) ([]float64, error) {
	var objective number
	if err := reply.get("objective", "a number or null", &objective); err != nil {
		return nil, err
	}
	answer := []float64{float64(objective)}
	if !reply.has("constraints") {
		// Other keys are the command's own affair, but this slip would make every point feasible.
		for _, key := range slices.Sorted(maps.Keys(reply)) {
			if strings.HasPrefix(strings.ToLower(key), "constr") {
				return nil, fmt.Errorf(`unknown key %q; did you mean "constraints"?`, key)
			}
		}
		return answer, nil
	}
	var constraints []number
	err := reply.get("constraints", "a list of numbers", &constraints)
	return append(answer, floats(constraints)...), err
}
