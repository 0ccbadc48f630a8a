package resultfile

import (
	"strings"
	"testing"

	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/tabular"
)

// doubtful has tables whose plainest reading is wrong, each with the flags that its question must offer.
var doubtful = map[string]string{
	"F,Sparsity,DE,PSO\nF1,0.25,11.5,12\nF2,0.75,310,420\nF3,0.1,7.5,9\n":                                            "--columns ignore=Sparsity",
	"F,Alpha,Beta,Gain\nF1,11.5,12,0.25\nF2,310,420,0.75\n":                                                          "--columns ignore=Gain",
	"F,Literature,DE,PSO\nF1,1.5,2.5,2\nF2,3,3,4.5\nF3,7.5,8,9\nF4,10,12,11\n":                                       "--columns ignore=Literature",
	"F,DE_keski,DE_hajonta,PSO_keski,PSO_hajonta\nF1,1.5,0.5,2.5,0.25\n":                                             "--columns value=DE_keski+PSO_keski",
	"F,DE,DE.1,PSO,PSO.1\nF1,1.5,0.5,2.5,0.25\n":                                                                     "--columns value=DE+PSO",
	"F,DE,PSO\nF1,1.5,2.5\nF1,7,0.5\nF2,30,40\nF2,2,1\n":                                                             "--where nth=1",
	"F,DE,PSO,GA\n" + strings.Repeat("F1,1,2,3\nF2,4,5,6\nF3,7,8,9\n", 2) + "F1,9,9,9.5\nF2,11,12,13\nF3,21,22,23\n": "--where nth=3",
	"F,DE,PSO\nF1,1.5,2.5\nF2,3,4\nUnimodal,9,7\nF3,5,6\nF4,7,8\n":                                                   "--where 'F!=Unimodal'",
	"F,DE,PSO\nwing,1.5,2.5\nbeam,3.5,4.5\nKeski,2.5,3.5\nmast,5,6\n":                                                "--where 'F!=Keski'",
	"F,DE,PSO\nF1,1.5,2.5\nF2,3,4\nF3,5,6\nOE,100%,0%\n":                                                             "--where 'F!=OE'",
	"Run,DE,PSO\n1,1.5,2.5\n2,3,1\n3,2,6\nHajonta,0.8,2.6\n":                                                         "--where 'Run!=Hajonta'",
	"Algorithm,Overshoot,ITAE\nDE,1.5,20\nPSO,2.5,10\n":                                                              "--columns value=ITAE",
	",DE,PSO\nTs,0.8,0.9\nTh,0.4,0.5\nBest cost,5885.3,6001.5\n":                                                     "--where '#1=Best cost'",
	"Table 2. Accuracy\n30 runs each\nF,DE,PSO\nF1,0.9,0.8\n":                                                        "--maximize",
	"Wilcoxon p-values\nF,DE,PSO\nF1,0.01,0.8\n":                                                                     "--minimize",
	"algorithm,problem,F1 score\nDE,f,0.9\n":                                                                         "--maximize",
	"algorithm,problem,direction,value\nDE,f,maximize,0.9\n":                                                         "--maximize",
	"algorithm,problem,fitness,error\nDE,f,5,1\nPSO,f,4,2\n":                                                         "--columns value=error",
}

func TestDoubtsAreAsked(t *testing.T) {
	for text, flags := range doubtful {
		_, err := parse(text, sheet.Detect)
		if err == nil || !strings.Contains(err.Error(), "\n  "+flags) {
			t.Errorf("%q: got %v, want a question with %s", text, err, flags)
		}
		followChoices(t, text, nil)
	}
}

