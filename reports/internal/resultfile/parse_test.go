package resultfile

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/tabular"
)

// parse reads text as the file r.csv.
func parse(text string, decimal sheet.Decimal) (*tabular.Reading, error) {
	return tabular.ReadText("r.csv", text, tabular.Options{Decimal: decimal})
}

// brief writes each record as "algorithm problem best", and what else is set.
func brief(reading *tabular.Reading) []string {
	if reading == nil {
		return nil
	}
	var lines []string
	for _, r := range reading.Records {
		line := fmt.Sprint(r.Algorithm, " ", r.Problem, " ", r.Best)
		for _, extra := range []struct {
			set  bool
			text string
		}{{r.Dim > 0, fmt.Sprint("dim ", r.Dim)}, {r.Failed, "failed"}, {r.Infeasible, "infeasible"}, {r.ToSuccess > 0, "success"}} {
			if extra.set {
				line += " " + extra.text
			}
		}
		lines = append(lines, line)
	}
	return lines
}

var sameTable = map[string]string{
	"long":                       "algorithm,problem,seed,best\nDE,f1,1,0.5\nPSO,f1,1,-1234.5\n",
	"capitals, spaces":           " Best , PROBLEM, Algorithm\n0.5 , f1, \"DE\"\n-1234.5, f1, PSO",
	"other names":                "Method\tFunction\tRun\tBest fitness\nDE\tf1\t1\t5e-1\nPSO\tf1\t1\t-1.2345D+03\n",
	"semicolons":                 "sep=;\nalgorithm;problem;best\nDE;f1;0,5\nPSO;f1;\u22121.234,5\n",
	"quoted commas":              "algorithm,problem,best\nDE,f1,\"0,5\"\nPSO,f1,\"-1\u00a0234,5\"\n",
	"thousands":                  "algorithm,problem,best\nDE,f1,.5\nPSO,f1,\"-1,234.5\"\n",
	"title, empty rows":          "Algorithm, problem,,\n,,,\n\nalgorithm,problem,best,\nDE,f1,0.5,\n,,,\nPSO,f1,-1234.5,\n\nSource: us,,,\n",
	"joined files":               "algorithm,problem,best\nDE,f1,0.5\n# second day\nalgorithm,problem,best\nPSO,f1,-1234.5\n",
	"pandas index":               ",algorithm,problem,best\n0,DE,f1,0.5\n1,PSO,f1,-1234.5\n",
	"aligned":                    "algorithm  problem   best\nDE         f1         0.5\nPSO        f1     -1234.5\n",
	"JSON":                       `[{"algorithm":"DE","problem":"f1","best":0.5,"x":[1],"dim":null},{"best":-1234.5,"problem":"f1","algorithm":"PSO"}]`,
	"wide":                       "problem,DE,PSO\nf1,0.5,-1234.5\n",
	"wide, no corner":            ";DE;PSO\nf1;0,5;-1234,5\n",
	"wide, title":                "Results, 2024, final\n\nName,DE,PSO\nf1,0.5,-1234.5\nMean,0.5,-1234.5\n",
	"wide, title, semis":         "Results, final;;\nName;DE;PSO\nf1;0,5;-1234,5\n",
	"wide, index, seeds":         ",function,seed,DE,PSO\n0,f1,1,0.5,-1234.5\n1,f1,2,,NA\n",
	"wide, remarks":              "problem,Optimum,DE,PSO,Remarks\nf1,0,0.5,-1234.5,checked\n",
	"transposed":                 "Algorithm,f1\nDE,0.5\nPSO,-1234.5\n",
	"wide, spread":               "problem\tDE\tPSO\nf1\t0.5 ± 0.1\t-1234.5±2\n",
	"Markdown":                   "| Function | DE | PSO |\n|:--|--:|--:|\n| f1 | **0.5** | −1.2345E+03 |\n",
	"LaTeX":                      "\\begin{tabular}{lrr}\n\\toprule\nFunction & DE & PSO \\\\ \\midrule\nf1 & $\\mathbf{5 \\times 10^{-1}}$ & $-1234.5 \\pm 2$ \\\\\n\\end{tabular}\n",
	"pasted":                     "Table 3. Results\nFunction DE PSO\nf1 5.0E−01 (4.5E+01) + −1.2345E+03 ± 2 ≈\nThe best results are in bold type.\n",
	"superscripts, ranks":        "Function\tDE\tPSO\nf1\t5 × 10⁻¹ (2)\t–1234.5† (1)\n",
	"R's write.table":            "\"DE\" \"PSO\"\n\"f1\" 0.5 -1234.5\n",
	"MultiIndex":                 "algorithm,DE,DE,PSO,PSO\n,mean,std,mean,std\nproblem,,,,\nf1,0.5,7,-1234.5,8\n",
	"groupby, agg":               ",,best,best\n,,mean,std\nalgorithm,problem,,\nDE,f1,0.5,7\nPSO,f1,-1234.5,8\n",
	"pivot_table":                ",best,best\nalgorithm,DE,PSO\nproblem,,\nf1,0.5,-1234.5\n",
	"merged cells":               "F,,DE,PSO\nf1,Best,0,-2000\n,Ave,0.5,-1234.5\n,Std,7,8\n,Rank,2,1\n",
	"statistic in label":         "Function,DE,PSO\nf1 Mean,0.5,-1234.5\nf1 Std,7,8\n",
	"SD in the next row":         "Function,DE,PSO\nf1,0.5,-1234.5\n,(7.1),(8.2)\n",
	"times beside":               "Function,DE,DE_time,PSO,time_PSO,p-value\nf1,0.5,7,-1234.5,8,0.01\n",
	"long summary":               "Algorithm,Function,Best,Worst,Mean,Std,Time (s)\nDE,f1,0,1,0.5,7,3\nPSO,f1,-2000,0,-1234.5,8,3\n",
	"corner names columns":       "Algorithm,DE,PSO\nf1,0.5,-1234.5\n",
	"transposed, unnamed":        ",f1\nDE,0.5\nPSO,-1234.5\n",
	"R's melt":                   "Var1,variable,value\nf1,DE,0.5\nf1,PSO,-1234.5\n",
	"numpy's repr":               "algorithm,problem,best\nDE,f1,np.float64(0.5)\nPSO,f1,[-1234.5]\n",
	"rows of marks":              "Function,DE,PSO\nf1,0.5,-1234.5\n+,,1\n-,,0\n≈,,0\n",
	"parts, one above the other": "F,,DE\nf1,Mean,0.5\nf1,Std,7\nF,,DE,PSO\nf1,Mean,0.5,-1234.5\nf1,Std,7,8\n",
	"glued names":                "Function,MeanDE,StdDE,PSOmean,PSOstd\nf1,0.5,7,-1234.5,8\n",
	"pasted statistics":          "Function DE PSO\nf1 Mean 0.5 -1234.5\nS.D. 7 8\n",
	"Portuguese":                 "Função;Algoritmo;Melhor;Média;Desvio Padrão;Tempo\nf1;DE;0;0,5;7;3\nf1;PSO;-2000;-1234,5;8;3\n",
	"optimum as f(x*)":           "Function,f(x*),n_peaks,DE,PSO\nf1,-2000.5,3,0.5,-1234.5\n",
	"error beside fitness":       "algorithm,problem,best_fit,f_global,error\nDE,f1,300.5,300,0.5\nPSO,f1,-934.5,300,-1234.5\n",
	"error for messages":         "optimizer_name,function,loss,error\nDE,f1,0.5,\nPSO,f1,-1234.5,\n",
	"wide log":                   "problem,generation,DE,PSO\nf1,1,9,9\nf1,2,0.5,3\nf1,3,,-1234.5\n",
}

