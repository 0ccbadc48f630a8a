package structures

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"reprise/internal/structures/model"
)

// twoBars is a 3-4-5 arch under a load at its crown.
const twoBars = `name = "arch"
nodes = [[0, 0], [80, 0],
  [40, 30]]
supports = [1, 2]
[material]
E = 29000
density = 0.25
[limits]
tension = 20
compression = 10
displacement = 0.1
[areas]
min = 0
max = 10
[[load_case]]
loads = [{ nodes = [3], force = [0, -12] }]
[[group]]
members = [[1, 3]]
[[group]]
members = [[2, 3]]
`

// edited returns text with each old string replaced, once, by the one after it.
func edited(t testing.TB, text string, pairs ...string) string {
	t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if !strings.Contains(text, pairs[i]) {
			t.Fatalf("the file has no %q", pairs[i])
		}
		text = strings.Replace(text, pairs[i], pairs[i+1], 1)
	}
	return text
}

func mustRead(t testing.TB, text string) *Structure {
	t.Helper()
	s, err := Read("test.toml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func wantClose(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance*max(1, math.Abs(want))) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func TestTwoBarsMatchTheClosedForm(t *testing.T) {
	// Each bar carries P/(2 sin θ) = 10, and the crown drops P·L/(2·E·A·sin²θ).
	r := mustRead(t, twoBars).NewAnalyzer().Respond([]float64{0.5, 0.5})
	wantClose(t, "weight", r.Weight, 12.5, 1e-15)
	wantClose(t, "stress", r.Strength.Checks[0].Value, -20, 1e-14)
	wantClose(t, "drop", r.Movement[0].Checks[1].Value, -12*50/(2*29000*0.5*0.36), 1e-14)
	wantClose(t, "violation", r.Violation, 1, 1e-14)
	wantClose(t, "excess", r.Excess, 2, 1e-14)
}

func TestBucklingRuleOnBothSidesOfCc(t *testing.T) {
	text := edited(t, twoBars, "density", "yield = 36\ndensity", "tension = 20\ncompression = 10",
		"stress_rule = 'AISC-ASD-1989'\nradius_of_gyration = { factor = 0.5, exponent = 1 }")
	r := mustRead(t, text).NewAnalyzer().Respond([]float64{1, 0.5}) // L/r is 100 and 200
	// AISC's table of allowable compression for 36 ksi steel gives 12.98 and 3.73.
	wantDigits(t, "inelastic", r.Strength.Checks[0].Lower, "-12.98")
	wantDigits(t, "elastic", r.Strength.Checks[1].Lower, "-3.73")
	wantDigits(t, "tension", r.Strength.Checks[0].Upper, "21.600")
}

func TestAMechanismIsInfeasibleAndNoLighterOneLooksBetter(t *testing.T) {
	analyzer := mustRead(t, twoBars).NewAnalyzer()
	var charges []float64
	for _, x := range [][]float64{{10, 0}, {0, 1}, {0, 0}} {
		r := analyzer.Respond(x)
		if r.Violation != model.MechanismViolation || !strings.HasPrefix(r.Mechanism, "node 3 can move") {
			t.Errorf("%v: %v, %q", x, r.Violation, r.Mechanism)
		}
		charges = append(charges, r.Excess*max(1, r.Weight))
	}
	wantClose(t, "the charge on no members", charges[2], charges[0], 1e-12)
	if o := analyzer.Evaluate([]float64{2, 2}); o.Violation != 0 {
		t.Errorf("after a mechanism: %+v", o)
	}
}

// A lattice is a random stable truss: each node is tied to earlier ones, to at
// least as many as it has coordinates.
type lattice struct {
	nodes, forces [][]float64
	members       [][2]int
	areas         []float64
}

func randomLattice(r *rand.Rand) (l lattice) {
	dim := 2 + r.IntN(2)
	vector := func() (v []float64) {
		for range dim {
			v = append(v, 10*r.NormFloat64())
		}
		return v
	}
	for node := range dim + 3 + r.IntN(20) {
		l.nodes, l.forces = append(l.nodes, vector()), append(l.forces, vector())
		if node <= dim {
			continue // a support
		}
		for _, other := range r.Perm(node)[:dim+1] {
			l.members, l.areas = append(l.members, [2]int{other, node}), append(l.areas, 1+r.Float64())
		}
	}
	return l
}

// respond analyses the lattice with its nodes renumbered, its members reversed
// where that lowers their numbers, and its lengths and areas scaled.
func (l lattice) respond(t *testing.T, number []int, length, area float64) model.Response {
	list := func(v []float64, scale float64) string {
		var parts []string
		for _, value := range v {
			parts = append(parts, fmt.Sprint(value*scale))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	}
	nodes := make([]string, len(l.nodes))
	var supports, loads, groups []string
	for node, at := range l.nodes {
		nodes[number[node]] = list(at, length)
		loads = append(loads, fmt.Sprintf("{ nodes = [%d], force = %s }", number[node]+1, list(l.forces[node], 1)))
		if node <= len(at) {
			supports = append(supports, fmt.Sprint(number[node]+1))
		}
	}
	var x []float64
	for i, m := range l.members {
		a, b := number[m[0]]+1, number[m[1]]+1
		groups, x = append(groups, fmt.Sprintf("{ members = [[%d, %d]] }", min(a, b), max(a, b))), append(x, area*l.areas[i])
	}
	join := func(parts []string) string { return strings.Join(parts, ", ") }
	return mustRead(t, fmt.Sprintf(`nodes = [%s]
		supports = [%s]
		load_case = [{ loads = [%s] }]
		group = [%s]
		material = { E = 1000, density = 1 }
		limits = { tension = 9, compression = 5, displacement = 1 }
		areas = { min = 1, max = 2 }`, join(nodes), join(supports), join(loads), join(groups))).NewAnalyzer().Respond(x)
}

func TestEquilibriumScalingAndRenumbering(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 30 {
		l := randomLattice(random)
		identity := make([]int, len(l.nodes))
		for i := range identity {
			identity[i] = i
		}
		r := l.respond(t, identity, 1, 1)
		l.checkEquilibrium(t, r)

		renumbered, scaled := l.respond(t, random.Perm(len(l.nodes)), 1, 1), l.respond(t, identity, 3, 5)
		for i, c := range r.Strength.Checks {
			wantClose(t, "stress after renumbering", renumbered.Strength.Checks[i].Value, c.Value, 1e-8)
			wantClose(t, "stress after scaling", scaled.Strength.Checks[i].Value, c.Value/5, 1e-8)
		}
		movement := r.Movement[0].Worst().Value
		wantClose(t, "displacement after renumbering", renumbered.Movement[0].Worst().Value, movement, 1e-8)
		wantClose(t, "displacement after scaling", scaled.Movement[0].Worst().Value, movement*3/5, 1e-8)
		wantClose(t, "weight after scaling", scaled.Weight, 15*r.Weight, 1e-12)
		wantClose(t, "violation", r.Violation, max(0, r.Governing().Ratio-1), 1e-11)
	}
}

func (l lattice) checkEquilibrium(t *testing.T, r model.Response) {
	dim := len(l.nodes[0])
	net := make([][3]float64, len(l.nodes))
	for i, m := range l.members {
		from, to, length := l.nodes[m[0]], l.nodes[m[1]], 0.0
		for axis := range dim {
			length = math.Hypot(length, to[axis]-from[axis])
		}
		for axis := range dim {
			pull := r.Strength.Checks[i].Value * l.areas[i] * (to[axis] - from[axis]) / length
			net[m[0]][axis] += pull
			net[m[1]][axis] -= pull
		}
	}
	for node := dim + 1; node < len(l.nodes); node++ {
		for axis, force := range l.forces[node] {
			wantClose(t, "the members' force on a node", net[node][axis], -force, 1e-8)
		}
	}
}