func TestTablesFromPapers(t *testing.T) {
	writeAll(t, map[string]string{
		"halves.csv":   "F,DE,,F,DE\nF1,1.5,,F3,3.5\nF2,2.5,,,\n",
		"centred.csv":  "F,,DE\n,Best,1\nF1,Mean,1.5\n,Std,7\n,Best,2\nF2,Mean,2.5\n,Std,8\n",
		"design.csv":   "Algorithm,Ts,Th,f(x)\nDE,0.8,0.4,5885.5\nPSO,0.7,0.3,6001.5\n",
		"unnamed.csv":  "F,DE\nF1,1.5\n,7\nF2,2.5\n,8\n",
		"variants.csv": "F,DE_LS,DE_OBL,GA_LS,GA_OBL\nF1,1.5,2,3,4\n",
		"matlab.csv":   "Var1,Var2,Var3,Var4\nDE,F1,1,1.5\nDE,F1,2,0.5\nDE,F1,3,2.5\n",
		"swapped.csv":  "Name,DE,GA\nF1,1.5,2\nF2,1.5,2\nName,GA,DE\nF3,9.5,3\n",
		"clash.csv":    "F,DE,GA\nF1,1.5,2\nF,DE,PSO\nF1,9.5,3\n",
	})
	expectCells(t, "halves.csv", Options{}, "DE on F1: 1.5", "DE on F2: 2.5", "DE on F3: 3.5")
	expectCells(t, "centred.csv", Options{}, "DE on F1: 1.5", "DE on F2: 2.5")
	expectCells(t, "design.csv", Options{}, "DE on problem: 5885.5", "PSO on problem: 6001.5")
	expectCells(t, "variants.csv", Options{}, "DE_LS on F1: 1.5", "DE_OBL on F1: 2", "GA_LS on F1: 3", "GA_OBL on F1: 4")
	expectError(t, "clash.csv", Options{}, "clash.csv:3:")
	expectError(t, "swapped.csv", Options{}, `"GA" is not a number`)
	expectCells(t, "matlab.csv", Options{}, "DE on F1: 1.5 0.5 2.5")
	first, _ := tabular.ParseOptions(nil, []string{"nth=1"}, "", "")
	expectCells(t, "unnamed.csv", Options{Table: first}, "DE on F1: 1.5", "DE on F2: 2.5")
}

func TestProblemsNamedLikeSummaries(t *testing.T) {
	writeAll(t, map[string]string{
		"runs.csv":  "algorithm,problem,cost\nA,f,1\nA,f,2\nA,time,3\nA,time,4\nA,Average,2.5\n",
		"best.csv":  "algorithm,problem,best\nA,sum,1\nA,time,2\nA,rank,1\n",
		"means.csv": "algorithm,problem,mean\nA,f,1\nA,g,2\nA,Sum,3\n",
	})
	expectCells(t, "runs.csv", Options{}, "A on f: 1 2", "A on time: 3 4")
	expectCells(t, "best.csv", Options{}, "A on sum: 1", "A on time: 2")
	expectCells(t, "means.csv", Options{}, "A on f: 1", "A on g: 2")
}

func TestWhatNamesOfFilesSay(t *testing.T) {
	const table = "problem,DE,PSO\nF1,0.5,0.75\n"
	writeAll(t, map[string]string{
		"Median-HV.csv": table, "HV/r.csv": table, "std.csv": table, "hv_igd.csv": "algorithm,problem,IGD\nDE,F1,0.5\n",
		"named/cec2014.csv": table, "named/CEC17.csv": "problem,GA\nF1,2.5\n",
		"shaped/A_1_10.txt": strings.Repeat("9.5 8\n", 13) + "1 2\n", "shaped/B_1_10.txt": strings.Repeat("9.5 8\n", 15) + "1 2\n",
	})
	expectError(t, "Median-HV.csv", Options{}, "--maximize")
	expectError(t, "HV/r.csv", Options{}, "--maximize")
	expectError(t, "std.csv", Options{}, "not results")
	expectCells(t, "hv_igd.csv", Options{}, "DE on F1: 0.5")
	expectError(t, "named", Options{}, "F1 is from CEC 2014 here, but from CEC 2017")
	expectError(t, "shaped", Options{}, "compare each year's files apart")
}
