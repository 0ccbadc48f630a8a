package command

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"reprise/algorithms"
	"reprise/problems"
	"reprise/results"
)

func asProblem(c Command) *problems.Problem {
	return &problems.Problem{Variables: problems.Box(2, -5, 5), Start: c.StartProblem}
}

// sampler is the simplest algorithm.
type sampler struct{}

func (sampler) Minimize(run *algorithms.Run) { run.RandomPopulation(run.MaxEvaluations()) }

var plane = &problems.Problem{
	Variables: []problems.Variable{{Min: -5, Max: 5}, {Values: []float64{10, 20, 30}}},
	Start:     problems.Function(func(x []float64) float64 { return x[0] + x[1] }),
}

func solve(ctx context.Context, a algorithms.Algorithm, p *problems.Problem) (results.Outcome, error) {
	return algorithms.Solve(ctx, algorithms.Job{Algorithm: a, Problem: p, Seed: 1, Budget: results.Budget{Evaluations: 3}})
}

func outcomeOf(t *testing.T, a algorithms.Algorithm, p *problems.Problem) results.Outcome {
	t.Helper()
	outcome, err := solve(t.Context(), a, p)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func linesHeard(t *testing.T, c Command) []string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(c.Dir, "heard"))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Fields(string(text))
}

func TestProblemGetsExactPointsAndTimeToFinish(t *testing.T) {
	c := actor(t, "problem", "")
	third := 1.0 / 3
	got, err := asProblem(c).Evaluate(t.Context(), 1, []float64{3, 4}, []float64{0, third})
	want := []problems.Value{{Objective: 25}, {Objective: third * third, Violation: 1, Excess: 1}}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
	if !c.IsFile("closed") {
		t.Error("the command did not finish in its own folder")
	}
}

func TestProblemSeedFollowsTheRun(t *testing.T) {
	p := asProblem(actor(t, "seed", ""))
	var seeds []float64
	for _, seed := range []uint64{1, 1, 2} {
		values, err := p.Evaluate(t.Context(), seed, []float64{0, 0})
		if err != nil {
			t.Fatal(err)
		}
		seeds = append(seeds, values[0].Objective)
	}
	if seeds[0] != seeds[1] || seeds[0] == seeds[2] {
		t.Errorf("seeds 1, 1 and 2 gave REPRISE_SEED %v", seeds)
	}
}

func valueOf(line string) (problems.Value, error) {
	m, err := parseMessage([]byte(line))
	if err != nil {
		return problems.Value{}, err
	}
	return readValue(m)
}

func readValue(m message) (problems.Value, error) {
	answer, err := readAnswer(m)
	if err != nil {
		return problems.Value{}, err
	}
	return constrained(answer), nil
}

func TestRepliesOfAProblem(t *testing.T) {
	inf := math.Inf(1)
	for line, want := range map[string]problems.Value{
		`{"objective": 1.5}`:                                  {Objective: 1.5},
		`{"objective": null, "constraints": null}`:            {Objective: math.NaN()},
		`{"objective": NaN, "constraints": [-Infinity]}`:      {Objective: math.NaN()},
		`{"objective": Infinity}`:                             {Objective: inf},
		`{"objective": 2, "constraints": [0.5, 0, -1, 0.25]}`: {Objective: 2, Violation: 0.5, Excess: 0.75},
		`{"objective": 2, "constraints": [null]}`:             {Objective: 2, Violation: inf, Excess: inf},
	} {
		if got, err := valueOf(line); err != nil || !cmp.Equal(got, want, cmpopts.EquateNaNs()) {
			t.Errorf("%s: got %v, %v; want %v", line, got, err, want)
		}
	}
	for line, want := range map[string]string{
		`1.5`:                                  "not a JSON object",
		`null`:                                 "not a JSON object",
		`{'objective': 1}`:                     "not a JSON object",
		`{"objective": 1} {"objective": 2}`:    "not a JSON object",
		`{"value": 1}`:                         `"objective" is missing`,
		`{"objective": "1"}`:                   "a number or null",
		`{"objective": 1, "constraints": 0.5}`: "a list of numbers",
		`{"objective": 1, "constraints": [true]}`: "a list of numbers",
		`{"objective": 1, "Constraint": [0.5]}`:   `did you mean "constraints"?`,
	} {
		if _, err := valueOf(line); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v, want %q", line, err, want)
		}
	}
}

func FuzzReplies(f *testing.F) {
	f.Add(`{"objective": -Infinity, "constraints": [NaN, 1e400], "x": [1, null]}`)
	f.Fuzz(func(t *testing.T, line string) {
		m, err := parseMessage([]byte(line))
		if err != nil {
			return
		}
		if value, err := readValue(m); err == nil && !(value.Violation >= 0 && value.Excess >= value.Violation) {
			t.Errorf("got %+v", value)
		}
		if x, err := readX(m, 2); err == nil && len(x) != 2 {
			t.Errorf("got x = %v", x)
		}
	})
}

func TestAlgorithmIsHeldToBudgetBoundsAndGrid(t *testing.T) {
	c := actor(t, "repeat", `{"x": [-99, 0.8]}`)
	outcome := outcomeOf(t, Algorithm{c, map[string]any{"f": 0.5}}, plane)
	if outcome.Failure != "" || outcome.Evaluations != 3 || !slices.Equal(outcome.X, []float64{-5, 20}) {
		t.Errorf("got %d evaluations, x = %v, failure %q", outcome.Evaluations, outcome.X, outcome.Failure)
	}
	heard := linesHeard(t, c)
	var first struct{ Seed int32 }
	if err := json.Unmarshal([]byte(heard[0]), &first); err != nil || first.Seed <= 0 {
		t.Errorf("the seed is %d: %v", first.Seed, err)
	}
	want := []string{
		fmt.Sprintf(`{"dim":2,"lower":[-5,0],"upper":[5,2],"step":[0,1],"seed":%d,"evaluations":3,"params":{"f":0.5}}`, first.Seed),
		`{"value":15}`, `{"value":15}`, `{"value":15}`, `{"stop":true}`,
	}
	if diff := cmp.Diff(want, heard); diff != "" {
		t.Error(diff)
	}
}

