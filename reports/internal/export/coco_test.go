package export

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/internal/settings"
	"reprise/param"
	"reprise/problems"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/dataset/datasettest"
	"reprise/results"
)

func TestCOCO(t *testing.T) {
	t.Chdir(t.TempDir())
	shifted := bbobCell("shifted", 2, 80, nil, datasettest.Run(9, 1, 81))
	shifted.Settings.Problem.Shift = 0.1
	cells := []datasettest.Fixture{
		shifted,
		bbobCell("f1", 2, 80, map[string]any{"instance": 3}, datasettest.Run(50, 1, 88, 20, 80.5), results.Outcome{Failure: "panic", Evaluations: 1}),
		bbobCell("f1", 7, 80, map[string]any{"instance": 3}, datasettest.Run(1, 1, 80-1e-14)),
	}
	for i := range cells {
		cells[i].Algorithm = "Ann's"
	}
	data := datasettest.Store(t, "r.db", cells...)
	written, err := COCO("out", data)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"Left out: shifted.", "pass over f1 (D=7).", "All seeds share one", "1 run failed"} {
		if !strings.Contains(strings.Join(written.Warnings, "\n"), want) {
			t.Errorf("no %q in %q", want, written.Warnings)
		}
	}

	const header = "% f evaluations | g evaluations | best noise-free fitness - Fopt (8.000000000000e+01) + sum g_i+ | measured fitness | " +
		"best measured fitness or single-digit g-values\n"
	const two = header + "1 0 8 +8.800000000e+01 +8.800000000e+01\n20 0 0.5 +8.050000000e+01 +8.050000000e+01\n50 0 0.5 +8.050000000e+01 +8.050000000e+01\n" +
		header + "1 0 1e+308 +1.000000000e+308 +1.000000000e+308\n"
	const seven = header + "1 0 0 +8.000000000e+01 +8.000000000e+01\n"
	want := map[string]any{
		"ann-s/bbobexp_f1.info": `suite = 'bbob', funcId = 1, DIM = 2, Precision = 1.000e-08, algId = 'Ann′s', logger = 'bbob', data_format = 'bbob-new2'
% Ann′s, run by reprise
data_f1/bbobexp_f1_DIM2.dat, 3:50|0.5, 3:1|1e+308
suite = 'bbob', funcId = 1, DIM = 7, Precision = 1.000e-08, algId = 'Ann′s', logger = 'bbob', data_format = 'bbob-new2'
% Ann′s, run by reprise
data_f1/bbobexp_f1_DIM7.dat, 3:1|0
`,
		"ann-s/data_f1/bbobexp_f1_DIM2.dat": two, "ann-s/data_f1/bbobexp_f1_DIM2.tdat": two,
		"ann-s/data_f1/bbobexp_f1_DIM7.dat": seven, "ann-s/data_f1/bbobexp_f1_DIM7.tdat": seven,
	}
	if diff := cmp.Diff(want, exported(t)); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestTheInstanceOfASeedIsTheOneThatRan(t *testing.T) {
	definition, _ := problems.Lookup("bbob-f01")
	fromSeed := map[string]any{"instance_from_seed": true}
	ran, _ := definition.Build(2, param.NewSet(fromSeed))
	p := dataset.Problem{Problem: settings.Problem{Name: "bbob-f01", Optimum: new(0.0), Params: fromSeed}}
	for _, seed := range []uint64{0, 7, 200_000, 200_001, 1 << 60} {
		named, err := definition.Build(2, param.NewSet(map[string]any{"instance": int64(p.Instance(seed))}))
		if err != nil {
			t.Fatal(err)
		}
		values, err := ran.Evaluate(t.Context(), seed, named.Optimum.X)
		if err != nil || values[0].Objective != 0 {
			t.Errorf("seed %d did not run on instance %d: %v, %v", seed, p.Instance(seed), values, err)
		}
	}
}
