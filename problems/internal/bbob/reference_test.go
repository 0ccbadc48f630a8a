package bbob

import (
	"flag"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"
)

var reference = flag.String("reference", "", "absolute path of a file of BBOB values, such as IOHexperimenter's bbobfitness5.in")

// unrounded undoes the file's rounding of a coordinate. Its points are draws
// −5 + 10k/(2³¹ − 1) of Park and Miller's generator, printed to ten digits, and
// its values were computed before that rounding, which f16 and f19 magnify
// beyond 1e-7. Ten digits are enough to tell k.
func unrounded(v float64) float64 {
	const modulus = 1<<31 - 1
	draw := 10*math.Round((v+5)/10*modulus)/modulus - 5
	if fmt.Sprintf("%.10g", draw) == fmt.Sprintf("%.10g", v) {
		return draw
	}
	return v
}

// TestReferenceFile reads rows of "function instance x1,x2,... value".
func TestReferenceFile(t *testing.T) {
	if *reference == "" {
		t.Skip("no -reference file given; see docs/problems.md")
	}
	text, err := os.ReadFile(*reference)
	if err != nil {
		t.Fatal(err)
	}
	const tolerance = 1e-7
	rows, asPrinted, worst := 0, 0, 0.0
	for line := range strings.Lines(string(text)) {
		rows++
		var (
			function, number int
			point            string
			want             float64
			printed, x       []float64
		)
		if _, err := fmt.Sscan(line, &function, &number, &point, &want); err != nil {
			t.Fatalf("row %d: %v", rows, err)
		}
		for field := range strings.SplitSeq(point, ",") {
			v, err := strconv.ParseFloat(field, 64)
			if err != nil {
				t.Fatalf("row %d: %v", rows, err)
			}
			printed, x = append(printed, v), append(x, unrounded(v))
		}
		objective := build(t, function, number, len(x)).Objective()
		if math.Abs(objective(printed)-want) <= tolerance*math.Abs(want) {
			asPrinted++
		}
		got := objective(x)
		relative := math.Abs(got-want) / math.Abs(want)
		if !(relative <= tolerance) {
			t.Errorf("row %d: f%d instance %d = %.10g, want %.10g", rows, function, number, got, want)
		}
		worst = max(worst, relative)
	}
	if rows == 0 {
		t.Fatal("the file has no rows")
	}
	t.Logf("%d rows, largest relative difference %.2g; %d match at the points as printed too", rows, worst, asPrinted)
}
