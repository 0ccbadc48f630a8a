package formula

import (
	"fmt"
	"hash/fnv"
	"math"
	"os"
	"strings"
	"testing"

	"reprise/numeric"
	"reprise/problems"
)

// The hash is this code's own, from amd64. The test is that other CPUs agree.
func TestFingerprintOfEveryOperation(t *testing.T) {
	terms := []string{"a*b + x", "x/a - b", "x % b", "x^3", "x^-7", "abs(x)^a", "mean(x)", "norm(x)", "prod(x)", "dot(x, x)"}
	for _, f := range unaryFunctions {
		if !strings.HasPrefix(f.name, "(") {
			terms = append(terms, f.name+"(x)")
		}
	}
	hash, random, x := fnv.New64a(), numeric.NewStream(1), make([]float64, len(point))
	for _, term := range terms {
		program, err := Compile(Spec{Variables: variables, Objective: "0", Constraints: []string{term + " <= 0"}})
		if err != nil {
			t.Fatal(err)
		}
		evaluate, results := program.Evaluator(), make([]float64, program.Constraints())
		for range 200 {
			random.FillUniform(x, -2, 2)
			evaluate(x, results)
			_, _ = fmt.Fprint(hash, results) // in full, and alike for every NaN
		}
	}
	if got, want := hash.Sum64(), uint64(0x2e8ff92df89517a8); got != want {
		t.Errorf("the hash is %#x, want %#x", got, want)
	}
}

func TestFormulasInTheDocsAreTheBuiltInFunctions(t *testing.T) {
	page, err := os.ReadFile("../../docs/formulas.md")
	if err != nil {
		t.Fatal(err)
	}
	x := point[2:]
	for _, name := range []string{"Rastrigin", "Rosenbrock", "Griewank"} {
		before, _, _ := strings.Cut(strings.ReplaceAll(string(page), "\r", ""), "  "+name+"\n")
		got, _ := evaluate(t, Spec{Objective: before[strings.LastIndex(before, "\n"):]})
		definition, err := problems.Lookup(name)
		if err != nil {
			t.Fatal(err)
		}
		builtIn, err := definition.Build(len(x), nil)
		if err != nil {
			t.Fatal(err)
		}
		if want, err := builtIn.Evaluate(t.Context(), 1, x); err != nil || math.Abs(got/want[0].Objective-1) > 1e-13 {
			t.Errorf("%s: got %v, want %v, %v", name, got, want, err)
		}
	}
}
