package manifest_test

import (
	"strings"
	"testing"

	"reprise/internal/manifest"
	"reprise/internal/settings"
)

func TestAMistypedLineIsWrittenOut(t *testing.T) {
	for typed, meant := range map[string]string{
		`// my study`:                         `# my study`,
		`% Ann's study`:                       `# Ann's study`,
		`seeds = 3 // few`:                    `seeds = 3 # few`,
		`params = { "f": 0.5 }`:               `params = { "f" = 0.5 }`,
		`params = {f: 0,5, cr: .9}`:           `params = {f = 0.5, cr = 0.9}`,
		`seeds: 30`:                           `seeds = 30`,
		`seeds 30`:                            `seeds = 30`,
		`seeds = 30;`:                         `seeds = 30`,
		`seeds = 30,`:                         `seeds = 30`,
		`params = { f = 0,5 }`:                `params = { f = 0.5 }`,
		`params = { f = 0,125, cr = 1 }`:      `params = { f = 0.125, cr = 1 }`,
		`tolerance = 1,5e-4`:                  `tolerance = 1.5e-4`,
		`evaluations = 10^4`:                  `evaluations = 1e4`,
		`evaluations = 3 * 10**5`:             `evaluations = 3e5`,
		`budget = {tolerance = 10^(-8)}`:      `budget = {tolerance = 1e-8}`,
		`evaluations = 500*30`:                `evaluations = 15000`,
		`evaluations = 10000*D`:               `evaluations_per_dim = 10000`,
		`evaluations = 50k`:                   `evaluations = 50_000`,
		`evaluations = 10,000`:                `evaluations = 10_000`,
		`evaluations = 12,500 # all`:          `evaluations = 12_500`,
		`evaluations = 1 000 000`:             `evaluations = 1_000_000`,
		`evaluations = 1.000.000`:             `evaluations = 1_000_000`,
		`budget = { evaluations = 10,000 }`:   `budget = { evaluations = 10_000 }`,
		`stop_on_success = True`:              `stop_on_success = true`,
		`x = { dim = [10,100], a = FALSE }`:   `x = { dim = [10,100], a = false }`,
		`seeds = 1..30`:                       `seeds = { from = 1, to = 30 }`,
		`seeds = [1:30]`:                      `seeds = { from = 1, to = 30 }`,
		`seeds = range(1, 31)`:                `seeds = { from = 1, to = 30 }`,
		`sweep = { instance = 1-3 }`:          `sweep = { instance = [1, 2, 3] }`,
		`dim = 10,30`:                         `dim = [10,30]`,
		`dim = (10, 30)`:                      `dim = [10, 30]`,
		`dim = [10 30 50]`:                    `dim = [10, 30, 50]`,
		`params = [f = 0.5]`:                  `params = { f = 0.5 }`,
		`algorithms = [de, pso, nelder-mead]`: `algorithms = ["de", "pso", "nelder-mead"]`,
		`algorithms = de, pso`:                `algorithms = ["de", "pso"]`,
		`algorithms = [“de”]`:                 `algorithms = ["de"]`,
		`title = My study, again`:             `title = "My study, again"`,
		`title = "$\alpha$"`:                  `title = '$\alpha$'`,
		`file = "C:\Users\ann\truss.toml"`:    `file = "C:/Users/ann/truss.toml"`,
		`algorithms = ["de", "pso"`:           `algorithms = ["de", "pso"]`,
		`algorithms = ["de" "pso"]`:           `algorithms = ["de", "pso"]`,
		`algorithms = ["de, "pso"]`:           `algorithms = ["de", "pso"]`,
		`algorithms = [{ name = "de" ]`:       `algorithms = [{ name = "de" } ]`,
		`budget = { evaluations = 100`:        `budget = { evaluations = 100 }`,
		`name = "de`:                          `name = "de"`,
		`[[algorithms]`:                       `[[algorithms]]`,
	} {
		for _, rest := range []string{"", "\n", "\n\n# next\nquick_seeds = 2\n", "\n[gate]\n"} {
			_, err := parse("description = 'x'\n" + typed + rest)
			if err == nil || !strings.HasPrefix(err.Error(), "study.toml:2: ") || !strings.HasSuffix(err.Error(), "; write: "+meant) {
				t.Errorf("%q: got %v, want %s", typed+rest, err, meant)
			}
		}
	}
}

