package figure

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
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
	for _, want := range []string{hostileLabel, "β = ±√2", "Нелдер–Мид"} {
		if err != nil || !bytes.Contains(out, []byte(want)) {
			t.Errorf("%v; the PDF lacks %q:\n%s", err, want, out)
		}
	}
}

// inked returns the corners of a label, from its baseline to the top of a capital.
func inked(l label) []vg.Point {
	width, height := textWidth(l.text, l.style.Font.Size), 0.75*l.style.Font.Size
	l.at = l.start()
	return []vg.Point{l.at, l.offset(width, 0), l.offset(width, height), l.offset(0, height)}
}

// seenAlong returns the rectangle round some corners in the frame of a label written at an angle.
func seenAlong(angle float64, corners []vg.Point) vg.Rectangle {
	sin, cos := math.Sincos(angle)
	corners = slices.Clone(corners)
	for i, p := range corners {
		corners[i] = vg.Point{X: p.Dot(point(cos, sin)), Y: p.Dot(point(-sin, cos))}
	}
	return around(corners...)
}

func checkLabelsApart(t rapid.TB, f Figure) {
	seen := map[*label][]vg.Point{}
	d := f.Draw()
	for _, m := range d.marks {
		if m.label == nil {
			continue
		}
		corners := inked(*m.label)
		for other, others := range seen {
			meet := func(angle float64) bool { return overlap(seenAlong(angle, corners), seenAlong(angle, others)) }
			if meet(m.style.Rotation) && meet(other.style.Rotation) {
				t.Errorf("%s: %q overlaps %q", f.ID, m.text, other.text)
			}
		}
		seen[m.label] = corners
		all := around(append(inked(*m.label), d.bounds.Min, d.bounds.Max)...)
		if length(all.Size().Sub(d.bounds.Size())) > 1 {
			t.Errorf("%s: %q leaves the page", f.ID, m.text)
		}
	}
}

func TestLevelNamesShareABaseline(t *testing.T) {
	heights := map[string]vg.Length{}
	for _, m := range (Figure{Plot: sampleBoxes()}).Draw().marks {
		if m.label != nil && m.style.Rotation == 0 {
			heights[m.text] = m.at.Y
		}
	}
	if heights["pso"] == 0 || math.Abs((heights["de"]-heights["pso"]).Points()) > 1e-9 {
		t.Errorf("got %v", heights)
	}
}

func TestCountOfValuesStaysOnOneLine(t *testing.T) {
	if !slices.Contains(labels(t, render(t, Figure{Plot: sampleBoxes()}, SVG)), "(29\u00a0of\u00a030)") {
		t.Error("the count is broken over lines")
	}
}

func TestNoLabelsOverlap(t *testing.T) {
	for _, f := range samples() {
		checkLabelsApart(t, f)
	}
}

func TestEveryBoxHasItsLabel(t *testing.T) {
	for _, prefix := range []string{"a", "algorithm ", "Adaptive differential evolution F=0.3 CR=0.", strings.Repeat("long", 30)} {
		for _, boxes := range []int{2, 5, 9, 14, 30, 70} {
			for panels := 1; panels <= 3; panels++ {
				plot := manyBoxes(panels, boxes, prefix)
				f := Figure{ID: fmt.Sprint(panels, " panels of ", boxes), Plot: plot}
				checkLabelsApart(t, f)
				unspaced := strings.NewReplacer(" ", "", "\n", "").Replace
				names := ""
				for _, box := range plot.Panels[0].Boxes {
					names += box.Label
				}
				if strings.Count(unspaced(strings.Join(labels(t, render(t, f, SVG)), "")), unspaced(names)) != panels {
					t.Errorf("%s: a name like %q is missing", f.ID, prefix)
				}
			}
		}
	}
}

func TestLogAxis(t *testing.T) {
	s := newScale(Axis{Log: true}, []float64{1, 1e-3, 0}, []float64{-1})
	if !s.Log || s.ticks(200, false)[0].Label != "0" || !(0 < s.share(0) && s.share(0) < s.share(1e-3)) {
		t.Errorf("zero is not on a labelled floor: %+v", s)
	}
	s = newScale(Axis{Log: true}, []float64{-1, -3}, nil)
	if s.Log {
		t.Error("negative values are on a logarithmic axis")
	}
}

