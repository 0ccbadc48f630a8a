package param_test

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/param"
)

func declare(given map[string]any) *param.Set {
	p := param.NewSet(given)
	population := p.Int("population", 50, 4, 1000, "")
	p.Require(p.Int("elite", 2, 0, 1000, "") < population, "elite", "must be below the population, %d", population)
	p.Float("f", 0.5, 0, math.Inf(1), "")
	p.Bool("restart", true, "")
	p.Choice("bounds", "clamp", []string{"clamp", "redraw"}, "")
	p.OptionalInt("memory", "5·D", 1, 99, "")
	return p
}

func TestValuesAreResolved(t *testing.T) {
	p := declare(map[string]any{"Population": 1e2, "f": int64(1), "bounds": "REDRAW"})
	want := map[string]any{"population": 100, "elite": 2, "f": 1.0, "restart": true, "bounds": "redraw"}
	if diff := cmp.Diff(want, p.Values()); diff != "" || p.Err() != nil {
		t.Errorf("%v\n%s", p.Err(), diff)
	}
}

func TestFaultsSayWhatIsAllowed(t *testing.T) {
	for want, given := range map[string]map[string]any{
		`unknown parameter "populaton"; did you mean "population"?`:                  {"populaton": 3, "f": -1},
		`parameter "population" must be a whole number from 4 to 1000, not 3`:        {"population": 3},
		`parameter "population" must be a whole number from 4 to 1000, not 7.5`:      {"population": 7.5},
		`parameter "memory" must be a whole number from 1 to 99, not the text "ten"`: {"memory": "ten"},
		`parameter "f" must be a number of at least 0, not NaN`:                      {"f": math.NaN()},
		`parameter "f" must be a number of at least 0, not +Inf`:                     {"f": math.Inf(1)},
		`parameter "restart" must be true or false, not 1`:                           {"restart": 1},
		`parameter "bounds" cannot be "clmap"; did you mean "clamp"?`:                {"bounds": "clmap"},
		`parameter "elite" must be below the population, 50`:                         {"elite": 50},
		`parameter "f" is given twice`:                                               {"f": 1, "F": 2},
	} {
		if err := declare(given).Err(); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestADefaultThatIsNotFiniteIsRefused(t *testing.T) {
	for _, fallback := range []float64{math.Inf(1), math.NaN()} {
		p := param.NewSet(nil)
		p.Float("limit", fallback, 0, math.Inf(1), "")
		if p.Err() == nil {
			t.Errorf("the default %v was accepted", fallback)
		}
	}
}