func TestAMisplacedKeyIsToldItsPlace(t *testing.T) {
	const de, sphere, budget = "algorithms = ['de']\n", "problems = ['sphere']\n", "budget = { evaluations = 100 }\n"
	for _, c := range [][3]string{
		{de + sphere + "[[algorithms]]\nname = 'pso'", ":3:", "line 1 lists the algorithms already"},
		{"[algorithms]\nname = 'de'\n[algorithms]\nname = 'pso'", ":1:", "write: [[algorithms]]"},
		{"[[problems]]\nname = 'sphere'\n[problems]\nname = 'branin'", ":3:", "write: [[problems]]"},
		{"[[problems]]\nname = 'sphere'\nname = 'branin'", ":3:", "given on line 2 too"},
		{budget + "[budget]\ntolerance = 1", ":2:", "all its keys in one place"},
		{"algorithms = [\n'de'\n'pso',\n]", ":2:", "write: 'de',"},
		{de + sphere + "[[budget]]\nevaluations = 5", ":3:", "[budget]"},
		{de + sphere + "budget = 1000", ":3:", "budget = { evaluations = 1000 }"},
		{de + "problems = [{ name = 'sphere', budget = 5e4 }]", ":2:", "budget = { evaluations = 50000 }"},
		{de + sphere + "evaluations = 1000", ":3:", "budget = { evaluations = 1000 }"},
		{de + sphere + "MaxIter = 500", ":3:", "budget = { iterations = 500 }"},
		{de + sphere + "[budget]\nmax_fes = 500", ":4:", "write: evaluations = 500"},
		{de + sphere + "budget = { evaluations = '500' }", ":3:", "remove the quotes"},
		{de + sphere + budget + "runs = 10", ":4:", "seeds = 10"},
		{de + sphere + "[budget]\nn_runs = 10", ":4:", "seeds = 10"},
		{de + sphere + budget + "dim = 10", ":4:", `{ name = "sphere", dim = 10 }`},
		{de + sphere + budget + "Dimensions = [10, 30]", ":4:", `dim = [10, 30] }`},
		{de + sphere + budget + "pop_size = 40", ":4:", "params = { population = 40 }"},
		{de + budget + "[[problems]]\nname = 'sphere'\ndimension = 5", ":5:", "write: dim = 5"},
		{de + budget + "[[problems]]\nname = 'sphere'\nbounds = [-5, 5]", ":5:", "params = { lower = -5, upper = 5 }"},
		{de + budget + "[[problems]]\nname = 'sphere'\nlower = -2", ":5:", "put it in params"},
		{de + budget + "[[problems]]\nname = 'bbob-f01'\ninstance = 2", ":5:", "put it in params"},
		{de + budget + "[[problems]]\nname = 'bbob-f01'\nlb = 2", ":5:", "its own bounds"},
		{de + budget + "[[problems]]\nminimize = 'x'\nbounds = [0, 2]", ":5:", "min = 0, max = 2"},
		{de + budget + "[[problems]]\n" + `file = "models\truss.toml"`, ":4:", `write: "models/truss.toml"`},
		{sphere + budget + "[[algorithms]]\n" + `command = ["bin\run.exe"]`, ":4:", `write: "bin/run.exe"`},
	} {
		_, err := parse(c[0])
		if err == nil || !strings.HasPrefix(err.Error(), "study.toml"+c[1]) || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%q: got %v, want %s %s", c[0], err, c[1], c[2])
		}
	}
}

func TestAPointForThousandsIsDoubted(t *testing.T) {
	e, err := parse("algorithms = ['de']\nproblems = ['branin']\nbudget = { evaluations = 100.000 }")
	if err != nil || len(e.Warnings) != 1 || e.Warnings[0] != "study.toml:3: 100.000 is read as 100; for thousands write: evaluations = 100_000" {
		t.Errorf("got %v, %v", e, err)
	}
}

func FuzzMistakes(f *testing.F) {
	f.Add("a = [1..3, 'x\nb: True")
	f.Add("[a]\n[a]\n\"\\")
	f.Fuzz(func(t *testing.T, text string) {
		_, _, _, err := manifest.Heading(settings.Source{Ref: "study.toml", Text: text})
		if err != nil && !strings.HasPrefix(err.Error(), "study.toml") {
			t.Errorf("%v does not name the file", err)
		}
	})
}
