package manifest

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"reprise/internal/input/tomlfile"
	"reprise/problems"
)

// A variable is a number, or a vector if it has a Size.
type variable struct {
	Name string
	Size int
}

// readVariables reads a row's `variables`: as formulas see them, and as the problem's
// coordinates. dim is the row's own, or 0 if it has none.
func readVariables(row tomlfile.Value, dim int) (declared []variable, coordinates []problems.Variable) {
	const example = `{ name = "x", min = 0, max = 1 }`
	list := row.Get("variables")
	if len(list.List()) == 0 {
		list.Errorf(`"variables" must list at least one, as in variables = [%s]`, example)
	}
	for _, item := range list.List() {
		if !item.IsTable() {
			item.Errorf("a variable is a table such as %s, not %s", example, tomlfile.Describe(item.Raw()))
		}
		item.Only("name", "size", "min", "max", "integer", "step", "values", "grid")
		v := variable{Name: item.Get("name").Text(), Size: readVectorSize(item.Get("size"), dim)}
		if len(coordinates)+max(1, v.Size) > problems.MaxDim {
			item.Errorf("the variables pass the limit of %d", problems.MaxDim)
		}
		if item.Failed() {
			return nil, nil
		}
		declared, coordinates = append(declared, v), append(coordinates, readCoordinates(item, v)...)
	}
	if dim != 0 && dim != len(coordinates) && !slices.ContainsFunc(list.List(), func(v tomlfile.Value) bool { return v.Get("size").IsText() }) {
		row.Get("dim").Errorf(`"dim" is %d, but there are %d variables; a vector follows it with size = "dim"`, dim, len(coordinates))
	}
	return declared, coordinates
}

// readVectorSize returns 0 for a variable that is one number.
func readVectorSize(size tomlfile.Value, dim int) int {
	switch {
	case !size.Present():
		return 0
	case !size.IsText():
		return size.Int(1, problems.MaxDim)
	case !strings.EqualFold(size.Text(), "dim"):
		size.Errorf(`"size" must be a whole number or "dim", not %s`, tomlfile.Describe(size.Raw()))
	case dim == 0:
		size.Errorf(`size = "dim" needs the problem to have one, as in dim = [10, 30]`)
	}
	return dim
}

// readCoordinates returns one coordinate for a number, and one for each element of a vector.
func readCoordinates(item tomlfile.Value, v variable) []problems.Variable {
	coordinates := make([]problems.Variable, max(1, v.Size))
	for i := range coordinates {
		coordinates[i].Name = v.Name
		if v.Size > 0 {
			coordinates[i].Name = fmt.Sprintf("%s[%d]", v.Name, i)
		}
	}
	if item.Has("values") {
		values := readListedValues(item, v.Name)
		for i := range coordinates {
			coordinates[i].Values = values
		}
		return coordinates
	}

	lower, upper := readBounds(item.Get("min"), len(coordinates)), readBounds(item.Get("max"), len(coordinates))
	integer, step := item.Get("integer").Or(false).Bool(), item.Get("step").Or(0).Float()
	switch {
	case item.Has("step") && step <= 0:
		item.Get("step").Errorf("variable %q: its step must be positive, not %g", v.Name, step)
	case integer && step != math.Floor(step):
		item.Get("step").Errorf("variable %q: an integer cannot have a step of %g", v.Name, step)
	}
	binaryGrid := readBinaryGrid(item, v.Name)
	for i := range coordinates {
		c := &coordinates[i]
		c.Min, c.Max, c.Step, c.BinaryGrid = lower[i], upper[i], step, binaryGrid
		if integer {
			c.Min, c.Max, c.Step = math.Ceil(c.Min), math.Floor(c.Max), max(1, step)
		}
		switch {
		case lower[i] > upper[i]:
			item.Errorf("variable %q: min %g is above max %g", c.Name, lower[i], upper[i])
		case c.Min > c.Max:
			item.Errorf("variable %q: there is no integer from %g to %g", c.Name, lower[i], upper[i])
		case math.IsInf(c.Max-c.Min, 0):
			item.Errorf("variable %q: its range is too wide for a 64-bit float", c.Name)
		}
	}
	return coordinates
}

func readBinaryGrid(item tomlfile.Value, name string) bool {
	if item.Has("grid") && !item.Has("step") {
		item.Get("grid").Errorf(`variable %q: "grid" needs a "step"`, name)
	}
	return item.Get("grid").Or("decimal").Choice("decimal", "binary") == "binary"
}

func readListedValues(item tomlfile.Value, name string) []float64 {
	for _, key := range []string{"min", "max", "integer", "step", "grid"} {
		if item.Has(key) {
			item.Get(key).Errorf(`variable %q: %q does not go with "values"`, name, key)
		}
	}
	values := tomlfile.Each(item.Get("values"), tomlfile.Value.Float)
	if len(values) == 0 {
		item.Get("values").Errorf("variable %q: its list of values is empty", name)
	}
	return values
}

// readBounds returns n bounds, from one number or a list of n.
func readBounds(bound tomlfile.Value, n int) []float64 {
	if !bound.IsList() {
		return slices.Repeat([]float64{bound.Float()}, n)
	}
	bounds := tomlfile.Each(bound, tomlfile.Value.Float)
	if len(bounds) != n {
		bound.Errorf("there are %d bounds for a variable of size %d", len(bounds), n)
		return make([]float64, n)
	}
	return bounds
}
