package contest

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/competition"
	"reprise/internal/render/document"
	"reprise/reports/internal/dataset"
	"reprise/results"
)

// Files are the competitions' result files of one experiment.
type Files struct {
	Warnings []string
	// texts has each file's content by its path, such as cec2017/jSO_5_10.txt.
	texts map[string]string
}

// ResultFiles makes a file for each algorithm, function and dimension, with a row for each
// checkpoint and a column for each run. The runs must be from a store. It returns nil if
// none of them is on a CEC function.
func ResultFiles(data *dataset.Dataset) (*Files, error) {
	files := &Files{texts: map[string]string{}}
	stems := fileStems(data.Algorithms)
	for _, c := range contests(data) {
		if err := c.checkDistinct(); err != nil {
			return nil, err
		}
		if departures := c.departures(); departures != "" {
			files.Warnings = append(files.Warnings, departures)
		}
		for _, r := range c.rows {
			for i, a := range data.Algorithms {
				if data.Cell(a, r.Problem) == nil {
					continue
				}
				text, err := c.matrix(a, r)
				if err != nil {
					return nil, err
				}
				files.texts[filepath.Join(c.Name, fmt.Sprintf("%s_%d_%d.txt", stems[i], r.number, r.Dim))] = text
			}
		}
	}
	if len(files.texts) == 0 {
		return nil, nil
	}
	if !Covers(data) {
		files.Warnings = append(files.Warnings, "The problems that are not CEC functions are left out.")
	}
	return files, nil
}

// fileStems returns the algorithms' labels, changed where they would be unsafe or alike as names of files.
func fileStems(algorithms []*dataset.Algorithm) (stems []string) {
	safe := regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_+-]{0,60}$`)
	taken := map[string]bool{}
	for _, a := range algorithms {
		plain := a.Label
		if !safe.MatchString(plain) {
			plain = document.FileName(plain)
		}
		stem := plain
		for n := 2; taken[strings.ToLower(stem)]; n++ {
			stem = fmt.Sprintf("%s-%d", plain, n)
		}
		taken[strings.ToLower(stem)] = true
		stems = append(stems, stem)
	}
	return stems
}

func (c contest) matrix(a *dataset.Algorithm, r row) (string, error) {
	if _, err := c.finalErrors(a, r); err != nil {
		return "", err
	}
	cell := c.data.Cell(a, r.Problem)
	if cell.Budget.Evaluations == 0 {
		return "", fmt.Errorf("%s on %s has no budget of evaluations, of which the checkpoints are shares", a.Label, r.Title)
	}
	var columns [][]string
	err := cell.Each(cell.Runs, func(seed uint64, o *results.Outcome) error {
		column, ok := c.column(r, &o.Trace, cell.Budget.Evaluations)
		if !ok {
			return fmt.Errorf("%s on %s, seed %d, has no value at the first checkpoint", a.Label, r.Title, seed)
		}
		columns = append(columns, column)
		return nil
	})
	if err != nil || len(columns) == 0 {
		return "", err
	}
	var text strings.Builder
	for i := range columns[0] {
		var fields []string
		for _, column := range columns {
			fields = append(fields, column[i])
		}
		text.WriteString(strings.Join(fields, " ") + "\n")
	}
	return text.String(), nil
}

// column returns a run's errors at the checkpoints. In 2022 a solved run has the floor in
// place of 0, and a last entry gives the evaluations that it took, or else the budget.
func (c contest) column(r row, trace *results.Trace, budget int) (column []string, ok bool) {
	is2022 := c.Competition == competition.CEC2022
	for _, count := range c.Checkpoints(budget, r.Dim) {
		best, ok := trace.BestAt(count)
		if !ok {
			return nil, false
		}
		excess := r.errorOf(best)
		if is2022 {
			excess = max(excess, competition.Floor)
		}
		column = append(column, strconv.FormatFloat(excess, 'e', -1, 64))
	}
	if !is2022 {
		return column, true
	}
	spent := budget
	if i := slices.IndexFunc(trace.Improvements, func(step results.Improvement) bool { return r.errorOf(step.Value) == 0 }); i >= 0 {
		spent = trace.Improvements[i].Evaluation // a trace keeps the first to reach 1e-8
	}
	return append(column, strconv.Itoa(spent)), true
}

// Write writes the files under dir, and adds a warning if older ones are there too.
func (f *Files) Write(dir string) error {
	for name, text := range f.texts {
		err := document.WriteFile(filepath.Join(dir, name), func(w io.Writer) error {
			_, err := io.WriteString(w, text)
			return err
		})
		if err != nil {
			return err
		}
	}
	present, _ := fs.Glob(os.DirFS(dir), "*/*.txt") // only for a warning
	for _, name := range present {
		if f.texts[filepath.FromSlash(name)] == "" {
			f.Warnings = append(f.Warnings, filepath.Join(dir, name)+" is not part of this export, but would be read with it.")
			break
		}
	}
	return nil
}