func TestAlgorithmMaySendBatchesAndEndIterations(t *testing.T) {
	c := actor(t, "recite", `{"x": [[5, 2], [-5, 2]]}
		{"next": [[5, 2], [-5, 2], [-5, 2], [-5, 2]], "record": {"step": 0.5}}
		{"x": [[0, 0], [1, 0]]}`)
	outcome := outcomeOf(t, Algorithm{Command: c}, plane)
	want := []string{`{"values":[35,25],"violations":[0,0]}`, `{"more":true,"iteration":1,"progress":0.6666666666666666}`, `{"stop":true}`}
	if diff := cmp.Diff(want, linesHeard(t, c)[1:]); diff != "" || outcome.Evaluations != 3 || outcome.Best != 10 {
		t.Fatalf("got %d evaluations, best %v, failure %q\n%s", outcome.Evaluations, outcome.Best, outcome.Failure, diff)
	}
	// One of four members is a whole range away from the best.
	if trace := outcome.Trace; trace.Generations[0].Diversity != 0.25 || trace.Series[0].Values[0] != 0.5 {
		t.Errorf("got %+v", trace)
	}
}

func TestAlgorithmHearsANumberForNaN(t *testing.T) {
	c := actor(t, "repeat", `{"x": [0]}`)
	undefined := problems.Function(func([]float64) float64 { return math.NaN() })
	outcomeOf(t, Algorithm{Command: c}, &problems.Problem{Variables: problems.Box(1, 0, 1), Start: undefined})
	if heard := linesHeard(t, c); !strings.HasSuffix(heard[0], `"params":{}}`) || !strings.HasPrefix(heard[1], `{"value":1.7976931348623157e+308`) {
		t.Errorf("it heard %v", heard)
	}
}

func TestAlgorithmMayFinishEarly(t *testing.T) {
	outcome := outcomeOf(t, Algorithm{Command: actor(t, "once", `{"x": [1, 0]}`)}, plane)
	if outcome.Failure != "" || outcome.Evaluations != 1 || outcome.Best != 11 {
		t.Errorf("got %d evaluations, best %v, failure %q", outcome.Evaluations, outcome.Best, outcome.Failure)
	}
}

func TestFailuresGiveTheirCause(t *testing.T) {
	missing := Command{Args: []string{"reprise-no-such-program"}, Timeout: DefaultTimeout}
	for want, outcome := range map[string]results.Outcome{
		"has 2 variables\nits standard error ends:\nready": outcomeOf(t, Algorithm{Command: actor(t, "repeat", `{"x": [1]}`)}, plane),
		`"x" is missing`:                      outcomeOf(t, Algorithm{Command: actor(t, "once", `{"point": [1, 2]}`)}, plane),
		"exited without a reply":              outcomeOf(t, Algorithm{Command: actor(t, "once", "")}, plane),
		"it exited without a reply":           outcomeOf(t, sampler{}, asProblem(actor(t, "once", `{"objective": 1}`))),
		"could not start":                     outcomeOf(t, Algorithm{Command: missing}, plane),
		`"reprise-no-such-program" could not`: outcomeOf(t, sampler{}, asProblem(missing)),
	} {
		if !strings.Contains(outcome.Failure, want) {
			t.Errorf("got %q, want %q", outcome.Failure, want)
		}
	}
}

func TestAlgorithmNeedsABudgetOfEvaluations(t *testing.T) {
	job := algorithms.Job{Algorithm: Algorithm{Command: actor(t, "repeat", `{"x": [0, 0]}`)}, Problem: plane, Budget: results.Budget{Iterations: 5}}
	if outcome, err := algorithms.Solve(t.Context(), job); err != nil || !strings.Contains(outcome.Failure, "budget of evaluations") {
		t.Errorf("got %q, %v", outcome.Failure, err)
	}
}

func TestArgumentsMeetNoShell(t *testing.T) {
	const text = `$(echo hi); * > out 'a b'`
	if outcome := outcomeOf(t, sampler{}, asProblem(actor(t, "once", text))); !strings.Contains(outcome.Failure, `it wrote "`+text+`"`) {
		t.Errorf("got %q", outcome.Failure)
	}
}

func TestNamesLeaveOutAProgramOnThePath(t *testing.T) {
	for line, want := range map[string][]string{
		"python3 sim.py --mesh=wing.msh": {"sim.py", "--mesh=wing.msh", "wing.msh"},
		"./sim":                          {"./sim"},
	} {
		if got := (Command{Args: strings.Fields(line)}).Names(); !slices.Equal(got, want) {
			t.Errorf("%s names %q, want %q", line, got, want)
		}
	}
}

func TestTimeoutRunsOnlyWhileAReplyIsOwed(t *testing.T) {
	t.Parallel()
	c := actor(t, "problem", "")
	c.Timeout = 2 * time.Second
	err := asProblem(c).Use(t.Context(), 1, "", func(objective problems.Objective) {
		time.Sleep(c.Timeout + 100*time.Millisecond) // a slow algorithm
		objective([]float64{0, 0})
	})
	if err != nil {
		t.Error(err)
	}
}
