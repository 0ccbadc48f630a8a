package problems

import (
	"cmp"
	"math"
	"sync"

	"reprise/internal/structures"
	"reprise/param"
)

// ReadStructure defines a problem from a truss or frame file, in the format of
// docs/structures.md. The file's name only leads error messages: the problem has
// the name written inside the file, or "structure".
func ReadStructure(fileName string, data []byte) (Definition, error) {
	s, err := structures.Read(fileName, data)
	if err != nil {
		return Definition{}, err
	}
	d := Definition{
		Name: cmp.Or(s.Name, "structure"), Summary: s.Description, Source: s.Source,
		Reconstructed: s.Reconstruction, Dim: len(s.Variables()),
	}
	d.New = func(int, *param.Set) (*Problem, error) { return structureProblem(s), nil }
	return d, nil
}

// registerStructure registers the embedded file of d's name, which is read when
// the problem is first built.
func registerStructure(d Definition) {
	read := sync.OnceValues(func() (*structures.Structure, error) { return structures.BuiltIn(d.Name) })
	d.New = func(int, *param.Set) (*Problem, error) {
		s, err := read()
		if err != nil {
			return nil, err
		}
		return structureProblem(s), nil
	}
	register(d)
}

// structureProblem minimises a structure's weight. Its penalty is the usual
// weight·(1 + 10·Σ excesses), in the form that still bites at a weight of zero.
func structureProblem(s *structures.Structure) *Problem {
	p := &Problem{Constrained: true, Penalty: Penalty{Scaled, 10}, Detail: s}
	for _, v := range s.Variables() {
		p.Variables = append(p.Variables, Variable{Name: v.Name, Min: v.Min, Max: v.Max, Values: v.Values, Labels: v.Sections})
	}
	p.Start = func(env *Env) (Objective, error) {
		analyzer := s.NewAnalyzer()
		env.Constraints = func(dst, x []float64) []float64 {
			for _, quantity := range analyzer.Respond(x).Quantities() {
				for _, check := range quantity.Checks {
					dst = append(dst, check.Ratio-1)
				}
			}
			return dst
		}
		return func(x []float64) Value {
			o := analyzer.Evaluate(x)
			if math.IsNaN(o.Excess) {
				o.Violation, o.Excess = math.Inf(1), math.Inf(1)
			}
			return Value{Objective: o.Weight, Violation: o.Violation, Excess: o.Excess}
		}, nil
	}
	return p
}
