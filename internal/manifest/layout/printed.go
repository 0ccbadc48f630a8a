package layout

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"reprise/internal/input/tomlfile"
)

// A Printed is a number as a paper prints it. The zero value is a gap.
type Printed struct {
	Text  string
	Value float64
	// Slack is half a unit of the last digit: how far rounding may have moved it.
	Slack float64
	// LastPlace is the power of ten of the last digit. Digits counts the significant ones,
	// and FinalZeros the zeros that end the decimals.
	LastPlace, Digits, FinalZeros int
}

// Given reports whether there is a number.
func (p Printed) Given() bool { return p.Text != "" }

// Low returns the least value that prints the same. Tables round or truncate, so a number
// stands for half a unit of its last digit towards zero, and for a whole one away from it.
func (p Printed) Low() float64 {
	if p.Value > 0 {
		return p.Value - p.Slack
	}
	return p.Value - 2*p.Slack
}

// High returns the greatest value that prints the same.
func (p Printed) High() float64 {
	if p.Value < 0 {
		return p.Value + p.Slack
	}
	return p.Value + 2*p.Slack
}

var printedPattern = regexp.MustCompile(`^[-+]?([1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(\d*))?(?:[eE]([-+]?0*\d{1,3}))?$`)

// ParsePrinted reads a number such as 0.100, 3.93E-05 or 18,251.58.
func ParsePrinted(text string) (Printed, error) {
	plain := strings.ReplaceAll(text, "−", "-")
	parts := printedPattern.FindStringSubmatch(plain)
	value, err := strconv.ParseFloat(strings.ReplaceAll(plain, ",", ""), 64)
	if parts == nil || err != nil {
		return Printed{}, fmt.Errorf(`%.40q is not a number such as 0.100 or 3.93E-05; write "-" for a gap`, text)
	}
	whole, decimals := strings.ReplaceAll(parts[1], ",", ""), parts[2]
	exponent, _ := strconv.Atoi(parts[3]) // 0 if there is none
	p := Printed{
		Text: text, Value: value,
		Digits:     len(strings.TrimLeft(whole+decimals, "0")),
		FinalZeros: len(decimals) - len(strings.TrimRight(decimals, "0")),
	}
	return p.RoundedAt(exponent - len(decimals)), nil
}

// RoundedAt returns the number with its last digit at a power of ten.
func (p Printed) RoundedAt(place int) Printed {
	p.LastPlace, p.Slack = place, math.Pow10(place)/2
	return p
}

func readPrinted(v tomlfile.Value) Printed {
	p, err := ParsePrinted(readAsPrinted(v))
	if err != nil {
		v.Errorf("%w", err)
	}
	return p
}

func readAsPrinted(v tomlfile.Value) string {
	switch v.Raw().(type) {
	case int64, float64:
		v.Errorf(`put %v in quotes, exactly as printed, so that its rounding is known`, v.Raw())
	}
	return strings.TrimSpace(v.Text())
}

func isGap(text string) bool {
	return text == "-" || text == "–" || text == "—" || strings.EqualFold(text, "N/A")
}

// A field is one entry of a line, and where to report a fault in it.
type field struct {
	text string
	at   tomlfile.Value
}

// readLine reads count entries: one string divided by "|", or a list of strings.
// A lone gap stands for a line of gaps.
func readLine(line tomlfile.Value, count int, of string) (fields []field) {
	for _, item := range line.List() {
		for text := range strings.SplitSeq(readAsPrinted(item), "|") {
			text = strings.TrimSpace(text)
			if text == "" {
				item.Errorf(`entry %d is empty; write "-" for a gap`, len(fields)+1)
			}
			fields = append(fields, field{text, item})
		}
	}
	switch {
	case len(fields) == 1 && isGap(fields[0].text):
		return nil
	case len(fields) != count:
		line.Errorf(`the line has %d entries for %d %s; divide them by "|", and write "-" for a gap`, len(fields), count, of)
		return nil
	}
	return fields
}
