package command

import (
	"context"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"sync"

	"reprise/algorithms"
	"reprise/problems"
)

// pythonModules are the client's, each after those that it imports.
var pythonModules = []string{"reprise_wire", "reprise", "reprise_imports", "reprise_main"}

// A Python is a function in a Python file: an algorithm or a problem. An interpreter
// serves the runs that have one context, as those of a worker do, and ends with it.
type Python struct {
	Script
	inventory surveyed[*pythonInventory]

	mutex sync.Mutex
	idle  map[context.Context]*wire
}

type pythonInventory struct {
	Inventory
	// Packages has, by folder, a digest of its files' sizes and times. Shared lists the modules to import once for all runs.
	Packages map[string]string `json:"packages"`
	Shared   []string          `json:"shared"`
	// Began is the time of the survey, in seconds. A file that was written since is output.
	Began float64 `json:"began"`
}

// A pythonReport is the client's last frame.
type pythonReport struct {
	Failure   string
	Reusable  bool
	Inventory *pythonInventory
}

// Survey imports the script, and finds all that it may import later. A run that uses any
// other code fails.
func (p *Python) Survey(ctx context.Context) (Inventory, error) {
	found, err := p.inventory.get(ctx, p.survey)
	if err != nil {
		return Inventory{}, err
	}
	return found.Inventory, nil
}

func (p *Python) survey(ctx context.Context) (*pythonInventory, error) {
	w, err := p.startClient(ctx, nil)
	if err != nil {
		return nil, err
	}
	defer w.end()
	report, err := p.readReport(w.awaitDone())
	return report.Inventory, err
}

func (p *Python) readReport(frame []byte, err error) (report pythonReport, _ error) {
	if err == nil {
		err = json.Unmarshal(frame, &report)
	}
	if err == nil && report.Failure != "" {
		err = fmt.Errorf("%s: %s", p, printable(report.Failure))
	}
	return report, err
}

// startClient starts an interpreter that serves runs or, without an inventory, surveys.
func (p *Python) startClient(ctx context.Context, inventory *pythonInventory) (*wire, error) {
	var modules [][2]string
	for _, name := range pythonModules {
		modules = append(modules, [2]string{name, clientSource("python/" + name + ".py")})
	}
	order := map[string]any{"modules": modules, "script": p.File, "function": p.Function, "files": append([]string{}, p.Files...)}
	if inventory != nil {
		order["inventory"] = inventory
	}
	// The hash seed fixes the order of a set of strings.
	env := append(oneThread(), "PYTHONHASHSEED=0", "PYTHONIOENCODING=utf-8:backslashreplace")
	w, err := p.start(ctx, launch{env: env}, "-c", clientSource("python/boot.py"))
	if err != nil {
		return nil, err
	}
	w.watchdog.Reset(p.Command.Timeout)
	defer w.watchdog.Stop()
	_ = json.NewEncoder(w.stdin).Encode(order) // if it has gone, reading tells why
	// A wrapper round the interpreter may print something first.
	for line := ""; line != "reprise client\n"; {
		line, err = w.reader.ReadString('\n')
		if err != nil {
			defer w.end()
			return nil, w.fail(w.silence("is it a Python?"))
		}
	}
	return w, nil
}

// begin starts a run. Unless it fails, the caller must call conclude.
func (p *Python) begin(ctx context.Context, setup any) (*wire, error) {
	text, err := json.Marshal(setup)
	if err != nil {
		return nil, err
	}
	inventory, err := p.inventory.get(ctx, p.survey)
	if err != nil {
		return nil, err
	}
	w := p.takeIdle(ctx)
	if w == nil {
		w, err = p.startClient(ctx, inventory)
		if err != nil {
			return nil, err
		}
	}
	conversations.Add(1)
	w.errorTail.clear()
	w.send(frameStart, text)
	return w, nil
}

