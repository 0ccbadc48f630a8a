package formula

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// The tests' point is a = 2, b = −3 and x = [1, 2, 3, 4].
var (
	variables = []Variable{{Name: "a"}, {Name: "b"}, {Name: "x", Size: 4}}
	point     = []float64{2, -3, 1, 2, 3, 4}
	nearly    = cmp.Options{cmpopts.EquateApprox(1e-14, 0), cmpopts.EquateNaNs()}
)

func evaluate(t *testing.T, spec Spec) (objective float64, constraints []float64) {
	t.Helper()
	spec.Variables = variables
	program, err := Compile(spec)
	if err != nil {
		t.Fatalf("%+v: %v", spec, err)
	}
	constraints = make([]float64, program.Constraints())
	f := program.Evaluator()
	f([]float64{-7, 8, 0, -1, 9, 5}, constraints) // must leave no trace
	return f(point, constraints), constraints
}

func TestValues(t *testing.T) {
	for text, want := range map[string]float64{
		"1 + a * b":                   -5,
		"6 ÷ a − 2 × b · SQRT(a ⋅ 2)": 15,
		"Sum(i in x, i ≥ 3 ? i : 0)":  7,
		"1 / 2":                       0.5,
		"-a^2":                        -4,
		"a**3^2":                      512,
		"a^-2":                        0.25,
		"b^3":                         -27,
		"b^11":                        -177147,
		"a^0.5":                       math.Sqrt2,
		"b^0.5":                       math.NaN(),
		"pow(a, b)":                   0.125,
		"b % a":                       1,
		"1_000 + 1e3":                 2000,
		"1 / (a - 2)":                 math.Inf(1),
		"pi + π + e":                  2*math.Pi + math.E,

		"abs(b) + sqrt(a)":              3 + math.Sqrt2,
		"exp(a) + log(a) + ln(a)":       math.Exp(2) + 2*math.Ln2,
		"log10(50 * a)":                 2,
		"sin(a) + 2*cos(a) + 4*tan(a)":  math.Sin(2) + 2*math.Cos(2) + 4*math.Tan(2),
		"asin(1/b) + 2*acos(1/b)":       math.Asin(-1.0/3) + 2*math.Acos(-1.0/3),
		"asin(a/2) + acos(-a/2)":        1.5 * math.Pi,
		"atan(b)":                       math.Atan(-3),
		"sinh(b) + 2*cosh(b) + tanh(b)": math.Sinh(-3) + 2*math.Cosh(-3) + math.Tanh(-3),
		"floor(b/2) + 10*ceil(b/2)":     -12,
		"round(b/2) + 10*sign(b)":       -12,

		"sum(x^2)":                                    30,
		"prod(x)":                                     24,
		"mean(x) + len(x)":                            6.5,
		"min(x) + 10*max(x)":                          41,
		"min(a, b, 0)":                                -3,
		"sum(max(0, x - 2))":                          3,
		"norm(x[2:])":                                 5,
		"dot(x, 1..4)":                                30,
		"x[0] + 10*x[-1]":                             41,
		"sum([a, x, 5])":                              17,
		"sum(x[1:] - x[:-1]^2)":                       -5,
		"sum(x[:0]) + prod(1..0)":                     1,
		"sum(i in 0..len(x)-1, i * x[i])":             20,
		"prod(v in x, v + 1)":                         120,
		"max(i in 1..3, x[i] / x[i-1])":               2,
		"sum(i in 0..3, sum(j in 0..i, x[j])^2)":      146,
		"map(i in 1..4, sum(x[:i]))[2]":               6,
		"sum(i in 0..3, i > 0 ? x[i-1] : 100)":        106,
		"let a = a + 1; let c = a * a; c + a":         12,
		"a > b ? 1 : log(b)":                          1,
		"if a < b { 1 } else { 2 }":                   2,
		"sum(x > 1 and x != 3 ? x : 0)":               6,
		"not (a == 2) or b >= 0 ? 1 : 0":              0,
		"all(v in x, v > 0) ? 1 : 0":                  1,
		"any(v in x, v > 4) ? 1 : 0":                  0,
		"1 +\n 2 /* a comment */":                     3,
		"1" + strings.Repeat(" + a", MaxDepth/2-1000): 8001,
	} {
		if got, _ := evaluate(t, Spec{Objective: text}); !cmp.Equal(got, want, nearly) {
			t.Errorf("%.60s = %v, want %v", text, got, want)
		}
	}
}

func TestEveryListedFunctionExists(t *testing.T) {
	for _, name := range functionNames() {
		if _, err := Compile(Spec{Variables: variables, Objective: name + "(x, x)"}); err != nil && strings.Contains(err.Error(), "unknown") {
			t.Error(err)
		}
	}
}

func TestProductAndSumDoNotFuse(t *testing.T) {
	// (1 + 2⁻³⁰)² rounds to 1 + 2⁻²⁹; a fused operation would leave 2⁻⁶⁰.
	if got, _ := evaluate(t, Spec{Objective: "let u = 1 + a * 2^-31; u * u - (1 + 2^-29)"}); got != 0 {
		t.Errorf("got %g, want 0", got)
	}
}

