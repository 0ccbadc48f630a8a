package manifest

import "reprise/internal/input/tomlfile"

// A Gate is the manifest's [gate] table: what `reprise check` calls a regression.
type Gate struct {
	// Alpha bounds the chance of any false verdict in the whole grid.
	Alpha float64
	// MinEffect is the least change that counts: relative for errors, violations and
	// evaluations, and absolute for the ratios of feasible and successful runs.
	MinEffect float64
	// Resolution is the relative difference below which two values tie. For values of
	// less than 1 in size it is absolute.
	Resolution float64
}

// DefaultGate returns the gate of a manifest that has no [gate] table.
func DefaultGate() Gate { return Gate{Alpha: 0.05, MinEffect: 0.05, Resolution: 1e-10} }

func readGate(v tomlfile.Value) Gate {
	v.Only("alpha", "min_effect", "resolution")
	fallback := DefaultGate()
	return Gate{
		Alpha:      v.Get("alpha").Or(fallback.Alpha).FloatIn(1e-12, 0.5),
		MinEffect:  v.Get("min_effect").Or(fallback.MinEffect).FloatIn(0, 1),
		Resolution: v.Get("resolution").Or(fallback.Resolution).FloatIn(0, 1),
	}
}
