package export

import (
	"fmt"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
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
	Attributes []string   `json:"attributes"`
	Scenarios  []scenario `json:"scenarios"`
}

type scenario struct {
	Dimension int      `json:"dimension"`
	Path      string   `json:"path"`
	Runs      []iohRun `json:"runs"`
}

// iohWriter holds what is gathered over one export.
type iohWriter struct {
	data             *dataset.Dataset
	dir              string
	written          map[string]bool
	runsWithoutValue int
}

// IOH writes the runs in IOHprofiler's format, a folder for each algorithm under dir, and returns warnings. The runs must be from a store.
func IOH(dir string, data *dataset.Dataset) ([]string, error) {
	w := &iohWriter{data: data, dir: dir, written: map[string]bool{}}
	functions, folders := functionsOf(data), map[string]bool{}
	for _, a := range data.Algorithms {
		folder := document.FileName(a.Label)
		for n := 2; folders[folder]; n++ {
			folder = fmt.Sprintf("%s-%d", document.FileName(a.Label), n)
		}
		folders[folder] = true
		for _, f := range functions {
			if err := w.function(folder, a, f); err != nil {
				return nil, err
			}
		}
	}
	return w.warnings(), nil
}

// function writes the data files of an algorithm on a function, and then the index that names them.
func (w *iohWriter) function(folder string, a *dataset.Algorithm, f *function) error {
	first := f.problems[0]
	ix := iohIndex{
		Version: formatVersion, Suite: w.data.Name, FunctionID: f.id, FunctionName: first.Label,
		Maximization: first.Maximize, Attributes: []string{"evaluations", "raw_y"},
	}
	ix.Algorithm.Name, ix.Algorithm.Info = a.Label, a.Name
	stem := fmt.Sprintf("f%d_%s", f.id, document.FileName(first.Label))
	for _, p := range f.problems {
		cell := w.data.Cell(a, p)
		if cell == nil || len(cell.Runs) == 0 {
			continue
		}
		s := scenario{Dimension: p.Dim, Path: fmt.Sprintf("data_%s/IOHprofiler_f%d_DIM%d.dat", stem, f.id, p.Dim)}
		err := w.file(path.Join(folder, s.Path), func(out io.Writer) (err error) {
			s.Runs, err = w.runs(out, cell)
			return err
		})
		if err != nil {
			return err
		}
		ix.Scenarios = append(ix.Scenarios, s)
	}
	if len(ix.Scenarios) == 0 {
		return nil
	}
	return w.file(path.Join(folder, "IOHprofiler_"+stem+".json"), func(out io.Writer) error { return table.EncodeJSON(out, ix) })
}

func (w *iohWriter) file(name string, write func(io.Writer) error) error {
	name = filepath.Join(w.dir, filepath.FromSlash(name))
	w.written[name] = true
	return document.WriteFile(name, write)
}

func (w *iohWriter) warnings() (warnings []string) {
	if w.runsWithoutValue > 0 {
		warnings = append(warnings, fmt.Sprintf("%d runs failed or found no feasible point. The format cannot say so; they are written with the worst value, ±%g.",
			w.runsWithoutValue, noValue))
	}
	_ = filepath.WalkDir(w.dir, func(name string, _ fs.DirEntry, _ error) error { // only for a warning
		if (strings.HasSuffix(name, ".json") || strings.HasSuffix(name, ".info")) && !w.written[name] {
			warnings = append(warnings, name+" is not part of this export, but IOHanalyzer would read it too.")
			return fs.SkipAll
		}
		return nil
	})
	return warnings
}
