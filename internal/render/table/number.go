package table

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Missing stands where there is no number.
const Missing = "–"

// below starts a number that is a bound.
const below = "< "

// Str makes a cell of words.
func Str(text string) Cell { return Cell{Text: text} }

// Num makes a cell that displays text and carries the unrounded value.
func Num(value float64, text string) Cell { return Cell{Text: text, Value: &value} }

// Int makes a cell of a count.
func Int(n int) Cell { return Num(float64(n), strconv.Itoa(n)) }

// Float makes a cell of a value rounded as by [Sig].
func Float(value float64, digits int) Cell { return Num(value, Sig(value, digits)) }

// Sig rounds to significant digits as papers do: 0.01235, 545.2, 12346, and
// 1.235e-08 below 0.001 or from ten million. Digits before the point are never
// dropped, trailing zeros are kept, zero is "0" and NaN is [Missing].
func Sig(value float64, digits int) string {
	if value == 0 || !finite(value) {
		return Sci(value, digits)
	}
	scientific := Sci(value, digits)
	// The exponent is read after rounding, which turns 9.9996 into 10.00.
	exponent, _ := strconv.Atoi(scientific[strings.IndexByte(scientific, 'e')+1:])
	if exponent < -3 || exponent >= 7 {
		return scientific
	}
	return Fixed(value, max(0, digits-1-exponent))
}

// Sci rounds to significant digits in scientific notation: 1.23e-08. Zero is "0".
func Sci(value float64, digits int) string {
	if value == 0 || !finite(value) {
		return Fixed(value, 0)
	}
	return strconv.FormatFloat(value, 'e', max(digits, 1)-1, 64)
}

// Fixed rounds to a number of decimals, and never gives "-0.00".
func Fixed(value float64, decimals int) string {
	switch {
	case math.IsNaN(value):
		return Missing
	case math.IsInf(value, 1):
		return "∞"
	case math.IsInf(value, -1):
		return "-∞"
	}
	text := strconv.FormatFloat(value, 'f', decimals, 64)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return text
}

// Percent writes a share as a percentage: 0.953 with one decimal is "95.3%".
func Percent(share float64, decimals int) string {
	if math.IsNaN(share) {
		return Missing
	}
	return Fixed(100*share, decimals) + "%"
}

// LeastP is the least p-value that is given as a number. Near it, arithmetic underflows.
const LeastP = 1e-300

// PValue writes a p-value with three decimals, or two significant digits below 0.001.
// One below [LeastP] is a bound.
func PValue(p float64) string {
	if p < LeastP {
		return below + Sci(LeastP, 1)
	}
	if p < 0.001 {
		return Sci(p, 2)
	}
	return Fixed(p, 3)
}

// MarkBest marks as winners the cells with the least value, or the greatest if
// maximize is set. Cells that display the same as the best one tie with it.
func MarkBest(cells []Cell, maximize bool) {
	var best *Cell
	for i, c := range cells {
		if c.Value == nil || !finite(*c.Value) {
			continue
		}
		if best == nil || (maximize && *c.Value > *best.Value) || (!maximize && *c.Value < *best.Value) {
			best = &cells[i]
		}
	}
	for i, c := range cells {
		if best != nil && c.Value != nil && (*c.Value == *best.Value || c.Text == best.Text) {
			cells[i].Winner = true
		}
	}
}

var numberPattern = regexp.MustCompile(`^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$`)

// isNumber reports whether text is a plain decimal number and nothing else.
func isNumber(text string) bool { return numberPattern.MatchString(text) }

func finite(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }
