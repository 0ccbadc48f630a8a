package competition_test

import (
	"slices"
	"strings"
	"testing"

	"reprise/internal/competition"
)

func TestCheckpointsAreThoseOfTheRules(t *testing.T) {
	for _, test := range []struct {
		c    *competition.Competition
		dim  int
		want []int
	}{
		{competition.CEC2017, 30, []int{3000, 6000, 9000, 15000, 30000, 60000, 90000, 120000, 150000, 180000, 210000, 240000, 270000, 300000}},
		{competition.CEC2022, 10, []int{200, 316, 502, 796, 1261, 2000, 3169, 5023, 7962, 12619, 20000, 31697, 50237, 79621, 126191, 200000}},
		{competition.CEC2022, 20, []int{125, 227, 414, 754, 1373, 2500, 4551, 8286, 15085, 27464, 50000, 91028, 165722, 301708, 549280, 1000000}},
	} {
		if got := test.c.Checkpoints(test.c.Evaluations(test.dim), test.dim); !slices.Equal(got, test.want) {
			t.Errorf("%s in %d variables: got %v, want %v", test.c.Name, test.dim, got, test.want)
		}
	}
}

func TestEveryInstanceHasOneSum(t *testing.T) {
	for _, c := range competition.All {
		for _, f := range c.Functions() {
			for _, dim := range f.Dims() {
				if file := (competition.Instance{Function: f, Dim: dim}).File(); strings.Count(competition.Sums, file) != 1 {
					t.Errorf("%s has no sum, or several", file)
				}
			}
		}
	}
}
