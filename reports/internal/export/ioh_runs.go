package export

import (
	"fmt"
	"io"
	"strconv"

	"reprise/reports/internal/dataset"
	"reprise/results"
)

// noValue stands for a run without a feasible value, as JSON has no infinity.
const noValue = 1e308

type iohRun struct {
	Instance uint64 `json:"instance"`
	Evals    int    `json:"evals"`
	Best     struct {
		Evals int       `json:"evals"`
		Y     float64   `json:"y"`
		X     []float64 `json:"x"`
	} `json:"best"`
}

// runs writes a cell's data file, and returns its entries for the index.
func (w *iohWriter) runs(out io.Writer, cell *dataset.RunSet) (runs []iohRun, err error) {
	err = cell.Each(cell.Runs, func(seed uint64, o *results.Outcome) error {
		r := iohRun{Instance: instance(cell.Problem, seed), Evals: max(o.Evaluations, 1)}
		rows := w.rows(cell.Problem, o, r.Evals)
		last := rows[len(rows)-1]
		r.Best.Evals = last.Evaluation
		r.Best.Y = last.Value
		r.Best.X = append([]float64{}, o.X...)
		if last.Evaluation < r.Evals {
			rows = append(rows, results.Improvement{Evaluation: r.Evals, Value: last.Value})
		}
		text := []byte("evaluations raw_y\n")
		for _, row := range rows {
			text = fmt.Appendf(text, "%d %g\n", row.Evaluation, row.Value)
		}
		runs = append(runs, r)
		_, err := out.Write(text)
		return err
	})
	return runs, err
}

// rows gives a run's improvements, of which there is at least one.
func (w *iohWriter) rows(p *dataset.Problem, o *results.Outcome, evaluations int) (rows []results.Improvement) {
	if o.Failed() || len(o.Trace.Improvements) == 0 {
		w.runsWithoutValue++
		if p.Maximize {
			return []results.Improvement{{Evaluation: evaluations, Value: -noValue}}
		}
		return []results.Improvement{{Evaluation: evaluations, Value: noValue}}
	}
	for _, row := range o.Trace.Improvements {
		if bbobNumber(p) > 0 {
			row.Value -= *p.Optimum // to the last bit, as IOHprofiler does
		}
		rows = append(rows, row)
	}
	return rows
}

// instance is the seed where that chooses the instance or the shift; else the problem's own, or 1.
func instance(p *dataset.Problem, seed uint64) uint64 {
	if fromSeed, _ := p.Params["instance_from_seed"].(bool); fromSeed || p.Shift > 0 {
		return seed
	}
	fixed, _ := strconv.ParseFloat(fmt.Sprint(p.Params["instance"]), 64) // 0 if there is none
	return uint64(max(fixed, 1))
}