// conclude ends a run. Its error says why the run must not count.
func (p *Python) conclude(ctx context.Context, w *wire) error {
	conversations.Add(-1)
	if w.broken {
		w.end()
		return nil // the run is failing already
	}
	report, err := p.readReport(w.finish())
	if !report.Reusable || !p.keepIdle(ctx, w) {
		w.end()
	}
	return err
}

func (p *Python) takeIdle(ctx context.Context) *wire {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	w := p.idle[ctx]
	if w != nil {
		p.idle[ctx] = nil
	}
	return w
}

// keepIdle keeps an interpreter for the next run, and reports whether it could.
func (p *Python) keepIdle(ctx context.Context, w *wire) bool {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if ctx.Done() == nil || ctx.Err() != nil {
		return false
	}
	other, watched := p.idle[ctx]
	if other != nil {
		return false
	}
	if p.idle == nil {
		p.idle = map[context.Context]*wire{}
	}
	p.idle[ctx] = w
	if !watched {
		context.AfterFunc(ctx, func() { p.dismiss(ctx) })
	}
	return true
}

func (p *Python) dismiss(ctx context.Context) {
	p.mutex.Lock()
	w := p.idle[ctx]
	delete(p.idle, ctx)
	p.mutex.Unlock()
	if w != nil {
		w.end()
	}
}

// A PythonAlgorithm is a function that takes the run.
type PythonAlgorithm struct {
	Python *Python
	Params map[string]any
}

// Minimize calls the function, until it returns or the budget is spent.
func (a PythonAlgorithm) Minimize(run *algorithms.Run) {
	w, err := a.Python.begin(run.Context(), newSetup(run, keepFloats(a.Params).(map[string]any)))
	if err != nil {
		run.Fail(err)
	}
	defer func() {
		if err := a.Python.conclude(run.Context(), w); err != nil {
			run.Fail(err)
		}
	}()
	w.serve(&search{run: run})
}

// PythonParams returns parameters as Python reads them: JSON in which 2.0 is not the integer 2.
func PythonParams(params map[string]any) string {
	text, _ := json.Marshal(keepFloats(params)) // the manifest's reader refuses what has no JSON
	return string(text)
}

func keepFloats(value any) any {
	switch value := value.(type) {
	case float64:
		text := strconv.FormatFloat(value, 'g', -1, 64)
		if !strings.ContainsAny(text, ".e") {
			text += ".0"
		}
		return json.Number(text)
	case []any:
		return keepFloatsIn(value)
	case []map[string]any:
		return keepFloatsIn(value)
	case map[string]any:
		table := map[string]any{}
		for key, item := range value {
			table[key] = keepFloats(item)
		}
		return table
	}
	return value
}

func keepFloatsIn[T any](items []T) []any {
	list := make([]any, len(items))
	for i, item := range items {
		list[i] = keepFloats(item)
	}
	return list
}

// StartProblem is the Start of a problem whose objective is the function.
func (p *Python) StartProblem(env *problems.Env) (problems.Objective, error) {
	// What the script draws as it is imported, such as a shift, is the same for every algorithm.
	seeds := map[string]int{"seed": portableSeed(env.Noise()), "import_seed": portableSeed(env.Stream("import"))}
	w, err := p.begin(env.Context(), seeds)
	if err != nil {
		return nil, err
	}
	env.Defer(func() {
		if err := p.conclude(env.Context(), w); err != nil {
			env.Fail(err)
		}
	})
	receive := func() []float64 {
		kind, data, err := w.receive()
		switch {
		case err != nil:
			env.Fail(w.fail(err))
		case kind == frameDone:
			env.Fail(errFinished) // conclude gives the client's reason instead
		case kind != frameValues || len(data) < numberSize:
			env.Fail(w.fail(errGarbled))
		}
		return w.decode(data)
	}
	receive() // it has imported the script
	return ObjectiveOf(env, func(x []float64) []float64 {
		w.send(framePoints, nil, x...)
		return receive()
	}), nil
}
