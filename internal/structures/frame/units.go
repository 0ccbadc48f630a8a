package frame

import "reprise/internal/input/tomlfile"

// Exact by definition.
const (
	inchesPerFoot = 12
	metresPerInch = 0.0254
	newtonsPerKip = 4448.2216152605
	pascalsPerKsi = newtonsPerKip / (metresPerInch * metresPerInch)
)

// A unit has its size in inches, kips or ksi.
type unit struct {
	name string
	size float64
}

var (
	lengthUnits = []unit{{"in", 1}, {"ft", inchesPerFoot}, {"mm", 0.001 / metresPerInch}, {"cm", 0.01 / metresPerInch}, {"m", 1 / metresPerInch}}
	forceUnits  = []unit{{"kip", 1}, {"lb", 0.001}, {"N", 1 / newtonsPerKip}, {"kN", 1000 / newtonsPerKip}}
	stressUnits = []unit{{"ksi", 1}, {"psi", 0.001}, {"MPa", 1e6 / pascalsPerKsi}, {"GPa", 1e9 / pascalsPerKsi}}
)

func readUnit(v tomlfile.Value, known []unit) (name string, size float64) {
	var names []string
	sizes := map[string]float64{}
	for _, u := range known {
		names, sizes[u.name] = append(names, u.name), u.size
	}
	name = v.Choice(names...)
	return name, sizes[name]
}
