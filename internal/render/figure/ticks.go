package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// number is a tick's label: text, then an exponent raised after it.
type number struct{ text, exponent string }

const exponentSize = 0.75 * tickSize

func (n number) width() float64 {
	return textWidth(n.text, tickSize) + textWidth(n.exponent, exponentSize)
}

func (d *Drawing) number(n number, at point, a anchor) {
	if n.exponent == "" {
		d.text(label{at: at, text: n.text, size: tickSize, anchor: a})
		return
	}
	joint := at.plus(textWidth(n.text, tickSize)-float64(a)*n.width(), 0)
	d.text(label{at: joint, text: n.text, size: tickSize, anchor: end})
	d.text(label{at: joint.plus(0.2, -2.6), text: n.exponent, size: exponentSize})
}

func minus(text string) string { return strings.Replace(text, "-", "−", 1) }

func power(exponent int) number { return number{"10", minus(strconv.Itoa(exponent))} }

// scientific writes v with the given decimals, or as few as it needs if that is -1.
func scientific(v float64, decimals int) number {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(v, 'e', decimals, 64), "e")
	e, _ := strconv.Atoi(exponent)
	if strings.Contains(mantissa, ".") {
		mantissa = strings.TrimSuffix(strings.TrimRight(mantissa, "0"), ".")
	}
	return number{minus(mantissa) + "×10", power(e).exponent}
}

// decimal writes v in full, with commas between thousands if grouped.
func decimal(v float64, decimals int, grouped bool) number {
	text := strconv.FormatFloat(math.Abs(v), 'f', decimals, 64)
	for i := strings.IndexByte(text+".", '.') - 3; grouped && i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	if v < 0 {
		text = "−" + text
	}
	return number{text: text}
}

func plainSize(size float64) bool { return size >= 1e-3 && size < 1e6 }

// rounded rounds to significant digits.
func rounded(v float64, digits int) float64 {
	r, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', digits-1, 64), 64)
	return r
}

// shortNumber writes a round value with no more digits than it has.
func shortNumber(v float64) number {
	v = rounded(v, 12)
	if v == 0 || plainSize(math.Abs(v)) {
		return decimal(v, -1, math.Abs(v) >= 1e4)
	}
	n := scientific(v, -1)
	n.text = strings.TrimPrefix(n.text, "1×")
	return n
}

// tick is a mark at a share of an axis. One without a label is a minor tick.
type tick struct {
	share float64
	label number
}

// roundValues returns about count multiples of 1, 2 or 5 times a power of ten
// between lo and hi, with their labels.
func roundValues(lo, hi float64, count int) ([]float64, []number) {
	rough := (hi - lo) / float64(count)
	if !finite(rough) || rough < 1e-305 {
		return nil, nil
	}
	exponent := int(math.Floor(log10(rough)))
	step := math.Pow10(exponent)
	switch ratio := rough / step; {
	case ratio > 7:
		step, exponent = 10*step, exponent+1
	case ratio > 3.2:
		step *= 5
	case ratio > 1.4:
		step *= 2
	}
	var values []float64
	first, last := math.Ceil(lo/step-1e-9), math.Floor(hi/step+1e-9)
	for i := 0.0; first+i <= last && i < 100; i++ {
		values = append(values, (first+i)*step)
	}
	size := max(math.Abs(first), math.Abs(last)) * step
	labels := make([]number, len(values))
	for i, v := range values {
		switch {
		case v == 0:
			labels[i] = number{text: "0"}
		case plainSize(size):
			labels[i] = decimal(v, max(0, -exponent), size >= 1e4)
		default:
			labels[i] = scientific(v, max(0, int(log10(size)-float64(exponent)+1e-9)))
		}
	}
	return values, labels
}

// ticks returns the most ticks whose labels keep apart on an axis of this length.
func (s scale) ticks(length float64, horizontal bool) []tick {
	if s.empty {
		return nil
	}
	apart := func(a, b tick) bool {
		need := 1.5 * tickSize
		if horizontal {
			need = (a.label.width()+b.label.width())/2 + 6
		}
		return math.Abs(a.share-b.share)*length >= need
	}
	var ticks []tick
	for count := min(8, max(4, int(length/26))); count >= 1; count-- {
		switch {
		case s.log:
			ticks = s.logTicks(count)
		case s.whole:
			ticks = s.valueTicks(roundValues(s.lo, s.hi, int(max(1, min(float64(count), s.hi-s.lo)))))
		default:
			ticks = s.valueTicks(roundValues(s.lo, s.hi, count))
		}
		if s.floored {
			ticks = s.aboveFloor(ticks, apart)
		}
		ticks = slices.DeleteFunc(ticks, func(t tick) bool { return !(t.share > -1e-6 && t.share < 1+1e-6) })
		major, crowded := slices.DeleteFunc(slices.Clone(ticks), tick.minor), false
		for i := 1; i < len(major); i++ {
			crowded = crowded || !apart(major[i-1], major[i])
		}
		if !crowded {
			break
		}
	}
	return ticks
}

func (t tick) minor() bool { return t.label == number{} }

func (s scale) valueTicks(values []float64, labels []number) []tick {
	ticks := make([]tick, len(values))
	for i, v := range values {
		ticks[i] = tick{s.share(v), labels[i]}
	}
	return ticks
}

// aboveFloor labels the floor, and drops the ticks under it or too near it.
func (s scale) aboveFloor(ticks []tick, apart func(a, b tick) bool) []tick {
	floor := tick{s.shareOf(s.floor), s.floorLabel}
	return append([]tick{floor}, slices.DeleteFunc(ticks, func(t tick) bool {
		return t.share <= floor.share || !apart(floor, t)
	})...)
}

// logTicks labels powers of ten; on a short range 2 and 5 times them too, and
// on a very short one round values.
func (s scale) logTicks(count int) []tick {
	decades := s.hi - s.lo
	if decades < 1 {
		return s.valueTicks(roundValues(math.Pow(10, s.lo), math.Pow(10, s.hi), count))
	}
	strides := []int{1, 2, 3, 4, 5, 10, 20, 25, 50, 100, 200, 1000}
	stride := strides[slices.IndexFunc(strides, func(n int) bool { return decades/float64(n) <= float64(count)+1 })]
	between := decades < 2.2 && count > 2
	var ticks []tick
	for e := int(math.Floor(s.lo)); e <= int(math.Ceil(s.hi)); e++ {
		for m := 1; m < 10; m++ {
			t := tick{share: s.shareOf(float64(e) + log10(float64(m)))}
			switch {
			case between && (m == 1 || m == 2 || m == 5):
				t.label = shortNumber(float64(m) * math.Pow10(e))
			case m == 1 && e%stride == 0:
				t.label = power(e)
			case (m > 1 && decades > 6) || stride > 5:
				continue
			}
			ticks = append(ticks, t)
		}
	}
	return ticks
}
