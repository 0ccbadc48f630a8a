package manifest

import (
	"cmp"
	"math"
	"strings"

	"reprise/internal/input/tomlfile"
	"reprise/internal/settings"
	"reprise/param"
	"reprise/problems"
)

var problemKeys = []string{
	"name", "file", "minimize", "maximize", "command", "label", "dim", "params", "sweep", "shift", "penalty", "budget",
	"optimum", "variables", "constraints", "definitions", "timeout", "files", "suite", "functions", "python", "interpreter", "stateless",
}

func (r *reader) readProblems(root tomlfile.Value) {
	var formulas formulaReader
	for _, entry := range entries(root.Get("problems"), "problems", "branin") {
		entry.Only(problemKeys...)
		kind := problemKind(entry)
		if kind != "suite" {
			forbid(entry, kind, "functions")
		}
		switch kind {
		case "suite":
			r.suiteProblems(root, entry)
		case "name":
			r.namedProblems(entry)
		case "file":
			forbid(entry, kind, "definitions")
			r.addProblem(entry, r.structureProblem(entry), "")
		case "minimize", "maximize":
			for _, dim := range readDims(entry) {
				r.addProblem(entry, formulas.problem(entry, kind, dim), "")
			}
		case "python":
			for _, dim := range readDims(entry) {
				r.addProblem(entry, r.pythonProblem(entry, dim), "")
			}
		case "command":
			for _, dim := range readDims(entry) {
				r.addProblem(entry, r.commandProblem(entry, dim), "")
			}
		}
		if entry.Failed() {
			return
		}
	}
	r.titleProblems()
}

func problemKind(entry tomlfile.Value) string {
	if (entry.Has("command") || entry.Has("python")) && !entry.Has("name") && !entry.Has("file") && !entry.Has("suite") {
		return kindOf(entry, "a problem", "command", "python") // whose `maximize` is a switch and no formula
	}
	kind := kindOf(entry, "a problem", "name", "file", "minimize", "maximize", "command", "suite", "python")
	forbid(entry, kind, "timeout", "files", "interpreter", "stateless")
	return kind
}

func (r *reader) namedProblems(entry tomlfile.Value) {
	definition, err := problems.Lookup(r.nameToLookUp(entry.Get("name").Text()))
	if err != nil {
		entry.Get("name").Errorf("%w", orIsSuite(entry.Get("name").Text(), err))
		return
	}
	entry = entry.About("problem %q", definition.Name)
	forbid(entry, "name", "variables", "constraints", "definitions")
	dims := readDims(entry)
	for _, v := range variants(entry) {
		r.addNamed(entry, definition, definition.Name, dims, v)
	}
}

func (r *reader) addNamed(entry tomlfile.Value, definition problems.Definition, label string, dims []int, v variant) {
	build := definition.Build
	if !entry.Has("shift") {
		build = problems.WithoutBestPoint(definition).Build // only a shift needs that point
	}
	for _, dim := range dims {
		if entry.Failed() {
			return
		}
		set := param.NewSet(v.params)
		problem, err := build(dim, set)
		if err != nil {
			refuse(entry, entry.Get("dim"), err)
		}
		r.addProblem(entry, &Problem{
			Label: label, Problem: problem, Reconstructed: definition.Reconstructed,
			Settings: settings.Problem{Name: nameToStore(definition.Name, definition, problems.Lookup), Params: set.Values()},
		}, v.suffix)
	}
}

// readDims returns an entry's dimensions, or a single 0 if it gives none.
func readDims(entry tomlfile.Value) []int {
	if !entry.Has("dim") {
		return []int{0}
	}
	dims := tomlfile.Each(entry.Get("dim"), func(v tomlfile.Value) int { return v.Int(1, problems.MaxDim) })
	if len(dims) == 0 {
		entry.Get("dim").Errorf("the list of dimensions is empty")
	}
	return dims
}

// addProblem applies the keys that every kind of problem takes. p needs its default
// Label, its Problem, and the Params or Definition of its Settings.
func (r *reader) addProblem(entry tomlfile.Value, p *Problem, suffix string) {
	if entry.Failed() {
		return
	}
	p.Label = readLabel(entry.Get("label").Or(p.Label)) + suffix
	p.entry = entry.About("problem %q", p.Label)
	p.budget = readBudget(p.entry.Get("budget"))

	own := *p.Problem
	if p.entry.Has("optimum") {
		setOptimum(&own, p.entry.Get("optimum").Float())
	}
	readPenalty(p.entry.Get("penalty"), &own)
	p.Settings.Shift = p.entry.Get("shift").Or(0).FloatIn(0, 1)
	if err := p.setShifted(&own); err != nil {
		p.entry.Get("shift").Errorf("%w", err)
		return
	}
	if err := p.Problem.Validate(); err != nil {
		p.entry.Errorf("%w", err)
	}
	p.describe()

	r.Problems, r.variables = append(r.Problems, p), r.variables+own.Dim()
	if len(r.Problems) > MaxRows || r.variables > MaxVariables {
		entry.Errorf("there are more than the limit of %d problems, or of %d variables in all", MaxRows, MaxVariables)
	}
}

// describe copies into the settings what a report must know without the problem itself.
func (p *Problem) describe() {
	s, problem := &p.Settings, p.Problem
	s.Name, s.Dim, s.Maximize, s.Constrained = cmp.Or(s.Name, problem.Name), problem.Dim(), problem.Maximize, problem.Constrained
	if problem.Optimum != nil {
		s.Optimum = &problem.Optimum.Value
	}
	if problem.Constrained {
		penalty := penaltyOf(problem)
		s.Penalty = &settings.Penalty{Kind: string(penalty.Kind), Factor: penalty.Factor}
	}
}

func penaltyOf(problem *problems.Problem) problems.Penalty {
	if problem.Penalty == (problems.Penalty{}) {
		return problems.DefaultPenalty()
	}
	return problem.Penalty
}

// readPenalty reads a factor alone, or a table of kind and factor.
func readPenalty(v tomlfile.Value, problem *problems.Problem) {
	if !v.Present() {
		return
	}
	if !problem.Constrained {
		v.Errorf("there are no constraints to put a penalty on")
	}
	if !v.IsTable() {
		v = v.AsTable("factor")
	}
	fallback := penaltyOf(problem)
	kind := v.Only("kind", "factor").Get("kind").Or(string(fallback.Kind)).
		Choice(string(problems.Additive), string(problems.Multiplicative), string(problems.Scaled))
	problem.Penalty = problems.Penalty{Kind: problems.PenaltyKind(kind), Factor: v.Get("factor").Or(fallback.Factor).FloatIn(0, math.Inf(1))}
}

func (r *reader) titleProblems() {
	rows := make([]settings.Row, len(r.Problems))
	for i, p := range r.Problems {
		rows[i] = settings.Row{Label: p.Label, Dim: p.Settings.Dim}
	}
	first := map[string]*Problem{}
	for i, title := range settings.Titles(rows) {
		p := r.Problems[i]
		if earlier, taken := first[strings.ToLower(title)]; taken {
			p.entry.Errorf("%s already has this label in %d dimensions; give one of them another `label`", earlier.entry.Place(), p.Settings.Dim)
		}
		p.Title, first[strings.ToLower(title)] = title, p
	}
}
