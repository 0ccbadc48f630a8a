// Package algorithms holds the optimisers and the evaluator that they all run on.
//
// An algorithm is a plain loop over a [Run]. Budget, bounds, rounding of discrete
// variables, penalty, best so far, success and traces are kept by the evaluator, so
// no algorithm can get them wrong.
package algorithms

import (
	"reprise/internal/registry"
	"reprise/param"
)

// An Algorithm is an optimiser with its parameters set. Many runs share it at once,
// so Minimize must keep its state in local variables.
//
// If it also has a method MaxDim() int, a manifest cannot give it more variables.
type Algorithm interface {
	// Minimize searches until run.Next returns false or a rule of its own stops it.
	// Its only source of chance must be run.Rand.
	Minimize(run *Run)
}

// A Definition is an algorithm as manifests name it and `reprise describe` shows it.
type Definition struct {
	Name string
	// Summary is one line. Source cites the paper.
	Summary, Source string
	// Notes are paragraphs: the rule at the bounds, readings, departures from the paper.
	Notes []string
	// Reconstructed, if not empty, says why this may differ from what the authors ran.
	// Tables mark such an algorithm, and a miss by it is no finding against them.
	Reconstructed string

	// New declares the parameters on p and makes the algorithm.
	New func(p *param.Set) Algorithm

	builtIn bool
}

var definitions = registry.Registry[Definition]{Kind: "algorithm"}

// Register adds an algorithm from outside reprise. Call it before cli.Main. It hides a
// built-in one of its name, which "builtin:NAME" still finds. It panics if the name was
// registered before, or was built into the first release.
func Register(d Definition) {
	d.builtIn = false
	definitions.Add(d.Name, d)
}

func register(d Definition) {
	d.builtIn = true
	definitions.AddBuiltIn(d.Name, d)
}

// Lookup finds an algorithm by its name, in any letter case.
func Lookup(name string) (Definition, error) { return definitions.Lookup(name) }

// All returns every registered algorithm, in the order of their names.
func All() []Definition { return definitions.All() }

// BuiltIn reports whether the algorithm is part of reprise.
func (d Definition) BuiltIn() bool { return d.builtIn }

// Build makes the algorithm with the parameters in p, which may be nil. A fault in
// one is a *param.Error.
func (d Definition) Build(p *param.Set) (Algorithm, error) {
	if p == nil {
		p = param.NewSet(nil)
	}
	algorithm := d.New(p)
	return algorithm, p.Err()
}
