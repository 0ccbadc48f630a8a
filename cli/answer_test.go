package cli_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"
)

// screen returns the lines of a command whose two streams share one pipe, and checks their size.
func (w workspace) screen(line string, most int) []string {
	w.t.Helper()
	cmd := exec.CommandContext(w.t.Context(), w.program, strings.Fields(line)...)
	cmd.Dir = w.dir
	out, err := cmd.CombinedOutput()
	must(w.t, err)
	lines := strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
	if len(lines) > most {
		w.t.Errorf("reprise %s prints %d lines, more than %d:\n%s", line, len(lines), most, out)
	}
	for _, text := range lines {
		if utf8.RuneCountInString(text) > 100 || strings.Contains(text, "\x1b") {
			w.t.Errorf("reprise %s prints a line that is too long or has colour: %q", line, text)
		}
	}
	return lines
}

// checkNCAnswersFirst looks for the 17 rows of NC's table in the first 25 lines.
func checkNCAnswersFirst(t *testing.T, line string) {
	lines := newWorkspace(t, "testdata/golden/in").screen(line, 60)
	first := strings.Join(lines[:min(25, len(lines))], "\n")
	row := regexp.MustCompile(`(?m)^\w+ +\d+ +\d+ \([\d.]+\) +[a-z]+$`)
	if got := len(row.FindAllString(first, -1)); got != 17 {
		t.Errorf("%d of NC's 17 rows are in:\n%s", got, first)
	}
}

func TestAPaperAnswersFirst(t *testing.T) { checkNCAnswersFirst(t, "run nc/table2 --quick") }

func TestTheStarterAnswersFirst(t *testing.T) {
	checkStudyAnswersFirst(t, "starter", "Significantly better than all others")
}

func TestTheClassicStudyAnswersFirst(t *testing.T) {
	checkStudyAnswersFirst(t, "classic", "jSO is significantly better than")
}

func checkStudyAnswersFirst(t *testing.T, study, finding string) {
	t.Helper()
	w := newWorkspace(t, "testdata/golden/in")
	text := strings.Join(w.screen("run "+study, 50), "\n")
	for _, want := range []string{"best mean rank", "Mean error (SD) of 30 runs", "W/T/L", finding} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
	if strings.Contains(text, "Worst") || !strings.Contains(w.run(0, "report "+study+" --full"), "Worst") {
		t.Error("the other tables belong behind --full")
	}
}

func TestTheBiasTestLeavesAStudyAsItWas(t *testing.T) {
	w := newWorkspace(t, "testdata/golden/in")
	const study = "seeds = 3\nplots = []\nalgorithms = ['sos', { name = 'random', problems = ['branin'] }]\nproblems = ['branin', 'camel6']\n" +
		"budget = { evaluations = 200 }\ncomparison = { parts = ['standard', 'ranks'], alpha = 0.01 }\n"
	must(t, os.WriteFile(filepath.Join(w.dir, "plain.toml"), []byte(study), 0o600))
	must(t, os.WriteFile(filepath.Join(w.dir, "tested.toml"), []byte("bias_test = true\n"+study), 0o600))
	w.run(0, "run plain.toml")
	text := w.run(0, "run tested.toml")
	if !regexp.MustCompile(`(?s)1%.*\nsos .* biased.*\nrandom [^a-z]*\n`).MatchString(text) {
		t.Errorf("sos is drawn to the centre, and random search cannot be:\n%s", text)
	}
	for _, name := range []string{"standard", "values"} {
		if path := "/tables/" + name + ".json"; w.read("out/plain"+path) != w.read("out/tested"+path) {
			t.Errorf("the test of bias has changed %s", path)
		}
	}
}
