package resultfile

import (
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"reprise/internal/settings"
	"reprise/reports/internal/dataset"
)

// merge joins the sources into the dataset.
func (r *Results) merge() error {
	rows, err := r.mergeProblems()
	if err != nil {
		return err
	}
	var labels []string
	versions := map[string][]version{}
	for _, s := range r.sources {
		for _, a := range s.Algorithms {
			if versions[a.Label] == nil {
				labels = append(labels, a.Label)
			}
			versions[a.Label] = append(versions[a.Label], newVersion(s, a, rows))
		}
	}
	for _, label := range labels {
		r.mergeAlgorithm(versions[label])
	}
	if len(r.options.Revisions) > 1 && len(r.Versions) == 0 {
		r.warn("The revisions agree on every run that they share, so no algorithm is set against itself.")
	}
	r.warnOfNearLabels()
	return nil
}

func (r *Results) warn(format string, args ...any) {
	r.Warnings = append(r.Warnings, fmt.Sprintf(format, args...))
}

// mergeProblems maps each source's problems to the dataset's. Those of stores come first, as they say what they are.
func (r *Results) mergeProblems() (map[*dataset.Problem]*dataset.Problem, error) {
	rows := map[*dataset.Problem]*dataset.Problem{}
	origins := map[*dataset.Problem]*source{}
	byLabel := map[string][]*dataset.Problem{}
	for _, stored := range []bool{true, false} {
		for _, s := range r.sources {
			if (s.Revision != nil) != stored {
				continue
			}
			for _, p := range s.Problems {
				alike := slices.DeleteFunc(slices.Clone(byLabel[p.Label]), func(q *dataset.Problem) bool {
					return origins[q] == s || stored && q.Key() != p.Key() || !stored && q.Dim != p.Dim && q.Dim != 0 && p.Dim != 0
				})
				switch {
				case len(alike) == 0:
					row := *p
					rows[p], origins[&row], byLabel[p.Label] = &row, s, append(byLabel[p.Label], &row)
					r.Problems = append(r.Problems, &row)
				case len(alike) > 1:
					return nil, ambiguous(s, p.Label, len(alike))
				case alike[0].Dim == 0 && s.countLabel(p.Label) > 1:
					return nil, ambiguous(origins[alike[0]], p.Label, s.countLabel(p.Label))
				case p.Maximize && !alike[0].Maximize && !r.options.Maximize:
					return nil, fmt.Errorf("%s maximises %q, but %s does not; add --maximize if larger is better there too", s.path, p.Label, origins[alike[0]].path)
				case p.Maximize && !alike[0].Maximize:
					return nil, fmt.Errorf("--maximize was given, but %s has %q as a problem to minimise", origins[alike[0]].path, p.Label)
				default:
					rows[p] = alike[0]
					alike[0].Dim = max(alike[0].Dim, p.Dim) // a second dimension of this label is then another problem
				}
			}
		}
	}
	if r.options.Maximize && !slices.ContainsFunc(r.Problems, func(p *dataset.Problem) bool { return p.Maximize }) {
		r.warn("--maximize has no effect: a store knows which way each of its problems is optimised.")
	}
	r.tellProblemsApart(byLabel, origins)
	return rows, nil
}

func (s *source) countLabel(label string) (n int) {
	for _, p := range s.Problems {
		if p.Label == label {
			n++
		}
	}
	return n
}

func ambiguous(s *source, label string, candidates int) error {
	return fmt.Errorf("%s: %q could be any of %d problems in the other files; add a column dim, or choose one --experiment", s.path, label, candidates)
}

// tellProblemsApart labels by their source the problems that share a label and a dimension, but not a definition.
func (r *Results) tellProblemsApart(byLabel map[string][]*dataset.Problem, origins map[*dataset.Problem]*source) {
	for _, p := range r.Problems {
		var namesakes []*dataset.Problem
		var sources []*source
		for _, q := range byLabel[p.Label] {
			if q.Dim == p.Dim {
				namesakes = append(namesakes, q)
				sources = append(sources, origins[q])
			}
		}
		if len(namesakes) > 1 {
			r.warn("%q has %d different definitions, which are kept apart.", p.Label, len(namesakes))
			for i, tag := range tags(sources) {
				namesakes[i].Label += " (" + tag + ")"
			}
		}
	}
	r.TitleProblems()
}

// tags names sources by the first thing that tells them all apart.
func tags(sources []*source) []string {
	for _, tag := range []func(*source) string{
		func(s *source) string { return filepath.Base(s.path) },
		func(s *source) string { return s.path },
		func(s *source) string { return s.Name },
		func(s *source) string { return s.hash() },
		func(s *source) string { return strings.Join(strings.Fields(s.path+" "+s.Name+" "+s.hash()), " ") },
	} {
		var names []string
		for _, s := range sources {
			if name := tag(s); name != "" && !slices.Contains(names, name) {
				names = append(names, name)
			}
		}
		if len(names) == len(sources) {
			return names
		}
	}
	numbers := make([]string, len(sources)) // the same file was given twice
	for i := range numbers {
		numbers[i] = fmt.Sprint(i + 1)
	}
	return numbers
}

