package export

import (
	"encoding/json"
	"io/fs"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/internal/settings"
	"reprise/reports/internal/dataset/datasettest"
	"reprise/results"
)

func TestIOH(t *testing.T) {
	t.Chdir(t.TempDir())
	bbob := settings.Cell{Problem: settings.Problem{Name: "bbob-f07", Dim: 5, Optimum: new(100.0), Params: map[string]any{"instance": 3}}}
	yield := settings.Cell{Problem: settings.Problem{Dim: 1, Maximize: true}}
	data := datasettest.Store(t, "r.db",
		datasettest.Fixture{Algorithm: "../DE", Problem: "step", Settings: bbob, Runs: []results.Outcome{
			datasettest.Run(50, 1, 108, 20, 100.5), datasettest.Run(50, 50, 101),
		}},
		datasettest.Fixture{Algorithm: "de", Problem: "yield", Settings: yield, Runs: []results.Outcome{
			datasettest.Run(9, 2, 1e-30), {Failure: "panic", Evaluations: 4},
		}},
	)
	warnings, err := IOH("out", data)
	if err != nil || len(warnings) != 1 || !strings.Contains(warnings[0], "1 runs failed") {
		t.Fatalf("got %q, %v", warnings, err)
	}

	got := map[string]any{}
	err = fs.WalkDir(os.DirFS("out"), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := os.ReadFile("out/" + name)
		got[name] = string(text)
		if strings.HasSuffix(name, ".json") {
			got[name] = decode(t, string(text))
		}
		return err
	})
	want := map[string]any{
		"de/data_f7_step/IOHprofiler_f7_DIM5.dat":        "evaluations raw_y\n1 8\n20 0.5\n50 0.5\nevaluations raw_y\n50 1\n",
		"de-2/data_f101_yield/IOHprofiler_f101_DIM1.dat": "evaluations raw_y\n2 1e-30\n9 1e-30\nevaluations raw_y\n4 -1e+308\n",
		"de/IOHprofiler_f7_step.json": decode(t, `{"version": "0.3.3", "suite": "study", "function_id": 7, "function_name": "step",
			"maximization": false, "algorithm": {"name": "../DE", "info": ""}, "attributes": ["evaluations", "raw_y"],
			"scenarios": [{"dimension": 5, "path": "data_f7_step/IOHprofiler_f7_DIM5.dat", "runs": [
				{"instance": 3, "evals": 50, "best": {"evals": 20, "y": 0.5, "x": [0.5]}},
				{"instance": 3, "evals": 50, "best": {"evals": 50, "y": 1, "x": [0.5]}}]}]}`),
		"de-2/IOHprofiler_f101_yield.json": decode(t, `{"version": "0.3.3", "suite": "study", "function_id": 101, "function_name": "yield",
			"maximization": true, "algorithm": {"name": "de", "info": ""}, "attributes": ["evaluations", "raw_y"],
			"scenarios": [{"dimension": 1, "path": "data_f101_yield/IOHprofiler_f101_DIM1.dat", "runs": [
				{"instance": 1, "evals": 9, "best": {"evals": 2, "y": 1e-30, "x": [0.5]}},
				{"instance": 1, "evals": 4, "best": {"evals": 4, "y": -1e308, "x": []}}]}]}`),
	}
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Errorf("error %v, -want +got:\n%s", err, diff)
	}
}

func decode(t *testing.T, text string) (value any) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}
