package problems

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/internal/registry"
	"reprise/param"
)

// A Definition is a problem as manifests name it and `reprise describe` shows it.
type Definition struct {
	Name string
	// Summary is one line. Source cites where the problem comes from.
	Summary, Source string
	// Notes are paragraphs: the formula, misprints, departures from the source.
	Notes []string
	// Reconstructed, if not empty, says what the source leaves open and on what
	// evidence it was filled in. Tables and verdicts repeat it.
	Reconstructed string

	// Dim is the number of variables of a problem that has only one, and else 0.
	Dim int
	// MinDim, MaxDim and DefaultDim apply where Dim is 0. Without the first two the limits
	// are 1 and the package's MaxDim, and without a DefaultDim a manifest must give the dimension.
	MinDim, MaxDim, DefaultDim int
	// Dims, if not empty, lists the only numbers of variables that the problem takes.
	Dims []int

	// New declares the parameters on p and makes the problem.
	New func(dim int, p *param.Set) (*Problem, error)

	builtIn bool
}

var definitions = registry.Registry[Definition]{Kind: "problem"}

// Register adds a problem from outside reprise. Call it before cli.Main. It hides a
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

// Lookup finds a problem by its name, in any letter case.
func Lookup(name string) (Definition, error) { return definitions.Lookup(name) }

// All returns every registered problem, in the order of their names.
func All() []Definition { return definitions.All() }

// BuiltIn reports whether the problem is part of reprise.
func (d Definition) BuiltIn() bool { return d.builtIn }

// Build makes the problem in dim dimensions, or in its own or default number if dim
// is 0, with the parameters in p, which may be nil. A fault in one is a *param.Error.
func (d Definition) Build(dim int, p *param.Set) (*Problem, error) {
	dim = cmp.Or(dim, d.Dim, d.DefaultDim)
	switch fewest, most := max(d.MinDim, 1), min(cmp.Or(d.MaxDim, MaxDim), MaxDim); {
	case dim == 0:
		return nil, fmt.Errorf("%s takes any number of variables: give one, as in dim = 10", d.Name)
	case d.Dim != 0 && dim != d.Dim:
		return nil, fmt.Errorf("%s has %d variables, not %d", d.Name, d.Dim, dim)
	case len(d.Dims) > 0 && !slices.Contains(d.Dims, dim):
		return nil, fmt.Errorf("%s takes one of %v variables, not %d", d.Name, d.Dims, dim)
	case dim < fewest || dim > most:
		return nil, fmt.Errorf("%s takes %d to %d variables, not %d", d.Name, fewest, most, dim)
	}
	if p == nil {
		p = param.NewSet(nil)
	}
	problem, err := d.New(dim, p)
	if err != nil {
		return nil, err
	}
	if err := p.Err(); err != nil {
		return nil, err
	}
	problem.Name = d.Name
	return problem, problem.Validate()
}