func TestFormsOfOneTable(t *testing.T) {
	for name, text := range sameTable {
		records, err := parse(text, sheet.Detect)
		if diff := cmp.Diff([]string{"DE f1 0.5", "PSO f1 -1234.5"}, brief(records)); err != nil || diff != "" {
			t.Errorf("%s: error %v\n%s", name, err, diff)
		}
	}
}

func TestRunsWithoutAValueAreKept(t *testing.T) {
	records, err := parse(`algorithm,problem,dim,status,best,feasible,violation,evaluations_to_success,x
'=A,f,2,ok,1,TRUE,0,40,1;2
'=A,f,2.0,failed,,false,,,
B,f,2,ok,NaN,,,,
B,f,2,ok,-inf,,,,
B,f,2,ok,3,,0.2,,
B,f,2,ok,3,1,1e-9,,
`, sheet.Detect)
	want := []string{
		"=A f 1 dim 2 success", "=A f NaN dim 2 failed infeasible", "B f NaN dim 2", "B f NaN dim 2", "B f 3 dim 2 infeasible", "B f 3 dim 2",
	}
	if diff := cmp.Diff(want, brief(records)); err != nil || diff != "" {
		t.Errorf("error %v\n%s", err, diff)
	}
}

func TestDecimalMarkSettlesAmbiguity(t *testing.T) {
	for decimal, want := range map[sheet.Decimal]float64{sheet.Point: 1234, sheet.Comma: 1.234} {
		records, err := parse("problem\tDE\nf1\t1,234\n", decimal)
		if err != nil || records.Records[0].Best != want {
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
		header:                            "r.csv:1: there are no results",
		"algorithm,value,error\nDE,1,1\n": "--columns value=error",
		header + strings.Repeat("A", 201) + ",f1,1\n":      "has 201 characters, and the limit is 200",
		strings.Repeat("\n", sheet.MaxRows+1):              "more than the limit of 5000000 rows",
		"problem" + strings.Repeat(",A", sheet.MaxColumns): "more than the limit of 100000 columns",
		header + "\nDE,f1,fast\n":                          `r.csv:3: column 3 (best): "fast" is not a number`,
		header + "DE,f1,0x10\n":                            `"0x10" is not a number`,
		header + "DE,f1,1 2\n":                             `"1 2" is not a number`,
		header + ",f1,1\n":                                 `r.csv:2: column 1 (algorithm): "" is not a name`,
		header + "DE,f1,0,5\n":                             "r.csv:2: 4 cells under a header of 3",
		header + "DE,f1,1\nDE,f1\n":                        "r.csv:3: 2 cells under a header of 3",
		header + "DE,f1,1\n\"DE,f1,1\nA,f1,2\n":            "r.csv:3: 1 cells under a header of 3; is a quote left open",
		header + "DE,f1,\"1,234\"\n":                       `r.csv:2: "1,234" is ambiguous`,
		"problem;A;B\nf1;1.234;987\n":                      `r.csv:2: "1.234" is ambiguous`,
		"problem;A;B\nf1;1.5;2\nf2;1,5;2\n":                `r.csv:3: "1,5" has a decimal comma, but "1.5" on line 2`,
		"F,,A\nf1,Mean,1\nf1,Std,2\nf2,Maen,3\nf2,Std,4\n": `r.csv:4: these rows have "Std" but no "Mean"`,
		"problem,A,A\nf1,1,2\n":                            `r.csv:1: two columns are named "A"`,
		"problem,A,B\nf1,1,2,3\n":                          "r.csv:2: 4 cells under a header of 3",
		"problem,A,B\nf1,x,y\nf2,1,2\n":                    `r.csv:2: column 2 (A): "x" is not a number`,
		"algorithm,best,status\nA,1,maybe\n":               `"maybe" is not ok or failed`,
		"algorithm,best,dim\nA,1,-2\n":                     `"-2" is not a whole number`,
	} {
		if records, err := parse(text, sheet.Detect); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.80q: got %q, %v; want the error %q", text, brief(records), err, want)
		}
	}
}
