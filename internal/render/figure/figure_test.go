package figure

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"flag"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

var gallery = flag.String("gallery", "", "write the sample figures to this folder")

func render(t testing.TB, f Figure, format Format) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := f.Draw().Write(&b, format); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

func TestEveryKindIsRepeatableAndSmall(t *testing.T) {
	for _, f := range samples() {
		for _, format := range Formats() {
			name, first := f.ID+format.Ext(), render(t, f, format)
			if !bytes.Equal(first, render(t, f, format)) {
				t.Errorf("%s differs when made twice", name)
			}
			if len(first) > 300<<10 {
				t.Errorf("%s takes %d bytes", name, len(first))
			}
			if *gallery != "" {
				if err := os.WriteFile(filepath.Join(*gallery, name), first, 0o666); err != nil {
					t.Fatal(err)
				}
			}
		}
	}
}

func BenchmarkWrite(b *testing.B) {
	for _, f := range samples() {
		for _, format := range Formats() {
			b.Run(f.ID+format.Ext(), func(b *testing.B) {
				for b.Loop() {
					render(b, f, format)
				}
			})
		}
	}
}

// labels returns the text in an SVG file, which must be well formed.
func labels(t rapid.TB, svg []byte) []string {
	var texts []string
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		} else if err != nil {
			t.Fatalf("%v in\n%s", err, svg)
		}
		if text, ok := token.(xml.CharData); ok {
			texts = append(texts, string(text))
		}
	}
}

func TestLabelsStayAsTyped(t *testing.T) {
	grid := sampleCurves()[0]
	if !slices.Contains(labels(t, render(t, grid, SVG)), hostileLabel) {
		t.Error("the SVG has lost the label")
	}
	if _, err := exec.LookPath("pdftotext"); err != nil && os.Getenv("CI") == "" {
		t.Skip("pdftotext is not installed")
	}
	reader := exec.Command("pdftotext", "-", "-")
	reader.Stdin = bytes.NewReader(render(t, grid, PDF))
	out, err := reader.CombinedOutput()
	if err != nil || !bytes.Contains(out, []byte(hostileLabel)) || !bytes.Contains(out, []byte("β = ±√2")) {
		t.Errorf("%v; the PDF reads\n%s", err, out)
	}
}

func TestNoLabelsOverlap(t *testing.T) {
	for _, f := range samples() {
		var seen []label
		for _, m := range f.Draw().marks {
			l, ok := m.(label)
			if !ok || l.angle == 45 {
				continue
			}
			for _, other := range seen {
				if l.bounds().grown(-0.1).overlaps(other.bounds()) {
					t.Errorf("%s: %q overlaps %q", f.ID, l.text, other.text)
				}
			}
			seen = append(seen, l)
		}
	}
}

func TestLogAxis(t *testing.T) {
	lowest := func(s scale) string { n := s.ticks(200, false)[0].label; return n.text + n.exponent }
	s := newScale(Axis{Log: true}, []float64{1, 1e-3, 0}, []float64{-1})
	if !s.log || lowest(s) != "0" || !(0 < s.share(0) && s.share(0) < s.share(1e-3)) {
		t.Errorf("zero is not on a labelled floor: %+v", s)
	}
	s = newScale(Axis{Log: true, Floor: 1e-8}, []float64{1, 1e-12, -1}, nil)
	if lowest(s) != "≤10−8" || s.share(1e-12) != s.share(-1) {
		t.Errorf("the given floor is not kept: %+v", s)
	}
	s = newScale(Axis{Log: true}, []float64{-1, -3}, nil)
	if s.log {
		t.Error("negative values are on a logarithmic axis")
	}
}

func TestTicksTellTheirValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := math.Pow10(rapid.IntRange(-30, 30).Draw(t, "exponent"))
		lo := size * float64(rapid.IntRange(-1e6, 1e6).Draw(t, "from"))
		hi := lo + size*rapid.Float64Range(0.01, 1e6).Draw(t, "width")
		s := newScale(Axis{Log: rapid.Bool().Draw(t, "log")}, []float64{lo, hi}, nil)
		ticks := slices.DeleteFunc(s.ticks(150, false), tick.minor)
		if len(ticks) < 2 {
			t.Fatalf("too few ticks: %v", ticks)
		}
		for _, tick := range ticks {
			text := tick.label.text
			if tick.label.exponent != "" {
				text = cmp.Or(strings.TrimSuffix(strings.TrimSuffix(text, "10"), "×"), "1") + "e" + tick.label.exponent
			}
			v, err := strconv.ParseFloat(strings.NewReplacer("−", "-", ",", "").Replace(text), 64)
			if err != nil || math.Abs(s.share(v)-tick.share) > 1e-4 {
				t.Fatalf("%v is not where its label says", tick)
			}
		}
	})
}

func TestOnlyTheMiddlePairGetsABar(t *testing.T) {
	c := CriticalDifference{[]string{"a", "b", "c", "d"}, []float64{1.62, 2.54, 2.56, 3.28}, alikePairs(4, [2]int{2, 1})}
	if got := c.ties(c.ranked()); !slices.Equal(got, []tie{{first: 1, last: 2}}) {
		t.Errorf("got %v", got)
	}
	i := slices.IndexFunc(Figure{Plot: c}.Draw().marks, func(m mark) bool {
		s, ok := m.(shape)
		return ok && s.pen.width == barPen.width && s.paths[0][0].distance(s.paths[0][1]) > 5 && s.paths[0][0].y < 10
	})
	if i < 0 {
		t.Error("the bar cannot be seen")
	}
}

