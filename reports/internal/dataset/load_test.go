package dataset

import (
	"strings"
	"testing"

	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

func TestAProblemThatCannotBeMadeAgainIsAWarning(t *testing.T) {
	const text = "budget = { evaluations = 9 }\nalgorithms = ['de']\nproblems = ['branin', { name = 'sphere', label = 'ball', dim = 2 }]"
	experiment, err := manifest.Restore(settings.Source{Ref: "study", Text: text})
	if err != nil {
		t.Fatal(err)
	}
	for today, want := range map[string]string{
		text: "",
		strings.Replace(text, "'sphere'", "'rastrigin'", 1): "its definition has changed",
		strings.Replace(text, "'de'", "'mine'", 1):          `"mine"`,
	} {
		// Only the second problem has runs.
		d := &Dataset{Revision: &store.Revision{Source: settings.Source{Ref: "study", Text: today}}}
		p := d.Place(Algorithm{Label: "de"}, Problem{Label: "ball", Problem: experiment.Problems[1].Settings}).Problem
		d.TitleProblems()
		d.attachModels()
		if !strings.Contains(d.ModelWarning, want) || (d.ModelWarning == "") != (want == "") || p.Evaluable() != (want == "") {
			t.Errorf("%s: evaluable %v, warning %q, want %q", today, p.Evaluable(), d.ModelWarning, want)
		}
	}
}
