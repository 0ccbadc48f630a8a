package formula

import (
	"math"
	"slices"

	"reprise/numeric"
)

// A named is a function of numbers. Formulas call it by its name if that is a
// word; the other names are operators, or steps that only the compiler uses.
type named[F any] struct {
	name  string
	apply F
}

var unaryFunctions = []named[func(float64) float64]{
	{"abs", math.Abs},
	{"acos", func(x float64) float64 { return 2 * numeric.Atan(math.Sqrt((1-x)/(1+x))) }},
	{"asin", func(x float64) float64 { return numeric.Atan(x / math.Sqrt((1-x)*(1+x))) }},
	{"atan", numeric.Atan},
	{"ceil", math.Ceil},
	{"cos", numeric.Cos},
	{"cosh", cosh},
	{"exp", numeric.Exp},
	{"floor", math.Floor},
	{"ln", numeric.Log},
	{"log", numeric.Log},
	{"log10", numeric.Log10},
	{"round", math.Round},
	{"sign", sign},
	{"sin", numeric.Sin},
	{"sinh", func(x float64) float64 { return numeric.Tanh(x) * cosh(x) }},
	{"sqrt", math.Sqrt},
	{"tan", numeric.Tan},
	{"tanh", numeric.Tanh},
	{"(negate)", func(x float64) float64 { return -x }},
	{"(not)", func(x float64) float64 { return truth(x == 0) }},
	{"(copy)", func(x float64) float64 { return x }},
	{"(strict)", strict},
}

var binaryFunctions = []named[func(a, b float64) float64]{
	{"^", power},
	{"%", modulo},
	{"<", func(a, b float64) float64 { return truth(a < b) }},
	{"<=", func(a, b float64) float64 { return truth(a <= b) }},
	{">", func(a, b float64) float64 { return truth(a > b) }},
	{">=", func(a, b float64) float64 { return truth(a >= b) }},
	{"==", func(a, b float64) float64 { return truth(a == b) }},
	{"!=", func(a, b float64) float64 { return truth(a != b) }},
	{"(min)", func(a, b float64) float64 { return min(a, b) }},
	{"(max)", func(a, b float64) float64 { return max(a, b) }},
}

var (
	add      = operation{code: opAdd}
	subtract = operation{code: opSubtract}
	multiply = operation{code: opMultiply}
	divide   = operation{code: opDivide}
	least    = binary("(min)")
	greatest = binary("(max)")
)

// unaryIndex returns the place of a name in unaryFunctions, or −1.
func unaryIndex(name string) int { return indexOf(unaryFunctions, name) }

func unary(name string) operation { return operation{opUnary, uint8(unaryIndex(name))} }

func binary(name string) operation {
	return operation{opBinary, uint8(indexOf(binaryFunctions, name))}
}

func indexOf[F any](functions []named[F], name string) int {
	return slices.IndexFunc(functions, func(f named[F]) bool { return f.name == name })
}

func truth(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func sign(x float64) float64 {
	if x == 0 || math.IsNaN(x) {
		return x
	}
	return math.Copysign(1, x)
}

func cosh(x float64) float64 {
	e := numeric.Exp(math.Abs(x))
	return (e + 1/e) / 2
}

// power multiplies out small whole exponents, which is several times faster.
func power(x, y float64) float64 {
	if math.Abs(y) <= 8 && y == math.Floor(y) {
		return numeric.PowInt(x, int(y))
	}
	return numeric.Pow(x, y)
}

// modulo gives the remainder the sign of the divisor, as Python does.
func modulo(a, b float64) float64 {
	r := math.Mod(a, b)
	if r != 0 && (r < 0) != (b < 0) {
		return r + b
	}
	return r
}

// strict turns an excess of exactly zero into a violation, for < and >.
func strict(excess float64) float64 {
	if excess == 0 {
		return 0x1p-52
	}
	return excess
}
