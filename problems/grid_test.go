package problems_test

import (
	"fmt"
	"strconv"
	"testing"

	"reprise/numeric"
	"reprise/problems"
)

// The expected point is summed in whole numbers and parsed, as if a user had typed it.
func TestSteppedVariablesLandOnTheirDecimals(t *testing.T) {
	rand := numeric.NewStream(1)
	for range 20_000 {
		places := rand.IntN(20)
		decimal := func(units int) float64 {
			x, _ := strconv.ParseFloat(fmt.Sprintf("%de-%d", units, places), 64)
			return x
		}
		first, step, count := rand.IntN(2e9)>>rand.IntN(31)*(rand.IntN(3)-1), 1+rand.IntN(300), 1+rand.IntN(1000)
		v := problems.Variable{Min: decimal(first), Max: decimal(first + count*step), Step: decimal(step)}
		for _, k := range []int{0, rand.IntN(count), count} {
			want := decimal(first + k*step)
			near := numeric.Clamp(want+rand.Uniform(-0.4, 0.4)*v.Step, v.Min, v.Max)
			if got := v.At(near); got != want {
				t.Fatalf("%+v at %v gives %v, want %v", v, near, got, want)
			}
		}
	}
}

func TestGridsThatAreNotDecimal(t *testing.T) {
	for _, c := range []struct {
		v              problems.Variable
		position, want float64
	}{
		{problems.Variable{Max: 2, Step: 1.0 / 3}, 1.1, 1},
		{problems.Variable{Max: 1, Step: 0.1, BinaryGrid: true}, 0.3, 0.30000000000000004},
	} {
		if got := c.v.At(c.position); got != c.want {
			t.Errorf("%+v at %v gives %v, want %v", c.v, c.position, got, c.want)
		}
	}
}