func TestTicksTellTheirValues(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		size := math.Pow10(rapid.IntRange(-30, 30).Draw(t, "exponent"))
		lo := size * float64(rapid.IntRange(-1e6, 1e6).Draw(t, "from"))
		hi := lo + size*rapid.Float64Range(0.01, 1e6).Draw(t, "width")
		s := newScale(Axis{Log: rapid.Bool().Draw(t, "log")}, []float64{lo, hi}, nil)
		ticks := slices.DeleteFunc(s.ticks(150, false), plot.Tick.IsMinor)
		if len(ticks) < 2 {
			t.Fatalf("too few ticks: %v", ticks)
		}
		for _, tick := range ticks {
			text, exponent, raised := strings.Cut(tick.Label, raise)
			if raised {
				text = cmp.Or(strings.TrimSuffix(strings.TrimSuffix(text, "10"), "×"), "1") + "e" + exponent
			}
			v, err := strconv.ParseFloat(strings.NewReplacer("−", "-", ",", "").Replace(text), 64)
			if err != nil || math.Abs(s.share(v)-tick.Value) > 1e-4 {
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
		return m.pen.Width == barPen.Width && length(m.paths[0][0].Sub(m.paths[0][1])) > 5 && m.paths[0][0].Y > -10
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

func TestBoxIsDrawnAtItsQuartiles(t *testing.T) {
	d := Figure{Plot: Boxes{Panels: []BoxPanel{{Boxes: []Box{{"a", []float64{30, 1, 2, 3, 4, 5, 6, 7, 8, 9}}}}}}}.Draw()
	var grid, heights []vg.Length
	for _, m := range d.marks {
		r := around(slices.Concat(m.paths...)...)
		switch {
		case m.pen.Color == gridPen.Color:
			grid = append(grid, r.Min.Y)
		case m.pen.Color == seriesColours[0] && m.fill == white:
			heights = append(heights, (r.Min.Y+r.Max.Y)/2)
		case m.pen.Color == seriesColours[0] || m.pen.Color == ink:
			heights = append(heights, r.Min.Y, r.Max.Y)
		}
	}
	// The grid's lines are at 0, 5 and so on.
	var got []float64
	for _, y := range heights {
		got = append(got, math.Round(float64(500*(y-grid[0])/(grid[1]-grid[0])))/100)
	}
	slices.Sort(got)
	// The quartiles lie at positions 2.25 and 6.75, counted from 0.
	if want := []float64{1, 3.25, 5.5, 7.75, 9, 30}; !slices.Equal(slices.Compact(got), want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestContourOfABowlIsACircularHole(t *testing.T) {
	area := 0.0
	for _, outline := range Sample(math.Hypot, -2, 2, -2, 2, 81).region(1) {
		for i, p := range outline {
			q := outline[(i+1)%len(outline)]
			area += (p.X*q.Y - q.X*p.Y) / 2
		}
	}
	if want := 16 - math.Pi; math.Abs(math.Abs(area)-want) > 0.01 {
		t.Errorf("area %v, want %v", area, want)
	}
}

func TestThinningKeepsASpike(t *testing.T) {
	curve := make(plotter.XYs, 100000)
	for i := range curve {
		curve[i].X = float64(i) / 100000
	}
	curve[54321].Y = 0.25
	if got := thin(curve, point(256, 128)); len(got) > 8 || !slices.Contains(got, curve[54321]) {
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
			return Axis{name, index() > 0, at(values(), 2), at(values(), 2)}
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
			Boxes{[]BoxPanel{{name, axis(), []Box{{name, values()}, {"b", values()}}}}},
			CriticalDifference{[]string{name, "b", "c"}, values(), [][]bool{{true, true}}},
			Contour{grid, name, name, name, []ContourPanel{{name, []PointSet{{name, values(), values()}}}}},
			Surface{grid, name, name, name},
			Wireframe{[][]float64{values(), values(), values()}, []Member{{index(), index(), at(values(), 0), at(values(), 0), name}}, []int{index()}, name, name},
		} {
			d := Figure{Title: name, Plot: plot}.Draw()
			if r := d.bounds; !(r.Size().X < 1500 && r.Size().Y < 1500) {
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
