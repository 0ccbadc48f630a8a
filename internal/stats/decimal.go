package stats

import (
	"bytes"
	"math"
	"strconv"
)

// decimalDigits is how many significant digits of a decimal number survive as a float64.
const decimalDigits = 15

// Decimal rounds away what binary arithmetic adds to a mean or median of decimals, so that
// those which are equal on paper tie: the median of 0.1 and 0.2 is then 0.15.
func Decimal(x float64) float64 { return roundToDigits(x, decimalDigits) }

// DecimalDifference is a − b, rounded at the last decimal place that both can be trusted to.
// So 5.7 − 5.5 equals 7.8 − 7.6. It is zero only if a equals b.
func DecimalDifference(a, b float64) float64 {
	difference := a - b
	if difference == 0 || math.IsInf(difference, 0) || math.IsNaN(difference) {
		return difference
	}
	cancelled := exponent(max(math.Abs(a), math.Abs(b))) - exponent(difference)
	return roundToDigits(difference, max(decimalDigits-cancelled, 1))
}

// roundToDigits leaves a number alone if rounding would make it overflow.
func roundToDigits(x float64, digits int) float64 {
	rounded, err := strconv.ParseFloat(strconv.FormatFloat(x, 'e', digits-1, 64), 64)
	if err != nil {
		return x
	}
	return rounded
}

// exponent is the power of ten of a finite number's first digit. A logarithm could differ between CPUs.
func exponent(x float64) int {
	var buffer [32]byte
	text := strconv.AppendFloat(buffer[:0], x, 'e', -1, 64)
	power, _ := strconv.Atoi(string(text[bytes.IndexByte(text, 'e')+1:])) // parses whatever was formatted
	return power
}
