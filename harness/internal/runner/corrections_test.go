package runner_test

import (
	"strings"
	"testing"
)

// The fingerprints are those that release 0.1.0 gave without "bounds" and "grid".
func TestUpgradingSettingsRepeatTheRunsOfTheFirstRelease(t *testing.T) {
	got := strings.Join(fingerprints(t, `seeds = 1
		budget = { evaluations = 2000 }
		algorithms = ["de", "sos", { name = "cmaes", params = { bounds = "penalty" } }]
		[[problems]]
		name = "schwefel221"
		dim = 30
		[[problems]]
		label = "plate"
		maximize = "t + u"
		constraints = ["t <= 0.3"]
		variables = [
			{ name = "t", min = 0, max = 1, step = 0.1, grid = "binary" },
			{ name = "u", min = -0.7, max = 2.35, step = 0.07, grid = "binary" },
		]`, 1), "\n")
	for _, want := range []string{
		"e6c773b7477f5eb4", "a43a2ad97b150a56", "b183998cf970f556", "85b2364b0d6177b0", "d952326b6a97c633", "78027b685663cab8",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("no run has the fingerprint %s:\n%s", want, got)
		}
	}
}