func TestConstraints(t *testing.T) {
	for text, want := range map[string][]float64{
		"a <= 0":                         {2},
		"a >= b":                         {-5},
		"60 * a <= 100":                  {0.2},
		"b >= -2":                        {0.5},
		"10 <= a":                        {0.8},
		"0 <= a <= 4":                    {-2, -0.5},
		"x <= [2, 2, 2, 0]":              {-0.5, 0, 0.5, 4},
		"a < 2":                          {0x1p-52},
		"a + b == 0":                     {1 - EqualityTolerance},
		"sum(x) == 10":                   {-EqualityTolerance},
		"let c = a * b; c <= 0 && c > a": {-6, 8},
		"all(i in 0..1, x[i] >= x[i+1])": {1, 1},
		"sqrt(b) <= 1":                   {math.NaN()},
	} {
		if _, got := evaluate(t, Spec{Objective: "0", Constraints: []string{text}}); !cmp.Equal(got, want, nearly) {
			t.Errorf("%s gives %v, want %v", text, got, want)
		}
	}
}

func TestDefinitionsMayComeInAnyOrder(t *testing.T) {
	objective, constraints := evaluate(t, Spec{
		Definitions: []Definition{{"stress", "load / a"}, {"load", "sum(weights * x)"}, {"weights", "[1, 0, 0, 2]"}},
		Objective:   "let a = 100; stress + a",
		Constraints: []string{"stress <= 3"},
	})
	if objective != 104.5 || !slices.Equal(constraints, []float64{0.5}) {
		t.Errorf("got %v and %v, want 104.5 and [0.5]", objective, constraints)
	}
}

func failure(t *testing.T, spec Spec) *Error {
	t.Helper()
	_, err := Compile(spec)
	var fault *Error
	if !errors.As(err, &fault) {
		t.Fatalf("%.60s: got error %v, want an *Error", spec.Objective, err)
	}
	return fault
}

func TestErrorsNameThePlaceAndTheCause(t *testing.T) {
	for _, c := range []struct {
		text    string
		column  int
		message string
	}{
		{" ", 1, "empty"},
		{"a + (b", 7, "ends too soon"},
		{"2 a", 3, "operator such as * missing"},
		{"2a", 2, "operator such as * missing"},
		{"a²", 2, "x^2"},
		{"|a|", 1, "abs(x)"},
		{"a if a > 0 else 0", 3, "condition ? a : b"},
		{"a ≤ b ? 1 : nope", 13, "unknown name"},
		{"a = b", 3, "=="},
		{"π + sqr(a)", 5, `unknown function "sqr"; did you mean "sqrt"?`},
		{"let width = 1; widht", 16, `did you mean "width"?`},
		{"a // 2", 3, "floor(a / b)"},
		{"x", 1, "one number"},
		{"a < b", 3, "not a condition"},
		{"not a < b ? 1 : 2", 1, "as in not (a < b)"},
		{"!a + 1 >= b ? 1 : 2", 1, "as in not (a < b)"},
		{"a ? 1 : 2", 1, "not a number"},
		{"sin(a, b)", 1, "one argument, got 2"},
		{"x[4]", 3, "index 4 is out of range"},
		{"x[-5]", 3, "index -5 is out of range"},
		{"sum(i in 0..3, x[i-1])", 19, "index -1 is out of range"},
		{"x[0.5]", 3, "whole number"},
		{"x[0/0]", 4, "whole number"},
		{"x[a]", 3, "depend on the variables"},
		{"a[0]", 1, "vector is needed"},
		{"sum(x[3:1])", 6, "slice 3:1"},
		{"sum(x + x[1:])", 7, "4 and 3"},
		{"sum(x, # + 1)", 1, "sum(i in first..last, term)"},
		{"sum(i in x, #)", 13, "give the index a name"},
		{"min(x[:0])", 1, "empty vector"},
		{"math.sin(a)", 6, "no prefix"},
		{"a; b", 1, "semicolon"},
		{"a ?? b", 3, "no meaning"},

		// Nothing of the parser's own library is within reach.
		{`$env`, 1, "unknown name"},
		{`$env["HOME"]`, 5, "no parts"},
		{`now()`, 1, "unknown function"},
		{`len("text")`, 5, "none of them"},

		{"sum(1..1e9)", 6, "more than 5000000 operations"},
		{"sum(1..1e300)", 8, "whole number"},
		{strings.Repeat("(", 20_000) + "a" + strings.Repeat(")", 20_000), 10_001, "more than 10000"},
		{strings.Repeat("a+", MaxLength), 1, "the limit is 100000"},
	} {
		fault := failure(t, Spec{Variables: variables, Objective: c.text})
		if _, column := fault.Position(); column != c.column || !strings.Contains(fault.Message, c.message) {
			t.Errorf("%.60s: column %d: %s; want column %d: %s", c.text, column, fault.Message, c.column, c.message)
		}
	}
}

