package resultfile

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// brief writes each record as "algorithm problem best", and what else is set.
func brief(records []record) []string {
	var lines []string
	for _, r := range records {
		line := fmt.Sprint(r.algorithm, " ", r.problem, " ", r.best)
		for _, extra := range []struct {
			set  bool
			text string
		}{{r.dim > 0, fmt.Sprint("dim ", r.dim)}, {r.failed, "failed"}, {r.infeasible, "infeasible"}, {r.toSuccess > 0, "success"}} {
			if extra.set {
				line += " " + extra.text
			}
		}
		lines = append(lines, line)
	}
	return lines
}

var sameTable = map[string]string{
	"long":               "algorithm,problem,seed,best\nDE,f1,1,0.5\nPSO,f1,1,-1234.5\n",
	"capitals, spaces":   " Best , PROBLEM, Algorithm\n0.5 , f1, \"DE\"\n-1234.5, f1, PSO",
	"other names":        "Method\tFunction\tRun\tBest fitness\nDE\tf1\t1\t5e-1\nPSO\tf1\t1\t-1.2345D+03\n",
	"semicolons":         "sep=;\nalgorithm;problem;best\nDE;f1;0,5\nPSO;f1;\u22121.234,5\n",
	"quoted commas":      "algorithm,problem,best\nDE,f1,\"0,5\"\nPSO,f1,\"-1\u00a0234,5\"\n",
	"thousands":          "algorithm,problem,best\nDE,f1,.5\nPSO,f1,\"-1,234.5\"\n",
	"title, empty rows":  "Algorithm, problem,,\n,,,\n\nalgorithm,problem,best,\nDE,f1,0.5,\n,,,\nPSO,f1,-1234.5,\n\nSource: us,,,\n",
	"joined files":       "algorithm,problem,best\nDE,f1,0.5\n# second day\nalgorithm,problem,best\nPSO,f1,-1234.5\n",
	"pandas index":       ",algorithm,problem,best\n0,DE,f1,0.5\n1,PSO,f1,-1234.5\n",
	"aligned":            "algorithm  problem   best\nDE         f1         0.5\nPSO        f1     -1234.5\n",
	"JSON":               `[{"algorithm":"DE","problem":"f1","best":0.5,"x":[1],"dim":null},{"best":-1234.5,"problem":"f1","algorithm":"PSO"}]`,
	"wide":               "problem,DE,PSO\nf1,0.5,-1234.5\n",
	"wide, no corner":    ";DE;PSO\nf1;0,5;-1234,5\n",
	"wide, title":        "Results, 2024, final\n\nName,DE,PSO\nf1,0.5,-1234.5\nMean,0.5,-1234.5\n",
	"wide, title, semis": "Results, final;;\nName;DE;PSO\nf1;0,5;-1234,5\n",
	"wide, index, seeds": ",function,seed,DE,PSO\n0,f1,1,0.5,-1234.5\n1,f1,2,,NA\n",
	"wide, remarks":      "problem,Optimum,DE,PSO,Remarks\nf1,0,0.5,-1234.5,checked\n",
	"transposed":         "Algorithm,f1\nDE,0.5\nPSO,-1234.5\n",
	"wide, spread":       "problem\tDE\tPSO\nf1\t0.5 ± 0.1\t-1234.5±2\n",
}

func TestFormsOfOneTable(t *testing.T) {
	for name, text := range sameTable {
		records, _, err := parse("r.csv", text, Detect)
		if diff := cmp.Diff([]string{"DE f1 0.5", "PSO f1 -1234.5"}, brief(records)); err != nil || diff != "" {
			t.Errorf("%s: error %v\n%s", name, err, diff)
		}
	}
}

func TestRunsWithoutAValueAreKept(t *testing.T) {
	records, _, err := parse("r.csv", `algorithm,problem,dim,status,best,feasible,violation,evaluations_to_success,x
'=A,f,2,ok,1,TRUE,0,40,1;2
'=A,f,2.0,failed,,false,,,
B,f,2,ok,NaN,,,,
B,f,2,ok,-inf,,,,
B,f,2,ok,3,,0.2,,
B,f,2,ok,3,1,1e-9,,
`, Detect)
	want := []string{
		"=A f 1 dim 2 success", "=A f NaN dim 2 failed infeasible", "B f NaN dim 2", "B f NaN dim 2", "B f 3 dim 2 infeasible", "B f 3 dim 2",
	}
	if diff := cmp.Diff(want, brief(records)); err != nil || diff != "" {
		t.Errorf("error %v\n%s", err, diff)
	}
}

