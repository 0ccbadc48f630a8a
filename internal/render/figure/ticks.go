package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
)

// rounded rounds to significant digits.
func rounded(v float64, digits int) float64 {
	r, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64)
	return r
}

func power(exponent int) string {
	return "10" + raise + strings.Replace(strconv.Itoa(exponent), "-", "−", 1)
}

// numeral writes v in the form that suits numbers up to size: in full with so
// many decimals (-1 for as few as it needs), or else with a power of ten.
func numeral(v, size float64, decimals int) string {
	switch {
	case v == 0:
		return "0"
	case v < 0:
		return "−" + numeral(-v, size, decimals)
	case size < 1e-3 || size >= 1e6:
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(rounded(v, 15), 'e', -1, 64), "e")
		e, _ := strconv.Atoi(exponent)
		return mantissa + "×" + power(e)
	}
	digits := strconv.FormatFloat(rounded(v, 15), 'f', decimals, 64)
	comma := strings.IndexByte(digits+".", '.') - 3
	if size >= 1e4 && comma > 0 {
		return digits[:comma] + "," + digits[comma:]
	}
	return digits
}

func shortNumeral(v float64) string {
	return strings.TrimPrefix(numeral(rounded(v, 12), math.Abs(v), -1), "1×")
}

// roundTicks returns about count multiples of 1, 2 or 5 times a power of ten.
// [plot.DefaultTicks] always aims at three, and labels 545.1602 and 545.1608 alike.
func roundTicks(lo, hi, count float64) (ticks []plot.Tick) {
	rough := (hi - lo) / count
	if !finite(rough) || rough < 1e-305 {
		return nil
	}
	exponent := int(math.Floor(log10(rough / 0.7)))
	step := math.Pow10(exponent)
	if rough > 3.2*step {
		step *= 5
	} else if rough > 1.4*step {
		step *= 2
	}
	first, last := math.Ceil(lo/step-1e-9), math.Floor(hi/step+1e-9)
	for i := first; i <= last && len(ticks) < 100; i++ {
		ticks = append(ticks, plot.Tick{Value: i * step, Label: numeral(i*step, max(-first, last)*step, max(0, -exponent))})
	}
	return ticks
}

// logTicks labels powers of ten; on a short range 2 and 5 times them too, and
// on a very short one round values. [plot.LogTicks] labels every power, however many.
func logTicks(lo, hi, count float64) (ticks []plot.Tick) {
	decades := hi - lo
	if decades < 1 {
		return roundTicks(math.Pow(10, lo), math.Pow(10, hi), count)
	}
	strides := []int{1, 2, 3, 4, 5, 10, 20, 25, 50, 100, 200, 1000}
	stride := strides[slices.IndexFunc(strides, func(n int) bool { return decades/float64(n) <= count+1 })]
	for e := max(int(math.Floor(lo)), -307); e <= min(int(math.Ceil(hi)), 299); e++ {
		for m := 1; m < 10; m++ {
			t := plot.Tick{Value: float64(m) * math.Pow10(e)}
			switch {
			case decades < 2.2 && count > 2 && (m == 1 || m == 2 || m == 5):
				t.Label = shortNumeral(t.Value)
			case m == 1 && e%stride == 0:
				t.Label = power(e)
			case (m > 1 && decades > 6) || stride > 5:
				continue
			}
			ticks = append(ticks, t)
		}
	}
	return ticks
}

// ticks returns, as shares, the most ticks whose labels keep apart on an axis of this length.
func (s scale) ticks(length vg.Length, horizontal bool) (ticks plot.ConstantTicks) {
	apart := func(a, b plot.Tick) bool {
		need := 1.5 * tickSize
		if horizontal {
			need = textWidth(strings.ReplaceAll(a.Label+b.Label, raise, ""), tickSize)/2 + 6
		}
		return vg.Length(b.Value-a.Value)*length >= need
	}
	floor, crowded := plot.Tick{Value: s.share(0), Label: "0"}, !s.empty
	for count := float64(min(8, max(4, int(length/26)))); crowded && count >= 1; count-- {
		switch {
		case s.Log:
			ticks = logTicks(s.lo, s.hi, count)
		case s.whole:
			ticks = roundTicks(s.lo, s.hi, min(count, s.hi-s.lo))
		default:
			ticks = roundTicks(s.lo, s.hi, count)
		}
		for i, t := range ticks {
			ticks[i].Value = s.share(t.Value)
		}
		if s.floored {
			ticks = append([]plot.Tick{floor}, slices.DeleteFunc(ticks, func(t plot.Tick) bool { return !apart(floor, t) })...)
		}
		ticks = slices.DeleteFunc(ticks, func(t plot.Tick) bool { return t.Value < -1e-6 || t.Value > 1+1e-6 })
		major := slices.DeleteFunc(slices.Clone(ticks), plot.Tick.IsMinor)
		crowded = false
		for i := 1; i < len(major); i++ {
			crowded = crowded || !apart(major[i-1], major[i])
		}
	}
	return ticks
}
