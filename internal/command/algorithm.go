package command

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"reprise/algorithms"
)

// An Algorithm is an optimiser that is a command.
type Algorithm struct {
	Command Command
	// Params go to the command as they are.
	Params map[string]any
}

// setup is the first line that an algorithm reads.
type setup struct {
	Dim         int            `json:"dim"`
	Lower       []float64      `json:"lower"`
	Upper       []float64      `json:"upper"`
	Step        []float64      `json:"step"`
	Seed        int            `json:"seed"`
	Evaluations int            `json:"evaluations"`
	Params      map[string]any `json:"params"`
	Iterations  int            `json:"iterations,omitempty"`
}

func newSetup(run *algorithms.Run, params map[string]any) setup {
	s := setup{
		Dim: run.Dim(), Lower: run.Lower, Upper: run.Upper, Step: make([]float64, run.Dim()),
		Seed: portableSeed(run.Rand), Evaluations: run.MaxEvaluations(), Params: params, Iterations: run.MaxIterations(),
	}
	for i := range s.Step {
		s.Step[i] = run.Step(i)
	}
	if s.Params == nil {
		s.Params = map[string]any{}
	}
	return s
}

// The replies to a point, to a batch and to the end of an iteration.
type (
	score struct {
		Value     float64 `json:"value"`
		Violation float64 `json:"violation,omitempty"`
	}
	scores struct {
		Values     []float64 `json:"values"`
		Violations []float64 `json:"violations"`
	}
	turn struct {
		More      bool    `json:"more"`
		Iteration int     `json:"iteration"`
		Progress  float64 `json:"progress"`
	}
)

// A request is one line from an algorithm.
type request struct {
	// points has those to evaluate or, if the line ends an iteration, the population.
	points      []float64
	batch, next bool
	values      []number
	record      map[string]number
}

// Minimize evaluates the points that the command asks for, until it exits or the
// budget is spent.
func (a Algorithm) Minimize(run *algorithms.Run) {
	if run.MaxEvaluations() == 0 {
		run.Fail(errors.New("a command need not count iterations: give it a budget of evaluations"))
	}
	p, err := a.Command.start(run.Context())
	if err != nil {
		run.Fail(err)
	}
	// The end of the budget unwinds this function while the command waits for a value.
	defer p.close([]byte(`{"stop":true}` + "\n"))

	var asked request
	read := func(m message) (err error) {
		asked, err = readRequest(m, run.Dim())
		return err
	}
	s := &search{run: run}
	err = p.ask(newSetup(run, a.Params), read)
	for err == nil {
		err = p.ask(asked.answer(s), read)
	}
	if !errors.Is(err, errFinished) || run.Evaluations() == 0 {
		run.Fail(p.fail(err))
	}
}

func (r request) answer(s *search) any {
	if r.next {
		for _, name := range slices.Sorted(maps.Keys(r.record)) {
			if err := s.record(name, float64(r.record[name])); err != nil {
				s.run.Fail(err)
			}
		}
		more := s.next(r.points, floats(r.values))
		return turn{more, s.run.Iteration(), s.run.Progress()}
	}
	all := s.evaluate(r.points)
	s.remember()
	for i, v := range all {
		all[i] = min(v, math.MaxFloat64) // JSON has no infinity, and this ranks last just as well
	}
	if r.batch {
		return scores{all[:len(all)/2], all[len(all)/2:]}
	}
	return score{all[0], all[1]}
}

func readRequest(m message, dim int) (r request, err error) {
	if m.has("next") && !m.has("x") {
		return readNext(m, dim)
	}
	var rows [][]number
	if json.Unmarshal(m["x"], &rows) == nil && len(rows) > 0 && rows[0] != nil {
		r.batch = true
		r.points, err = joinRows("x", rows, dim)
		return r, err
	}
	r.points, err = readX(m, dim)
	return r, err
}

func readNext(m message, dim int) (r request, err error) {
	r.next = true
	var rows [][]number
	err = m.get("next", "a list of points, or null", &rows)
	if err == nil && m.has("values") {
		err = m.get("values", "a list of numbers", &r.values)
	}
	if err == nil && m.has("record") {
		err = m.get("record", "an object of numbers", &r.record)
	}
	if err != nil {
		return r, err
	}
	if r.values != nil && len(r.values) != len(rows) {
		return r, fmt.Errorf(`"values" has %d numbers, but "next" has %d points`, len(r.values), len(rows))
	}
	r.points, err = joinRows("next", rows, dim)
	return r, err
}

func joinRows(key string, rows [][]number, dim int) ([]float64, error) {
	for i, row := range rows {
		if len(row) != dim {
			return nil, fmt.Errorf("point %d of %q has %d numbers, but the problem has %d variables", i+1, key, len(row), dim)
		}
	}
	return floats(slices.Concat(rows...)), nil
}

func readX(m message, dim int) ([]float64, error) {
	var x []number
	if err := m.get("x", "a list of numbers", &x); err != nil {
		return nil, err
	}
	if len(x) != dim {
		return nil, fmt.Errorf(`"x" has %d numbers, but the problem has %d variables`, len(x), dim)
	}
	return floats(x), nil
}