func (s *source) hash() string {
	if s.Revision == nil {
		return ""
	}
	return s.Revision.Hash
}

// version is the runs of one label in one source, or in several that agree, by the dataset's problems.
type version struct {
	source    *source
	algorithm dataset.Algorithm
	cells     map[*dataset.Problem]*dataset.RunSet
}

func newVersion(s *source, a *dataset.Algorithm, rows map[*dataset.Problem]*dataset.Problem) version {
	v := version{s, *a, map[*dataset.Problem]*dataset.RunSet{}}
	for _, p := range s.Problems {
		if cell := s.Cell(a, p); cell != nil {
			v.cells[rows[p]] = cell
		}
	}
	return v
}

// agrees reports whether two versions can be one algorithm: alike in their settings and in the runs that they share.
func (v version) agrees(other version) bool {
	stored := v.source.Revision != nil && other.source.Revision != nil
	if stored && v.algorithm.Name != other.algorithm.Name {
		return false
	}
	for p, a := range v.cells {
		b := other.cells[p]
		if b == nil {
			continue
		}
		if (a.Summary == nil) != (b.Summary == nil) { // a mean is never pooled with runs
			return false
		}
		// A new parameter that changed no run makes no new algorithm.
		if stored && !slices.EqualFunc(a.Runs, b.Runs, sameResult) && settings.Hash(a.Params, a.Budget) != settings.Hash(b.Params, b.Budget) {
			return false
		}
		for _, run := range a.Runs {
			if i, shared := slices.BinarySearchFunc(b.Runs, run, bySeed); shared && !sameResult(run, b.Runs[i]) {
				return false
			}
		}
	}
	return true
}

func sameResult(a, b dataset.Run) bool {
	switch {
	case a.Failed() || b.Failed():
		return a.Failed() == b.Failed()
	case a.Fingerprint != 0 && b.Fingerprint != 0:
		return a.Fingerprint == b.Fingerprint
	}
	return a.Feasible == b.Feasible && (a.Best == b.Best || math.IsNaN(a.Best) && math.IsNaN(b.Best))
}

// absorb adds the runs of an agreeing version, and counts those that were there already.
func (v version) absorb(other version) (repeated int) {
	for p, b := range other.cells {
		a := v.cells[p]
		if a == nil {
			v.cells[p] = b
			continue
		}
		runs := slices.Concat(a.Runs, b.Runs)
		slices.SortStableFunc(runs, bySeed)
		runs = slices.CompactFunc(runs, func(x, y dataset.Run) bool { return x.Seed == y.Seed })
		repeated += len(a.Runs) + len(b.Runs) - len(runs)
		if b.HasOutcomes() && (!a.HasOutcomes() || len(b.Runs) > len(a.Runs)) {
			a = b
		}
		// Traces can be read from only one store, so a cell that none has whole goes without.
		v.cells[p] = a
		if len(runs) > len(a.Runs) {
			v.cells[p] = &dataset.RunSet{Params: a.Params, Budget: a.Budget, Runs: runs}
		}
	}
	return repeated
}

// mergeAlgorithm pools the versions of a label that agree, and makes a column of each that remains.
func (r *Results) mergeAlgorithm(versions []version) {
	var distinct []version
	var sources []*source
	label, repeated := versions[0].algorithm.Label, 0
	for _, v := range versions {
		if i := slices.IndexFunc(distinct, v.agrees); i >= 0 {
			repeated += distinct[i].absorb(v)
		} else {
			distinct = append(distinct, v)
			sources = append(sources, v.source)
		}
	}
	if repeated > 0 && len(r.options.Revisions) < 2 {
		r.warn("%s: %d runs are given more than once, and count once.", label, repeated)
	}
	for i, tag := range tags(sources) {
		a := &distinct[i].algorithm
		if len(distinct) > 1 {
			a.Label += " (" + tag + ")"
		}
		if i > 0 {
			r.Versions = append(r.Versions, [2]string{distinct[0].algorithm.Label, a.Label})
		}
		r.Algorithms = append(r.Algorithms, a)
		for _, p := range r.Problems {
			if cell := distinct[i].cells[p]; cell != nil {
				cell.Algorithm, cell.Problem = a, p
				r.Add(cell)
			}
		}
	}
	if len(distinct) > 1 && len(r.options.Revisions) < 2 {
		r.warn("%s has different settings or results in different places, so its %d versions are compared and not pooled.", label, len(distinct))
	}
}

// warnOfNearLabels points out labels that differ only in letter case, which is more often a slip than not.
func (r *Results) warnOfNearLabels() {
	for _, labels := range [][]string{r.Labels(), r.Titles(dataset.Any)} {
		seen := map[string]string{}
		for _, label := range labels {
			if first, ok := seen[strings.ToLower(label)]; ok {
				r.warn("%q and %q differ only in letter case, and are kept apart.", first, label)
			}
			seen[strings.ToLower(label)] = label
		}
	}
}
