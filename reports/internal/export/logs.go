package export

import (
	"fmt"
	"io"
	"io/fs"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/words"
	"reprise/reports/internal/dataset"
	"reprise/results"
)

// noValue stands for the lack of a feasible value where a format has no infinity.
const noValue = 1e308

// Written says what an export of logs has made.
type Written struct {
	// Folders are those to give to the other program.
	Folders  []string
	Warnings []string
}

// A logWriter writes runs as the loggers of IOHprofiler and COCO would have: for each
// algorithm a folder, with an index for each function and a data file for each dimension.
type logWriter struct {
	data  *dataset.Dataset
	dir   string
	files map[string]bool
}

// algorithmFolders names a folder for each algorithm.
func (w *logWriter) algorithmFolders() (folders []string) {
	for _, a := range w.data.Algorithms {
		folder := document.FileName(a.Label)
		for n := 2; slices.Contains(folders, folder); n++ {
			folder = fmt.Sprintf("%s-%d", document.FileName(a.Label), n)
		}
		folders = append(folders, folder)
	}
	return folders
}

func (w *logWriter) file(name string, write func(io.Writer) error) error {
	name = filepath.Join(w.dir, filepath.FromSlash(name))
	w.files[name] = true
	return document.WriteFile(name, write)
}

// warnings tells of the runs on the functions that have no value, and of indexes that an earlier export has left.
func (w *logWriter) warnings(functions []*function, reader string) (warnings []string) {
	missed := 0
	for _, f := range functions {
		for _, a := range w.data.Algorithms {
			for _, cell := range slices.Concat(f.byDimension(w.data, a)...) {
				for _, run := range cell.Runs {
					if run.Failed() || !run.Feasible {
						missed++
					}
				}
			}
		}
	}
	if missed > 0 {
		warnings = append(warnings, words.Count(missed, "run")+" failed or found no feasible point. "+
			"The format cannot say so; such a run is written with the worst value, and misses every target.")
	}
	_ = filepath.WalkDir(w.dir, func(name string, _ fs.DirEntry, _ error) error { // only for a warning
		if (strings.HasSuffix(name, ".json") || strings.HasSuffix(name, ".info")) && !w.files[name] {
			warnings = append(warnings, name+" is not part of this export, but "+reader+" would read it too.")
			return fs.SkipAll
		}
		return nil
	})
	return warnings
}

// A loggedRun is a run as both formats hold it.
type loggedRun struct {
	instance uint64
	// rows go from the first evaluation, by which readers know a new run, to the last. The
	// value is infinite while there is no feasible one, and for BBOB it leaves out the optimum.
	rows []results.Improvement
	best results.Improvement
	x    []float64
	// optimum is what the values leave out.
	optimum float64
}

func (r *loggedRun) evaluations() int { return r.rows[len(r.rows)-1].Evaluation }

// eachRun visits the runs of the cells in order.
func eachRun(cells []*dataset.RunSet, visit func(*loggedRun) error) error {
	for _, cell := range cells {
		err := cell.Each(cell.Runs, func(seed uint64, o *results.Outcome) error { return visit(logRun(cell.Problem, seed, o)) })
		if err != nil {
			return err
		}
	}
	return nil
}

func logRun(p *dataset.Problem, seed uint64, o *results.Outcome) *loggedRun {
	r := &loggedRun{instance: p.Instance(seed), x: o.X}
	if p.BBOBNumber() > 0 {
		r.optimum = *p.Optimum
	}
	improvements := o.Trace.Improvements
	if o.Failed() {
		improvements = nil
	}
	if len(improvements) == 0 || improvements[0].Evaluation > 1 {
		r.rows = append(r.rows, results.Improvement{Evaluation: 1, Value: p.Sign(layout.Best) * math.Inf(1)})
	}
	for _, row := range improvements {
		row.Value -= r.optimum // to the last bit, as IOHprofiler does
		r.rows = append(r.rows, row)
	}
	r.best = r.rows[len(r.rows)-1]
	if r.best.Evaluation < o.Evaluations {
		r.rows = append(r.rows, results.Improvement{Evaluation: o.Evaluations, Value: r.best.Value})
	}
	return r
}
