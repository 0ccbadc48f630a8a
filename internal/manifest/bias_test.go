package manifest_test

import (
	"slices"
	"testing"

	"reprise/algorithms"
	"reprise/internal/manifest"
)

func TestBiasCoversEveryBuiltInAlgorithm(t *testing.T) {
	e, err := manifest.LoadBundled("bias")
	if err != nil {
		t.Fatal(err)
	}
	for _, definition := range algorithms.All() {
		listed := slices.ContainsFunc(e.Algorithms, func(a *manifest.Algorithm) bool { return a.Label == definition.Name })
		if definition.BuiltIn() && !listed {
			t.Errorf("experiments/bias.toml does not list %s", definition.Name)
		}
	}
}
