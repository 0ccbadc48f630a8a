// Package design reports on single points of a problem: the tables and drawings
// of a design, and the audit of one that a paper prints.
package design

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/input/suggest"
	"reprise/internal/manifest/layout"
	"reprise/internal/structures/frame"
	"reprise/problems"
)

// Parse reads a value for each variable: a number, or the label of a listed
// value, such as a section's name. It leaves bounds and steps unchecked.
func Parse(p *problems.Problem, texts []string) ([]float64, error) {
	if len(texts) != p.Dim() {
		return nil, fmt.Errorf("%s has %d variables, but the design has %d values", p.Name, p.Dim(), len(texts))
	}
	x := make([]float64, len(texts))
	for i, text := range texts {
		var err error
		x[i], err = parseValue(&p.Variables[i], text)
		if err != nil {
			return nil, fmt.Errorf("value %d (%s): %w", i+1, p.VariableName(i), err)
		}
	}
	return x, nil
}

func parseValue(v *problems.Variable, text string) (float64, error) {
	name := frame.SectionName(text)
	if k := slices.IndexFunc(v.Labels, func(label string) bool { return frame.SectionName(label) == name }); k >= 0 {
		return v.Values[k], nil
	}
	printed, err := layout.ParsePrinted(strings.TrimSpace(text))
	if len(v.Labels) > 0 && (err != nil || !slices.Contains(v.Values, printed.Value)) {
		return 0, fmt.Errorf("%.40q is not among the %d sections allowed here%s", text, len(v.Labels), suggest.Hint(name, v.Labels))
	}
	if err != nil {
		return 0, fmt.Errorf("%.40q is not a finite number", text)
	}
	return printed.Value, nil
}

// Format writes each value so that Parse reads it back.
func Format(p *problems.Problem, x []float64) []string {
	texts := make([]string, len(x))
	for i, value := range x {
		v := &p.Variables[i]
		if k := slices.Index(v.Values, value); k >= 0 && len(v.Labels) > 0 {
			texts[i] = v.Labels[k]
		} else {
			texts[i] = shortest(value)
		}
	}
	return texts
}

func shortest(value float64) string { return strconv.FormatFloat(value, 'g', -1, 64) }

// Bounds returns the least and the greatest value of a variable.
func Bounds(v *problems.Variable) (lo, hi float64) {
	if len(v.Values) > 0 {
		return slices.Min(v.Values), slices.Max(v.Values)
	}
	return v.Min, v.Max
}

// nearest returns the allowed value that is closest to value.
func nearest(v *problems.Variable, value float64) float64 {
	if len(v.Values) == 0 {
		return v.Snap(min(max(value, v.Min), v.Max))
	}
	best := v.Values[0]
	for _, listed := range v.Values {
		if math.Abs(listed-value) < math.Abs(best-value) {
			best = listed
		}
	}
	return best
}

// whyNotAllowed says why variable i cannot take a value.
func whyNotAllowed(p *problems.Problem, i int, value float64) string {
	v, lead := &p.Variables[i], fmt.Sprintf("%s = %s", p.VariableName(i), shortest(value))
	switch lo, hi := Bounds(v); {
	case value < lo || value > hi:
		return fmt.Sprintf("%s is outside its bounds, %g to %g", lead, lo, hi)
	case len(v.Values) > 0:
		return lead + " is not one of its listed values"
	}
	return fmt.Sprintf("%s is not on its steps of %g", lead, v.Step)
}

// Admit is Parse for a point that a run could evaluate. It moves each discrete value
// to the nearest allowed one and says so, and refuses a value outside its bounds.
func Admit(p *problems.Problem, texts []string) (x []float64, moved []string, err error) {
	x, err = Parse(p, texts)
	if err != nil {
		return nil, nil, err
	}
	for i, value := range x {
		v := &p.Variables[i]
		if lo, hi := Bounds(v); value < lo-v.Step || value > hi+v.Step {
			return nil, nil, fmt.Errorf("value %d: %s", i+1, whyNotAllowed(p, i, value))
		}
		x[i] = nearest(v, value)
		if math.Abs(x[i]-value) > 1e-12*math.Abs(value) {
			moved = append(moved, fmt.Sprintf("%s, so %s is used", whyNotAllowed(p, i, value), shortest(x[i])))
		}
	}
	return x, moved, nil
}

// Split divides a design typed on one line into its values. They are separated by
// commas, or else by semicolons or spaces, and may stand in brackets.
func Split(line string) ([]string, error) {
	line = strings.Trim(line, "[]() \t\r\n")
	if strings.Contains(line, ",") && strings.Contains(line, ";") {
		return nil, errors.New("the values have both commas and semicolons; write decimals with a point, as in 1.5,2.5")
	}
	texts := strings.Fields(line)
	if strings.ContainsAny(line, ",;") {
		texts = strings.Split(strings.TrimSuffix(strings.ReplaceAll(line, ";", ","), ","), ",")
	}
	if len(texts) == 0 {
		return nil, errors.New("there are no values; give one for each variable, as in --x 1,2,3")
	}
	for i, text := range texts {
		texts[i] = strings.Trim(text, "\"' \t\r\n")
	}
	return texts, nil
}
