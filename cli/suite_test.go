package cli_test

import (
	"encoding/csv"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"reprise/cli"
	"reprise/internal/competition"
	"reprise/internal/competition/competitiontest"
)

func TestASuiteFromItsDataToItsResultFiles(t *testing.T) {
	competitiontest.Invent(t)
	t.Chdir(t.TempDir())
	t.Setenv("REPRISE_DATA", "data")
	competitiontest.WriteInputData(t, competition.CEC2022, "input_data")
	const study = `algorithms = ["de", { name = "pso", label = "Swarm" }]
		problems = [{ suite = "cec2022", functions = [4] }]
		seeds = 2
		budget = { evaluations = 20_000 }`
	if err := os.WriteFile("study.toml", []byte(study), 0o666); err != nil {
		t.Fatal(err)
	}
	reprise := func(command string, status int, want string) string {
		t.Helper()
		var stdout, stderr strings.Builder
		got := cli.Run(t.Context(), strings.Fields(command), &stdout, &stderr)
		if output := stdout.String() + stderr.String(); got != status || !strings.Contains(output, want) {
			t.Fatalf("%s exits with %d, not %d with %q:\n%s", command, got, status, want, output)
		}
		return stdout.String()
	}
	const advice = "`reprise data fetch cec2022`"
	reprise("run study.toml", 2, advice)
	reprise("data add cec2022 input_data", 0, "")
	reprise("data list", 0, "cec2022  ready")
	reprise("run study.toml", 0, "")
	evaluations, err := csv.NewReader(strings.NewReader(reprise("replay study.toml --algorithm de --problem F4 --seed 2 --format csv", 0, ""))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}

	t.Setenv("REPRISE_DATA", "none")
	reprise("verify study.toml", 2, advice)
	reprise("baseline study.toml -o base", 2, advice)
	reprise("describe cec2017-f04", 0, "two numberings")
	reprise("describe cec2017", 0, "two numberings")
	reprise("list suites", 0, "classic23")
	reprise("report study.toml", 0, "Score of CEC 2022")
	score := reprise("compare --score cec2022 --format csv", 0, "Swarm")
	reprise("export --format cec", 0, "2 runs in place of 30")
	if again := reprise("compare out/cec/study/cec2022 --score cec2022 --format csv", 0, ""); sortedLines(again) != sortedLines(score) {
		t.Errorf("the store's score is\n%s\nbut that of its files is\n%s", score, again)
	}

	text, err := os.ReadFile("out/cec/study/cec2022/de_4_10.txt")
	fields := strings.Fields(string(text))
	if err != nil || len(fields) != 17*2 || fields[33] != "20000" {
		t.Fatalf("the file has %q, and the error %v", text, err)
	}
	for k, count := range []int{20, 31, 50, 79, 126, 200, 316, 502, 796, 1261, 2000, 3169, 5023, 7962, 12619, 20000} {
		best := math.Inf(1)
		for _, row := range evaluations[1 : count+1] {
			value, _ := strconv.ParseFloat(row[1], 64)
			best = min(best, value)
		}
		if got, _ := strconv.ParseFloat(fields[2*k+1], 64); got != best-800 {
			t.Errorf("after %d evaluations the file has %v, but the error was %v", count, got, best-800)
		}
	}
}

func sortedLines(text string) string { return strings.Join(slices.Sorted(strings.Lines(text)), "") }
