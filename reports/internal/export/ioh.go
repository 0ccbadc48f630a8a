package export

import (
	"fmt"
	"io"
	"math"
	"path"
	"path/filepath"
	"slices"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/numeric"
	"reprise/reports/internal/dataset"
)

// formatVersion is the version of the format, by which a reader chooses its parser.
const formatVersion = "0.3.3"

// iohIndex is the JSON file of one algorithm on one function.
type iohIndex struct {
	Version      string `json:"version"`
	Suite        string `json:"suite"`
	FunctionID   int    `json:"function_id"`
	FunctionName string `json:"function_name"`
	Maximization bool   `json:"maximization"`
	Algorithm    struct {
		Name string `json:"name"`
		Info string `json:"info"`
	} `json:"algorithm"`
	RunAttributes []string   `json:"run_attributes,omitempty"`
	Attributes    []string   `json:"attributes"`
	Scenarios     []scenario `json:"scenarios"`
}

type scenario struct {
	Dimension int       `json:"dimension"`
	Path      string    `json:"path"`
	Runs      []*iohRun `json:"runs"`
}

type iohRun struct {
	Instance     uint64  `json:"instance"`
	FullInstance *uint64 `json:"full_instance,omitempty"`
	Evals        int     `json:"evals"`
	Best         struct {
		Evals int       `json:"evals"`
		Y     float64   `json:"y"`
		X     []float64 `json:"x"`
	} `json:"best"`
}

type iohWriter struct {
	logWriter
	hasLargeInstances bool
}

// IOH writes the runs in IOHprofiler's format, a folder for each algorithm under dir. The runs must be from a store.
// IOHanalyzer takes one direction in an upload, so if the problems have both, each gets a folder in between.
func IOH(dir string, data *dataset.Dataset) (Written, error) {
	w := &iohWriter{logWriter: logWriter{data: data, dir: dir, files: map[string]bool{}}}
	written := Written{Folders: []string{dir}}
	var parents map[bool]string
	if slices.ContainsFunc(data.Problems, func(p *dataset.Problem) bool { return p.Maximize != data.Problems[0].Maximize }) {
		parents = map[bool]string{false: "minimized", true: "maximized"}
		written.Folders = []string{filepath.Join(dir, parents[false]), filepath.Join(dir, parents[true])}
	}
	functions := functionsOf(data.Problems)
	for i, folder := range w.algorithmFolders() {
		for _, f := range functions {
			err := w.function(path.Join(parents[f.problems[0].Maximize], folder), data.Algorithms[i], f)
			if err != nil {
				return Written{}, err
			}
		}
	}
	written.Warnings = w.warnings(functions, "IOHanalyzer")
	if w.hasLargeInstances {
		written.Warnings = append(written.Warnings,
			"IOHinspector holds an instance in 16 bits, so those above 65,535 are written as 0; the run attribute full_instance has them.")
	}
	return written, nil
}

// function writes the data files of an algorithm on a function, and then the index that names them.
func (w *iohWriter) function(folder string, a *dataset.Algorithm, f *function) error {
	ix := iohIndex{
		Version: formatVersion, Suite: w.data.Name, FunctionID: f.id, FunctionName: f.name(),
		Maximization: f.problems[0].Maximize, Attributes: []string{"evaluations", "raw_y"},
	}
	ix.Algorithm.Name, ix.Algorithm.Info = a.Label, a.Name
	stem := fmt.Sprintf("f%d_%s", f.id, document.FileName(ix.FunctionName))
	var all []*iohRun
	for _, cells := range f.byDimension(w.data, a) {
		dim := cells[0].Problem.Dim
		s := scenario{Dimension: dim, Path: fmt.Sprintf("data_%s/IOHprofiler_f%d_DIM%d.dat", stem, f.id, dim)}
		err := w.file(path.Join(folder, s.Path), func(out io.Writer) (err error) {
			s.Runs, err = writeIOHData(out, cells)
			return err
		})
		if err != nil {
			return err
		}
		ix.Scenarios = append(ix.Scenarios, s)
		all = append(all, s.Runs...)
	}
	if len(all) == 0 {
		return nil
	}
	if fitInstances(all) {
		ix.RunAttributes = []string{"full_instance"}
		w.hasLargeInstances = true
	}
	return w.file(path.Join(folder, "IOHprofiler_"+stem+".json"), func(out io.Writer) error { return table.EncodeJSON(out, ix) })
}

// writeIOHData writes a data file, and returns its entries for the index.
func writeIOHData(out io.Writer, cells []*dataset.RunSet) (entries []*iohRun, err error) {
	err = eachRun(cells, func(r *loggedRun) error {
		entry := &iohRun{Instance: r.instance, Evals: r.evaluations()}
		entry.Best.Evals = r.best.Evaluation
		entry.Best.Y = numeric.Clamp(r.best.Value, -noValue, noValue)
		entry.Best.X = append([]float64{}, r.x...)
		entries = append(entries, entry)

		text := []byte("evaluations raw_y\n")
		for _, row := range r.rows {
			// IOHanalyzer spreads its default targets over the finite values.
			switch {
			case math.IsInf(row.Value, 1):
				text = fmt.Appendf(text, "%d inf\n", row.Evaluation)
			case math.IsInf(row.Value, -1):
				text = fmt.Appendf(text, "%d -inf\n", row.Evaluation)
			default:
				text = fmt.Appendf(text, "%d %g\n", row.Evaluation, row.Value)
			}
		}
		_, err := out.Write(text)
		return err
	})
	return entries, err
}

// fitInstances reports whether some instance needs more than 16 bits. If so it
// copies all to an attribute, and sets those to 0.
func fitInstances(runs []*iohRun) bool {
	isLarge := func(r *iohRun) bool { return r.Instance > math.MaxUint16 }
	if !slices.ContainsFunc(runs, isLarge) {
		return false
	}
	for _, r := range runs {
		r.FullInstance = new(r.Instance)
		if isLarge(r) {
			r.Instance = 0
		}
	}
	return true
}