func TestColumnsOfRunsAreOneProblem(t *testing.T) {
	records, warnings, err := parse("r.csv", "DE,PSO\n0.5,2\n3,4\n", Detect)
	want := []string{"DE problem 0.5", "PSO problem 2", "DE problem 3", "PSO problem 4"}
	if diff := cmp.Diff(want, brief(records)); err != nil || diff != "" || len(warnings) != 1 {
		t.Errorf("error %v, warnings %q\n%s", err, warnings, diff)
	}
}

func TestDecimalMarkSettlesAmbiguity(t *testing.T) {
	for decimal, want := range map[Decimal]float64{Point: 1234, Comma: 1.234} {
		records, _, err := parse("r.csv", "problem\tDE\nf1\t1,234\n", decimal)
		if err != nil || records[0].best != want {
			t.Errorf("with %c: got %v, %v; want %g", decimal, records, err, want)
		}
	}
}

func TestErrorsNameTheCause(t *testing.T) {
	const header = "algorithm,problem,best\n"
	for text, want := range map[string]string{
		"\n\n":             "r.csv: the file is empty",
		"f1,1,2\nf2,3,4\n": "r.csv: found no header",
		"[\n{\"algorithm\":\"A\",\"best\":1},\n{\"alg": "r.csv:3: this is not a whole JSON array",
		header:                                  "r.csv:1: there are no results",
		"algorithm,problem,score\nDE,f1,1\n":    `r.csv:1: no column "best"`,
		"problem,seed,best\nf1,1,1\n":           `r.csv:1: no column "algorithm"`,
		"algorithm,value,error\nDE,1,1\n":       `r.csv:1: both "value" (column 2) and "error" (column 3)`,
		header + "\nDE,f1,fast\n":               `r.csv:3: column 3 (best): "fast" is not a number`,
		header + "DE,f1,0x10\n":                 `"0x10" is not a number`,
		header + "DE,f1,1 2\n":                  `"1 2" is not a number`,
		header + ",f1,1\n":                      `r.csv:2: column 1 (algorithm): "" is not a name`,
		header + "DE,f1,0,5\n":                  "r.csv:2: 4 cells under a header of 3",
		header + "DE,f1,1\nDE,f1\n":             "r.csv:3: 2 cells under a header of 3",
		header + "DE,f1,1\n\"DE,f1,1\nA,f1,2\n": "r.csv:3: 1 cells under a header of 3; is a quote left open",
		header + "DE,f1,\"1,234\"\n":            `r.csv:2: "1,234" is ambiguous`,
		"problem;A;B\nf1;1.234;987\n":           `r.csv:2: "1.234" is ambiguous`,
		"problem;A;B\nf1;1.5;2\nf2;1,5;2\n":     `r.csv:3: "1,5" has a decimal comma, but "1.5" on line 2`,
		"problem,A,A\nf1,1,2\n":                 `r.csv:1: two columns are named "A"`,
		"problem,A,B\nf1,1,2,3\n":               "r.csv:2: 4 cells under a header of 3",
		"problem,A,B\nf1,x,y\nf2,1,2\n":         `r.csv:2: column 2 (A): "x" is not a number`,
		"algorithm,best,status\nA,1,maybe\n":    `"maybe" is not ok or failed`,
		"algorithm,best,dim\nA,1,-2\n":          `"-2" is not a whole number`,
	} {
		if records, _, err := parse("r.csv", text, Detect); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %q, %v; want the error %q", text, brief(records), err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, text := range sameTable {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		records, _, err := parse("r.csv", text, Detect)
		if err != nil && !strings.HasPrefix(err.Error(), "r.csv:") || err == nil && len(records) == 0 {
			t.Errorf("%d records, error %v", len(records), err)
		}
		for _, r := range records {
			if r.algorithm == "" || r.problem == "" {
				t.Errorf("a run without a name: %+v", r)
			}
		}
	})
}
