package manifest

import (
	"strings"
	"testing"

	"reprise/internal/settings"
)

func withReading(text string) (*Experiment, error) {
	return read(settings.Source{Ref: "study", Text: `
algorithms = [{ name = "de", label = "DE", params = { population = 20, f = 0.7 }, budget = { evaluations = 500 } }]
problems = ["sphere", "ackley"]
[[readings]]
` + text}, false)
}

func TestAReadingChangesOnlyWhatItNames(t *testing.T) {
	e, err := withReading("label = 'large'\nalgorithms = ['de']\nproblems = ['ackley']\nparams = { population = 50 }")
	if err != nil {
		t.Fatal(err)
	}
	c, err := e.FindCell("DE [large]", "ackley")
	if err != nil {
		t.Fatal(err)
	}
	if params := c.Algorithm.Settings.Params; len(e.Cells) != 3 || params["population"] != 50 || params["f"] != 0.7 || c.Budget.Evaluations != 500 {
		t.Errorf("%d cells, the last with %v and %+v", len(e.Cells), params, c.Budget)
	}
}

func TestAFaultyReadingIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"label = 'x'\nalgorithms = ['DE']":                              "say what the reading changes",
		"label = 'x'\nparams = { f = 1 }":                               "the `algorithms` that it changes",
		"label = 'x'\nalgorithms = ['PSO']\nparams = { f = 1 }":         `no algorithm "PSO"`,
		"label = 'x'\nalgorithms = ['DE']\nparams = { f = 0.7 }":        "count ours twice",
		"label = 'x'\nalgorithms = ['DE']\nparams = { population = 1 }": `study:7: reading "x"`,
	} {
		if _, err := withReading(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}
