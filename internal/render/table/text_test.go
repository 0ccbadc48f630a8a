package table

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

func TestTextLinesUpWideCharacters(t *testing.T) {
	wide := Table{Columns: []Column{{Header: "問題"}, {}, {Header: "n", Group: "粒子群"}, {Header: "m", Group: "粒子群"}}}
	wide.AddIn("a heading that is wider than the table", Str("球"), Str(""), Int(1), Int(2))
	wide.Add(Str("e\u0301te\u0301"), Str(""), Int(10), Int(3))
	want := `         粒子群
         ──────
問題       n  m
───────────────
a heading that is wider than the table
球         1  2
───────────────
` + "e\u0301te\u0301" + `       10  3
`
	if diff := cmp.Diff(want, written(t, Text, wide)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

// tablewriter cuts off what is wider than its column, so every width must be right.
func TestTextCutsNothingOff(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		labels := 0
		label := func() string {
			labels++
			filler := rapid.StringOfN(rapid.RuneFrom([]rune("ab  群†\u0301😀\t\n\x1b")), 0, 60, -1).Draw(t, "label")
			return fmt.Sprintf("%s<%d>", filler, labels)
		}
		var table Table
		for range rapid.IntRange(1, 3).Draw(t, "groups") {
			group := label()
			for range rapid.IntRange(1, 3).Draw(t, "columns") {
				align := rapid.SampledFrom([]Align{Left, Right}).Draw(t, "align")
				table.Columns = append(table.Columns, Column{Header: label(), Group: group, Align: align})
			}
		}
		for range 2 {
			var cells []Cell
			for range table.Columns {
				cells = append(cells, Cell{Text: label(), Aside: label(), Verdict: label(), Winner: rapid.Bool().Draw(t, "winner")})
			}
			table.AddIn(label(), cells...)
		}
		got := Screen{Width: rapid.SampledFrom([]int{40, 200, unlimited}).Draw(t, "limit")}.Text(table)
		for n := 1; n <= labels; n++ {
			if !strings.Contains(got, fmt.Sprintf("<%d>", n)) {
				t.Fatalf("label %d is cut off in\n%s", n, got)
			}
		}
		if strings.ContainsAny(got, "\x1b\t") {
			t.Fatalf("a control character is left in %q", got)
		}
	})
}

func BenchmarkWrite(b *testing.B) {
	for _, size := range []struct{ rows, columns int }{{60, 30}, {10000, 8}} {
		large := Table{Title: "Large", Columns: Columns("Problem")}
		for j := 1; j < size.columns; j++ {
			large.Columns = append(large.Columns, Column{Header: "mean", Group: fmt.Sprint("algorithm ", j/2)})
		}
		for i := range size.rows {
			cells := []Cell{Str(fmt.Sprint("f", i))}
			for j := 1; j < size.columns; j++ {
				cell := Float(float64(i*size.columns+j)/7, 6)
				cell.Aside, cell.Verdict = "0.95", "close"
				cells = append(cells, cell)
			}
			large.Add(cells...)
		}
		for _, format := range []Format{Text, Markdown, CSV} {
			b.Run(fmt.Sprintf("%dx%d/%v", size.rows, size.columns, format), func(b *testing.B) {
				for b.Loop() {
					if err := Write(io.Discard, format, large); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
