package layout

import "github.com/expr-lang/expr/ast"

// maxCompared bounds the problems whose curves are compared in pairs.
const maxCompared = 30

// across reads spread(CURVE) and likeness(CURVE). It takes the curve on each of the claim's
// problems, and writes out the mean distance or the least correlation of their pairs.
func (s *scope) across(name string, curve ast.Node) *Term {
	if n := len(s.problems); n < 2 || n > maxCompared || s.problem != "" {
		s.at.Errorf(`%s compares one curve on 2 to %d problems; list them in the claim's problems, without each = "problem"`, name, maxCompared)
		return &Term{}
	}
	relation, join := "distance", "+"
	if name == "likeness" {
		relation, join = "correlation", "min"
	}
	var curves, pairs []*Term
	on := *s
	for _, on.problem = range s.problems {
		next := on.value(curve)
		for _, earlier := range curves {
			pairs = append(pairs, &Term{Op: relation, Args: []*Term{earlier, next}})
		}
		curves = append(curves, next)
	}
	all := &Term{Op: join, Args: pairs}
	if name == "likeness" {
		return all
	}
	return &Term{Op: "/", Args: []*Term{all, {Op: "number", Number: float64(len(pairs))}}}
}