func TestWorkIsLimited(t *testing.T) {
	for _, text := range []string{
		"let r = 1..1000; sum(i in r, sum(j in r, sum(k in r, a)))",
		strings.Repeat("let x = [x, x]; ", 100) + "x[0]",
	} {
		if fault := failure(t, Spec{Variables: variables, Objective: text}); !strings.Contains(fault.Message, "operations") {
			t.Errorf("%.60s: %s", text, fault.Message)
		}
	}
}

func TestErrorsNameThePartOfTheSpec(t *testing.T) {
	deep := strings.Repeat("- ", MaxDepth/2)
	for _, c := range []struct {
		spec    Spec
		part    Part
		index   int
		message string
	}{
		{Spec{Variables: []Variable{{Name: "a"}, {Name: "a"}}}, InVariables, 1, "twice"},
		{Spec{Variables: []Variable{{Name: ""}}}, InVariables, 0, "cannot use the name"},
		{Spec{Variables: []Variable{{Name: "2x"}}}, InVariables, 0, "cannot use the name"},
		{Spec{Variables: []Variable{{Name: "x²"}}}, InVariables, 0, "cannot use the name"},
		{Spec{Variables: []Variable{{Name: "in"}}}, InVariables, 0, "cannot use the name"},
		{Spec{Variables: []Variable{{Name: "wall thickness"}}}, InVariables, 0, "cannot use the name"},
		{Spec{Variables: variables, Definitions: []Definition{{"a", "1"}}}, InDefinitions, 0, "twice"},
		{Spec{Definitions: []Definition{{"p", "q"}, {"q", "p + 1"}}}, InDefinitions, 1, "p is defined in terms of itself"},
		{Spec{Definitions: []Definition{{"unused", "nope"}}, Objective: "1"}, InDefinitions, 0, "unknown name"},
		{Spec{Definitions: []Definition{{"p", deep + "q"}, {"q", deep + "1"}}}, InDefinitions, 1, "nested"},
		{Spec{Definitions: []Definition{{"p", "1"}}, Objective: "p + q"}, InObjective, 0, "unknown name"},
		{Spec{Variables: variables, Objective: "a", Constraints: []string{"a <= 1", "a - 1"}}, InConstraints, 1, "g <= 0"},
		{Spec{Variables: variables, Objective: "a", Constraints: []string{"a < 1 or b < 1"}}, InConstraints, 0, "g <= 0"},
	} {
		if fault := failure(t, c.spec); fault.Part != c.part || fault.Index != c.index || !strings.Contains(fault.Message, c.message) {
			t.Errorf("part %d, index %d: %s; want part %d, index %d: %s", fault.Part, fault.Index, fault.Message, c.part, c.index, c.message)
		}
	}
}

func TestErrorPointsAtTheFault(t *testing.T) {
	got := failure(t, Spec{Variables: variables, Objective: "a +\n\tπ * cso(b)"}).Error()
	want := "line 2, column 6 of the formula: unknown function \"cso\"; did you mean \"cos\"?\n     π * cso(b)\n         ^"
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func rastrigin(t testing.TB) func() {
	program, err := Compile(Spec{
		Variables:   []Variable{{Name: "x", Size: 30}},
		Objective:   "sum(x^2 - 10*cos(2*pi*x) + 10)",
		Constraints: []string{"sum(x) <= 1"},
	})
	if err != nil {
		t.Fatal(err)
	}
	f, x, constraints := program.Evaluator(), slices.Repeat([]float64{0.3, -2.2, 4.9}, 10), make([]float64, 1)
	return func() { f(x, constraints) }
}

func TestEvaluatorDoesNotAllocate(t *testing.T) {
	if n := testing.AllocsPerRun(10, rastrigin(t)); n != 0 {
		t.Errorf("%g allocations", n)
	}
}

func BenchmarkRastrigin30(b *testing.B) {
	for evaluate := rastrigin(b); b.Loop(); {
		evaluate()
	}
}

// FuzzCompile holds every text to one of two ends: a located error, or a program
// that repeats itself.
func FuzzCompile(f *testing.F) {
	for _, seed := range []string{
		"(a + 2) * b^2", "sum(i in 0..2, x[i+1] - x[:-1][i]) <= 1", "let c = [a, x]; c > 0 ? c % 2 : -c",
		"all(v in x, 0 < v < 3)", "x | sum()", "if a == b { 1 } else { d }", "x?.[1:]", "max(a, x, 1..4)\n/**/", "d",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, spec := range []Spec{
			{Variables: variables, Objective: text},
			{Variables: variables, Objective: "a", Constraints: []string{text}},
			{Variables: variables, Objective: "sum(d)", Definitions: []Definition{{"d", text}}},
			{Variables: []Variable{{Name: text}}, Objective: "1"},
		} {
			program, err := Compile(spec)
			if err != nil {
				if err.Error() == "" {
					t.Error("an error without a message")
				}
				continue
			}
			evaluate, constraints := program.Evaluator(), make([]float64, program.Constraints())
			if first, second := evaluate(point, constraints), evaluate(point, constraints); !cmp.Equal(first, second, cmpopts.EquateNaNs()) {
				t.Errorf("%v, and then %v", first, second)
			}
		}
	})
}
