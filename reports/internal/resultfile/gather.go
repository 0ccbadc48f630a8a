package resultfile

import (
	"cmp"
	"fmt"
	"hash/fnv"
	"math"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/settings"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/resultfile/tabular"
)

// gather sorts a file's runs into a dataset for each experiment.
func gather(f *file, options Options) ([]*dataset.Dataset, error) {
	type place struct {
		cell *dataset.RunSet
		seed uint64
	}
	var datasets []*dataset.Dataset
	byExperiment, lines := map[string]*dataset.Dataset{}, map[place]int{}
	for _, r := range f.Records {
		d := byExperiment[r.Experiment]
		if d == nil {
			d = &dataset.Dataset{Name: r.Experiment}
			byExperiment[r.Experiment] = d
			datasets = append(datasets, d)
		}
		cell := d.Place(dataset.Algorithm{Label: r.Algorithm}, dataset.Problem{Label: r.Problem, Problem: settings.Problem{Dim: r.Dim, Maximize: options.Maximize || f.maximized[r.Problem]}})
		if len(cell.Runs) > 0 && (r.Statistic != "" || cell.Summary != nil) {
			return nil, fmt.Errorf("%s:%d: %s on %s has a %s already, on line %d; if the rows differ in a column, add it to the problem with --columns problem=A+B",
				f.path, r.Line, r.Algorithm, r.Problem, cmp.Or(r.Statistic, "value"), lines[place{cell, cell.Runs[0].Seed}])
		}
		if r.Statistic != "" {
			cell.Summary = &dataset.Summary{Statistic: r.Statistic, SD: r.SD}
		}
		if f.Checkpoints > 0 && !options.Counts {
			r.Evaluations = 0
		}
		run := runOf(r, len(cell.Runs)+1)
		if first, repeated := lines[place{cell, run.Seed}]; repeated {
			return nil, fmt.Errorf("%s:%d: %s on %s has seed %s already, on line %d; a run may count only once, "+
				"so give each its own seed, or its own problem or dim", f.path, r.Line, r.Algorithm, r.Problem, cmp.Or(r.Run, fmt.Sprint(run.Seed)), first)
		}
		lines[place{cell, run.Seed}] = r.Line
		cell.Runs = append(cell.Runs, run)
	}
	for _, d := range datasets {
		for _, cell := range d.Cells {
			slices.SortFunc(cell.Runs, bySeed)
		}
	}
	return datasets, nil
}

func bySeed(a, b dataset.Run) int { return cmp.Compare(a.Seed, b.Seed) }

// runOf turns a record into a run. Without a seed, it is numbered by its position in its cell.
func runOf(r tabular.Record, position int) dataset.Run {
	run := dataset.Run{
		Seed: seedOf(r.Run, position), Best: r.Best, Violation: r.Violation, Feasible: !r.Infeasible,
		Evaluations: r.Evaluations, EvaluationsToSuccess: r.ToSuccess,
	}
	if r.Failed || math.IsNaN(r.Best) && !r.Infeasible {
		run.Failure, run.Feasible = "the file gives no value", false
	}
	return run
}

// seedOf hashes a seed that is not a whole number, such as "run-a".
func seedOf(text string, position int) uint64 {
	if text == "" {
		return uint64(position)
	}
	if seed, err := strconv.ParseUint(strings.TrimSuffix(text, ".0"), 10, 64); err == nil {
		return seed
	}
	hash := fnv.New64a()
	_, _ = hash.Write([]byte(text)) // a hash never fails
	return hash.Sum64()
}
