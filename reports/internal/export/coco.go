package export

import (
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"reprise/internal/render/words"
	"reprise/numeric"
	"reprise/reports/internal/dataset"
)

// cocoDims are the dimensions of COCO's suite bbob, for which cocopp has reference data.
var cocoDims = []int{2, 3, 5, 10, 20, 40}

// cocoText keeps a label text, since cocopp evaluates it as a Python literal in single quotes.
var cocoText = strings.NewReplacer(`'`, "′", `\`, "∖")

type cocoWriter struct{ logWriter }

// COCO writes the runs on BBOB functions in COCO's format bbob-new2, a folder for each
// algorithm under dir. The runs must be from a store.
func COCO(dir string, data *dataset.Dataset) (Written, error) {
	w := &cocoWriter{logWriter{data: data, dir: dir, files: map[string]bool{}}}
	functions := cocoFunctions(data)
	for i, folder := range w.algorithmFolders() {
		for _, f := range functions {
			err := w.function(folder, data.Algorithms[i], f)
			if err != nil {
				return Written{}, err
			}
		}
	}
	return Written{[]string{dir}, append(departuresFromCOCO(data, functions), w.warnings(functions, "cocopp")...)}, nil
}

// FitsCOCO reports whether [COCO] has anything to write.
func FitsCOCO(data *dataset.Dataset) bool { return len(cocoFunctions(data)) > 0 }

// cocoFunctions has only COCO's own, as cocopp sets each number against its records for that function.
func cocoFunctions(data *dataset.Dataset) []*function {
	problems := slices.DeleteFunc(slices.Clone(data.Problems), func(p *dataset.Problem) bool { return p.BBOBNumber() == 0 || p.Shift > 0 })
	return slices.DeleteFunc(functionsOf(problems), func(f *function) bool { return f.id >= firstOwnID })
}

func departuresFromCOCO(data *dataset.Dataset, functions []*function) (warnings []string) {
	var leftOut, oddDim, repeated []string
	for _, p := range data.Problems {
		if !slices.ContainsFunc(functions, func(f *function) bool { return slices.Contains(f.problems, p) }) {
			leftOut = append(leftOut, p.Title)
			continue
		}
		if !slices.Contains(cocoDims, p.Dim) {
			oddDim = append(oddDim, p.Title)
		}
		if !p.InstanceFromSeed() && len(data.Revision.Seeds) > 1 {
			repeated = append(repeated, p.Title)
		}
	}
	if len(leftOut) > 0 {
		warnings = append(warnings, "COCO's format holds each BBOB function once, unshifted, and no other problem. Left out: "+words.List(leftOut)+".")
	}
	if len(oddDim) > 0 {
		warnings = append(warnings, "cocopp expects 2, 3, 5, 10, 20 or 40 dimensions, and may pass over "+words.List(oddDim)+".")
	}
	if len(repeated) > 0 {
		warnings = append(warnings, "COCO takes a new instance for each run, as instance_from_seed = true does. All seeds share one on "+words.List(repeated)+".")
	}
	return warnings
}

// function writes the data files of an algorithm on a function, and then the index that names them.
func (w *cocoWriter) function(folder string, a *dataset.Algorithm, f *function) error {
	var index []byte
	label := cocoText.Replace(a.Label)
	for _, cells := range f.byDimension(w.data, a) {
		dim := cells[0].Problem.Dim
		stem := fmt.Sprintf("data_f%d/bbobexp_f%d_DIM%d", f.id, f.id, dim)
		// cocopp reads running times to targets from the first, and values at budgets from the second.
		var entries []byte
		for _, extension := range []string{".dat", ".tdat"} {
			err := w.file(path.Join(folder, stem+extension), func(out io.Writer) (err error) {
				entries, err = writeCOCOData(out, cells)
				return err
			})
			if err != nil {
				return err
			}
		}
		index = fmt.Appendf(index, "suite = 'bbob', funcId = %d, DIM = %d, Precision = 1.000e-08, algId = '%s', logger = 'bbob', data_format = 'bbob-new2'\n", f.id, dim, label)
		index = fmt.Appendf(index, "%% %s, run by reprise\n%s.dat%s\n", label, stem, entries)
	}
	if index == nil {
		return nil
	}
	return w.file(path.Join(folder, fmt.Sprintf("bbobexp_f%d.info", f.id)), func(out io.Writer) error {
		_, err := out.Write(index)
		return err
	})
}

// writeCOCOData writes a data file, and returns its entries for the index.
func writeCOCOData(out io.Writer, cells []*dataset.RunSet) (entries []byte, err error) {
	err = eachRun(cells, func(r *loggedRun) error {
		entries = fmt.Appendf(entries, ", %d:%d|%g", r.instance, r.evaluations(), cocoError(r.best.Value))
		text := fmt.Appendf(nil, "%% f evaluations | g evaluations | best noise-free fitness - Fopt (%.12e) + sum g_i+ | measured fitness | "+
			"best measured fitness or single-digit g-values\n", r.optimum)
		for _, row := range r.rows {
			excess := cocoError(row.Value)
			text = fmt.Appendf(text, "%d 0 %g %+.9e %+.9[3]e\n", row.Evaluation, excess, excess+r.optimum)
		}
		_, err := out.Write(text)
		return err
	})
	return entries, err
}

// cocoError is finite and not negative, as cocopp takes its logarithm.
func cocoError(excess float64) float64 { return numeric.Clamp(excess, 0, noValue) }
