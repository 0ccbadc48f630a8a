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
	written, err := IOH("out", data)
	if err != nil || len(written.Folders) != 2 || len(written.Warnings) != 1 || !strings.Contains(written.Warnings[0], "1 run failed") {
		t.Fatalf("got %q, %v", written, err)
	}

	want := map[string]any{
		"minimized/de/data_f7_step/IOHprofiler_f7_DIM5.dat":        "evaluations raw_y\n1 8\n20 0.5\n50 0.5\nevaluations raw_y\n1 inf\n50 1\n",
		"maximized/de-2/data_f101_yield/IOHprofiler_f101_DIM1.dat": "evaluations raw_y\n1 -inf\n2 1e-30\n9 1e-30\nevaluations raw_y\n1 -inf\n4 -inf\n",
		"minimized/de/IOHprofiler_f7_step.json": decode(t, `{"version": "0.3.3", "suite": "study", "function_id": 7, "function_name": "step",
			"maximization": false, "algorithm": {"name": "../DE", "info": ""}, "attributes": ["evaluations", "raw_y"],
			"scenarios": [{"dimension": 5, "path": "data_f7_step/IOHprofiler_f7_DIM5.dat", "runs": [
				{"instance": 3, "evals": 50, "best": {"evals": 20, "y": 0.5, "x": [0.5]}},
				{"instance": 3, "evals": 50, "best": {"evals": 50, "y": 1, "x": [0.5]}}]}]}`),
		"maximized/de-2/IOHprofiler_f101_yield.json": decode(t, `{"version": "0.3.3", "suite": "study", "function_id": 101, "function_name": "yield",
			"maximization": true, "algorithm": {"name": "de", "info": ""}, "attributes": ["evaluations", "raw_y"],
			"scenarios": [{"dimension": 1, "path": "data_f101_yield/IOHprofiler_f101_DIM1.dat", "runs": [
				{"instance": 1, "evals": 9, "best": {"evals": 2, "y": 1e-30, "x": [0.5]}},
				{"instance": 1, "evals": 4, "best": {"evals": 1, "y": -1e308, "x": []}}]}]}`),
	}
	if diff := cmp.Diff(want, exported(t)); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func bbobCell(label string, dim int, optimum float64, params map[string]any, runs ...results.Outcome) datasettest.Fixture {
	problem := settings.Problem{Name: "bbob-f01", Dim: dim, Optimum: &optimum, Params: params}
	return datasettest.Fixture{Algorithm: "de", Problem: label, Settings: settings.Cell{Problem: problem}, Runs: runs}
}

func TestIOHInstancesAreRunsOfOneFunction(t *testing.T) {
	t.Chdir(t.TempDir())
	data := datasettest.Store(t, "r.db",
		bbobCell("f instance=2", 5, 10, map[string]any{"instance": 2}, datasettest.Run(1, 1, 11)),
		bbobCell("f instance=70000", 5, 20, map[string]any{"instance": 70000}, datasettest.Run(1, 1, 23)),
		bbobCell("again", 5, 10, map[string]any{"instance": 2}, datasettest.Run(1, 1, 15)),
	)
	written, err := IOH("out", data)
	if err != nil || len(written.Warnings) != 1 || !strings.Contains(written.Warnings[0], "16 bits") {
		t.Fatalf("got %q, %v", written, err)
	}
	got := exported(t)
	want := decode(t, `{"version": "0.3.3", "suite": "study", "function_id": 1, "function_name": "f", "maximization": false,
		"algorithm": {"name": "de", "info": ""}, "run_attributes": ["full_instance"], "attributes": ["evaluations", "raw_y"],
		"scenarios": [{"dimension": 5, "path": "data_f1_f/IOHprofiler_f1_DIM5.dat", "runs": [
			{"instance": 2, "full_instance": 2, "evals": 1, "best": {"evals": 1, "y": 1, "x": [0.5]}},
			{"instance": 0, "full_instance": 70000, "evals": 1, "best": {"evals": 1, "y": 3, "x": [0.5]}}]}]}`)
	if diff := cmp.Diff(want, got["de/IOHprofiler_f1_f.json"]); diff != "" || got["de/IOHprofiler_f101_again.json"] == nil {
		t.Errorf("-want +got:\n%s\nin %v", diff, got)
	}
}

// exported gives the text of each file under out, or its value if it is JSON.
func exported(t *testing.T) map[string]any {
	t.Helper()
	got := map[string]any{}
	err := fs.WalkDir(os.DirFS("out"), ".", func(name string, entry fs.DirEntry, err error) error {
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
	if err != nil {
		t.Fatal(err)
	}
	return got
}

func decode(t *testing.T, text string) (value any) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}
