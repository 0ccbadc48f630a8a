package frame

import (
	_ "embed"
	"encoding/csv"
	"strconv"
	"strings"
	"sync"
)

//go:embed w-shapes.csv
var shapesCSV string

// A shape is a rolled W-shape, in inches and pounds per foot.
type shape struct {
	name                         string
	weight, area                 float64
	flangeWidth, flangeThickness float64
	ix, zx, sx, rx               float64
	iy, ry, j, cw                float64
}

// shapes returns the 267 W-shapes, lightest first.
var shapes = sync.OnceValue(func() []shape {
	reader := csv.NewReader(strings.NewReader(shapesCSV))
	reader.Comment = '#'
	rows, err := reader.ReadAll()
	if err != nil {
		panic(err) // the table is embedded
	}
	all := make([]shape, len(rows)-1)
	for i, row := range rows[1:] {
		s := &all[i]
		s.name = row[0]
		fields := map[string]*float64{
			"weight": &s.weight, "A": &s.area, "bf": &s.flangeWidth, "tf": &s.flangeThickness,
			"Ix": &s.ix, "Zx": &s.zx, "Sx": &s.sx, "rx": &s.rx, "Iy": &s.iy, "ry": &s.ry, "J": &s.j, "Cw": &s.cw,
		}
		for c, header := range rows[0] {
			if field := fields[header]; field != nil {
				*field, err = strconv.ParseFloat(row[c], 64)
				if err != nil {
					panic(err)
				}
			}
		}
	}
	return all
})

// SectionName spells a section as the table does: "w14 × 90" is "W14X90".
func SectionName(typed string) string {
	return strings.NewReplacer("×", "X", "*", "X").Replace(strings.ToUpper(strings.Join(strings.Fields(typed), "")))
}

// matches reports whether a name means this shape, its depth (W14) or all shapes (W).
func (s *shape) matches(name string) bool {
	return name == "W" || name == s.name || strings.HasPrefix(s.name, name+"X")
}
