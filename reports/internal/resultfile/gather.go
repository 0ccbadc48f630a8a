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
)

// gather sorts a file's runs into a dataset for each experiment.
func gather(path string, records []record, maximize bool) ([]*dataset.Dataset, error) {
	type place struct {
		cell *dataset.RunSet
		seed uint64
	}
	var datasets []*dataset.Dataset
	byExperiment, lines := map[string]*dataset.Dataset{}, map[place]int{}
	for _, r := range records {
		d := byExperiment[r.experiment]
		if d == nil {
			d = &dataset.Dataset{Name: r.experiment}
			byExperiment[r.experiment] = d
			datasets = append(datasets, d)
		}
		cell := d.Place(dataset.Algorithm{Label: r.algorithm}, dataset.Problem{Label: r.problem, Problem: settings.Problem{Dim: r.dim, Maximize: maximize}})
		run := r.run(len(cell.Runs) + 1)
		if first, repeated := lines[place{cell, run.Seed}]; repeated {
			return nil, fmt.Errorf("%s:%d: %s on %s has seed %s already, on line %d; a run may count only once, "+
				"so give each its own seed, or its own problem or dim", path, r.line, r.algorithm, r.problem, cmp.Or(r.seed, fmt.Sprint(run.Seed)), first)
		}
		lines[place{cell, run.Seed}] = r.line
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

// run turns a record into a run. Without a seed, it is numbered by its position in its cell.
func (r record) run(position int) dataset.Run {
	run := dataset.Run{
		Seed: seedOf(r.seed, position), Best: r.best, Violation: r.violation, Feasible: !r.infeasible,
		Evaluations: r.evaluations, EvaluationsToSuccess: r.toSuccess,
	}
	if r.failed || math.IsNaN(r.best) && !r.infeasible {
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
