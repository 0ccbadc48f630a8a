package numeric

import (
	"flag"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"
)

var referenceFile = flag.String("reference", "testdata/reference.txt", "values written by testdata/reference.py")

var unary = map[string]func(float64) float64{
	"Exp": Exp, "Log": Log, "Log10": Log10, "Sin": Sin, "Cos": Cos, "Tan": Tan,
	"SinPi": SinPi, "CosPi": CosPi, "Atan": Atan, "Tanh": Tanh,
}

type referenceCase struct {
	args            []float64
	nearest, offset float64
}

func readReference(t *testing.T) map[string][]referenceCase {
	t.Helper()
	text, err := os.ReadFile(*referenceFile)
	if err != nil {
		t.Fatal(err)
	}
	cases := map[string][]referenceCase{}
	for line := range strings.Lines(string(text)) {
		fields := strings.Fields(line)
		numbers := make([]float64, len(fields)-1)
		for i := range numbers {
			numbers[i], err = strconv.ParseFloat(fields[i+1], 64)
			if err != nil {
				t.Fatal(err)
			}
		}
		n := len(numbers) - 2
		cases[fields[0]] = append(cases[fields[0]], referenceCase{numbers[:n], numbers[n], numbers[n+1]})
	}
	return cases
}

func call(name string, args []float64) float64 {
	switch name {
	case "Pow":
		return Pow(args[0], args[1])
	case "PowInt":
		return PowInt(args[0], int(args[1]))
	}
	return unary[name](args[0])
}

func ulp(x float64) float64 { return math.Nextafter(math.Abs(x), math.Inf(1)) - math.Abs(x) }

func TestWithinTwoUlpOfMpmath(t *testing.T) {
	reference := readReference(t)
	if want := len(unary) + 2; len(reference) != want {
		t.Fatalf("the reference covers %d functions, want %d", len(reference), want)
	}
	for name, cases := range reference {
		worst := 0.0
		for _, c := range cases {
			got := call(name, c.args)
			miss := math.Abs((got-c.nearest)/ulp(c.nearest) - c.offset)
			if !(miss < 2) {
				t.Errorf("%s%v = %v, want %v: off by %.2f ulp", name, c.args, got, c.nearest, miss)
			}
			worst = max(worst, miss)
		}
		t.Logf("%s: at most %.2f ulp in %d cases", name, worst, len(cases))
	}
}

func TestTermsOfSumCosPiAreCloseToMpmath(t *testing.T) {
	worst := 0.0
	for _, c := range readReference(t)["CosPi"] {
		worst = max(worst, math.Abs(SumCosPi(1, c.args)-c.nearest-c.offset*ulp(c.nearest)))
	}
	t.Logf("at most %.2g", worst)
	if !(worst < 0x1p-51) {
		t.Errorf("a term is off by %v", worst)
	}
}
