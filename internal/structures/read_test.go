package structures

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestBadStructuresAreRefusedWithTheirPlace(t *testing.T) {
	for _, c := range []struct{ text, old, new, want string }{
		{twoBars, "[[2, 3]]", "[[2, 4]]", ":20: group 2: there is no node 4; they are numbered 1 to 3"},
		{twoBars, "[[2, 3]]", "[[0, 3]]", ":20: group 2: there is no node 0"},
		{twoBars, "[[2, 3]]", "[[3, 3]]", ":20: group 2: member [3, 3] has zero length"},
		{twoBars, "[40, 30]", "[80, 0]", ":20: group 2: member [2, 3] has zero length"},
		{twoBars, "[[2, 3]]", "[[3, 1]]", ":20: group 2: member [3, 1] is already in group 1"},
		{twoBars, "[[2, 3]]", "[2, 3]", ":20: group 2: a member is a pair of nodes"},
		{twoBars, "[40, 30]", "[40, 0]", ":3: the truss is unstable: node 3 can move in y"},
		{twoBars, "[40, 30]", "[40, 30],\n[9, 9]", ":4: the truss is unstable: no member reaches node 4"},
		{twoBars, "supports = [1, 2]", "supports = [1]", "the truss is unstable"},
		{twoBars, "supports = [1, 2]", "supports = [1, 1]", ":4: supports: node 1 is listed twice"},
		{twoBars, "supports = [1, 2]", "supports = [1, 2, 3]", ":4: every node is a support"},
		{twoBars, "[40, 30]", "[40, 30, 0]", ":3: node 3 has 3 coordinates, but node 1 has 2"},
		{twoBars, "[40, 30]", "[40, nan]", ":3: node 3: \"nodes\" must be a finite number"},
		{twoBars, "29000", "-1", `:6: "E" must be positive`},
		{twoBars, "density", "densty", `:7: unknown key "densty"; did you mean "density"?`},
		{twoBars, "compression = 10", "", ":17: group 1: no allowable compression"},
		{twoBars, "displacement = 0.1", "displacement_axes = 'y'", `:8: "displacement" is missing`},
		{twoBars, "[areas]", "displacement_axes = 'z'\n[areas]", `:12: displacement_axes must be letters from "xy"`},
		{twoBars, "[areas]", "stress_rule = 'aisc-asd-1989'\n[areas]", ":12: this stress_rule needs radius_of_gyration"},
		{twoBars, "min = 0", "min = 11", ":13: the least area, 11, is above the greatest, 10"},
		{twoBars, "min = 0", "set = [1]", ":12: [areas] needs either min and max, or set"},
		{twoBars, "[0, -12]", "[0, 0, -12]", ":16: load case 1: a force needs 2 components"},
		{twoBars, "nodes = [3]", "nodes = [7]", ":16: load case 1: there is no node 7"},
		{twoBars, "[40, 30]", strings.Repeat("[1, 1],", 5000), `:2: "nodes" has 5002 entries; the limit is 5000`},
		{portal, `"W24"`, `"W24X56"`, `:12: group 2: unknown section "W24X56"; did you mean "W24X55"?`},
		{portal, "lines = [1, 2]", "lines = [1]", ":5: the column, story 1, line 2 is in no group"},
		{portal, "lines = [1, 2]", "lines = [1, 3]", ":7: group 1: there is no column line 3"},
		{portal, "\"beams\"\nbays", "\"columns\"\nlines", ":9: group 2: the column, story 1, line 1 is already in group 1"},
		{portal, "line = 1", "line = 1\nto_story = 2", ":15: lateral load 1: there is no story 2"},
		{portal, "[240]", "[0]", `:3: "bays" must be positive`},
		{portal, `"in"`, `"yd"`, `:1: "length" cannot be "yd"`},
		{portal, `"ksi"`, `"MPa"`, ":2: Fy is 5.221 ksi"},
		{portal, "limits =", "design = { beam_unbraced_fraction = 0.4 }\nlimits =", ":4: \"beam_unbraced_fraction\" must divide"},
		{"seeds = 3", "", "", ": this is not a structure file"},
	} {
		_, err := Read("my.toml", []byte(edited(t, c.text, c.old, c.new)))
		if err == nil || !strings.HasPrefix(err.Error(), "my.toml") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("with %.40q: %v\nwant %s", c.new, err, c.want)
		}
	}
}

func TestADenseTrussIsRefusedBeforeItIsSolved(t *testing.T) {
	const n = 1500
	var nodes, members strings.Builder
	random := rand.New(rand.NewPCG(1, 2))
	for i := range n {
		fmt.Fprintf(&nodes, ", [%d, %d]", 100+i, i*i%97)
		for _, j := range random.Perm(i)[:min(i, 3)] {
			fmt.Fprintf(&members, ", [%d, %d]", i+4, j+4)
		}
	}
	_, err := Read("big.toml", []byte(edited(t, twoBars, "[40, 30]", "[40, 30]"+nodes.String(), "[2, 3]", "[2, 3]"+members.String())))
	if err == nil || !strings.Contains(err.Error(), "too densely connected") {
		t.Error(err)
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	want := mustRead(t, twoBars).NewAnalyzer().Evaluate([]float64{1, 2})
	utf16 := "\xff\xfe" + strings.Join(strings.Split(twoBars, ""), "\x00") + "\x00"
	for _, text := range []string{"\uFEFF" + twoBars, strings.ReplaceAll(twoBars, "\n", "\r\n"), strings.ToUpper(twoBars), utf16} {
		if got := mustRead(t, text).NewAnalyzer().Evaluate([]float64{1, 2}); got != want {
			t.Errorf("%.20q: %+v, want %+v", text, got, want)
		}
	}
}

// FuzzRead checks that a file is either refused by name or can be analysed.
func FuzzRead(f *testing.F) {
	f.Add([]byte(twoBars))
	f.Add([]byte(portal))
	for _, name := range []string{"truss11", "truss25", "frame15"} {
		text, _ := File(name)
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := Read("fuzz.toml", data)
		if err != nil {
			if !strings.HasPrefix(err.Error(), "fuzz.toml") {
				t.Errorf("no place in %q", err)
			}
			return
		}
		var least, most []float64
		for _, v := range s.Variables() {
			if len(v.Values) > 0 {
				v.Min, v.Max = v.Values[0], v.Values[len(v.Values)-1]
			}
			least, most = append(least, v.Min), append(most, v.Max)
		}
		for _, x := range [][]float64{least, most} {
			if r := s.NewAnalyzer().Respond(x); !(r.Weight >= 0) || r.Violation < 0 {
				t.Errorf("%v: %+v", x, r.Outcome)
			}
		}
	})
}