func TestTiesJoinExactlyThePairsThatAreAlike(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const n = 6
		c := CriticalDifference{make([]string, n), []float64{1, 2, 3, 4, 5, 6}, rapid.SliceOfN(rapid.SliceOfN(rapid.Bool(), n, n), n, n).Draw(t, "matrix")}
		ties := c.ties(c.ranked())
		for b := range n {
			for a := range b {
				joined := slices.ContainsFunc(ties, func(t tie) bool {
					return t.first == a && t.last == b || !t.pair && t.first <= a && b <= t.last
				})
				if joined != (c.NotSignificant[a][b] || c.NotSignificant[b][a]) {
					t.Fatalf("%d and %d: joined is %v in %v", a, b, joined, ties)
				}
			}
		}
	})
}

func TestBoxSummary(t *testing.T) {
	// The quartiles lie at positions 2.25 and 6.75, counted from 0.
	got := summarize([]float64{1, 2, 3, 4, 5, 6, 7, 8, 9, 30})
	if want := (summary{1, 3.25, 5.5, 7.75, 9, []float64{30}}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestContourOfABowlIsACircularHole(t *testing.T) {
	area := 0.0
	for _, outline := range Sample(math.Hypot, -2, 2, -2, 2, 81).region(1) {
		for i, p := range outline {
			q := outline[(i+1)%len(outline)]
			area += (p.x*q.y - q.x*p.y) / 2
		}
	}
	if want := 16 - math.Pi; math.Abs(math.Abs(area)-want) > 0.01 {
		t.Errorf("area %v, want %v", area, want)
	}
}

func TestThinningKeepsASpike(t *testing.T) {
	curve := make([]point, 100000)
	for i := range curve {
		curve[i].x = float64(i) / 300
	}
	curve[54321].y = 40
	if got := thin(curve); len(got) > 8 || !slices.Contains(got, curve[54321]) {
		t.Errorf("got %v", got)
	}
}

func TestAnyDataDrawsAPageOfSaneSize(t *testing.T) {
	value := rapid.SampledFrom([]float64{0, 1, 1, 1 + 1e-15, -3, 0.5, 1e-9, 5e-324, 1e17, math.MaxFloat64, -math.MaxFloat64, math.NaN(), math.Inf(1), math.Inf(-1)})
	rapid.Check(t, func(t *rapid.T) {
		values := func() []float64 { return rapid.SliceOfN(value, 0, 4).Draw(t, "values") }
		index := func() int { return rapid.IntRange(-1, 3).Draw(t, "index") }
		name := rapid.SampledFrom([]string{"", " ", hostileLabel, "中\x00\xff😀\n", strings.Repeat("long", 30)}).Draw(t, "name")
		axis := func() Axis {
			return Axis{name, index() > 0, at(values(), 2), at(values(), 2), at(values(), 2), slices.Repeat([]string{name}, max(0, index()-1))}
		}
		series := func() Series {
			return Series{name, values(), values(), values(), values(), Style(index()), index() > 2}
		}
		grid := Grid{[]float64{0, 1, 2}, []float64{0, 1, 2}, [][]float64{values(), values(), values()}}
		if index() > 1 {
			grid.X, grid.Y = values(), values()
		}
		for _, plot := range []Plot{
			nil, Curves{}, Boxes{}, Curves{Panels: []Panel{{}}}, Boxes{Panels: []BoxPanel{{}}},
			Curves{[]Panel{{name, axis(), axis(), axis(), []Series{series(), series()}, []Limit{{name, at(values(), 0), index() > 1}}}}, index()},
			Boxes{[]BoxPanel{{name, axis(), []Box{{name, values()}, {"b", values()}}}}, index()},
			CriticalDifference{[]string{name, "b", "c"}, values(), [][]bool{{true, true}}},
			Contour{grid, name, name, name, []ContourPanel{{name, []PointSet{{name, values(), values()}}}}, index()},
			Surface{grid, name, name, name},
			Wireframe{[][]float64{values(), values(), values()}, []Member{{index(), index(), at(values(), 0), at(values(), 0), name}}, []int{index()}, name, name},
		} {
			d := Figure{Title: name, Plot: plot}.Draw()
			if r := d.bounds(); !(r.width() < 1500 && r.height() < 1500) {
				t.Fatalf("%T takes %+v", plot, r)
			}
			var svg bytes.Buffer
			if err := d.Write(&svg, SVG); err != nil {
				t.Fatal(err)
			}
			labels(t, svg.Bytes())
		}
	})
}

func TestCharactersOutsideTheFont(t *testing.T) {
	for _, format := range Formats() {
		if len(render(t, Figure{Plot: Curves{Panels: []Panel{{Title: "中\x00\xff😀 (\\"}}}}, format)) == 0 {
			t.Errorf("no %s", format.Ext())
		}
	}
}
