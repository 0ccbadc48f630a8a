package frame

import (
	"math"
	"math/rand/v2"
	"os"
	"testing"

	"reprise/internal/input/tomlfile"
)

func TestEveryJointIsInEquilibrium(t *testing.T) {
	data, err := os.ReadFile("../data/frame24.toml")
	if err != nil {
		t.Fatal(err)
	}
	file, err := tomlfile.Parse("frame24.toml", data)
	if err != nil {
		t.Fatal(err)
	}
	f := Read(file.Root())
	a, random := f.NewAnalyzer().(*analyzer), rand.New(rand.NewPCG(1, 2))
	for range 20 {
		var x []float64
		for _, v := range f.Variables() {
			x = append(x, v.Values[random.IntN(len(v.Values))])
		}
		a.Evaluate(x)
		net := make([][perJoint]float64, len(f.unknown))
		for i := range f.members {
			m := &f.members[i]
			axial, d := a.forces(m)
			along, across, sign := m.axes()
			net[m.from][along] += axial
			net[m.to][along] -= axial
			net[m.from][across] -= sign * d.c1 / m.span.length
			net[m.to][across] += sign * (d.c1 + 2*d.c2) / m.span.length
			net[m.from][turn] += d.c0
			net[m.to][turn] -= d.c0 + d.c1 + d.c2
		}
		for joint := f.lines; joint < len(net); joint++ {
			net[joint][sway] += f.lateral[joint]
			for _, left := range net[joint] {
				if !(math.Abs(left) < 1e-6) {
					t.Fatalf("joint %d is left with %v", joint, net[joint])
				}
			}
		}
	}
}

// Evaluate skips a member on the word of this bound.
func TestMostBendingIsABound(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 20_000 {
		d := diagram{random.NormFloat64(), 2 * random.NormFloat64(), float64(i%2) * 4 * random.NormFloat64()}
		c := capacity{section: 1, twisting: float64(random.IntN(2)) * (1 + random.Float64())}
		if exact, most := c.bending(d, 1+random.IntN(5), i%3 == 0), c.mostBending(d); exact > most*(1+1e-12) {
			t.Fatalf("%+v on %+v: the ratio %v is above its bound %v", d, c, exact, most)
		}
	}
}
