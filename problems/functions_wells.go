package problems

import "reprise/numeric"

// These functions are sums of wells, each placed by a row of a table.
func init() {
	const hartmanFormula = "-Σi ci exp(-Σj aij (xj - pij)^2), with c = (1, 1.2, 3, 3.2)."
	registerFunctions(
		testFunction{
			name: "hartman3", summary: "Hartman: four Gaussian wells in three variables", source: fromNC,
			notes: []string{hartmanFormula, "The NC and SG papers print c4 = 33.2, which would move the minimum to -33.77."},
			dim:   3, lower: 0, upper: 1, minimum: -3.862782147820755,
			minimizers: [][]float64{{0.1146143386, 0.5556488500, 0.8525469535}},
			start:      plain(hartman3.at),
		},
		testFunction{
			name: "hartman6", summary: "Hartman: four Gaussian wells in six variables", source: fromNC,
			notes: []string{hartmanFormula, "A wide local minimum lies 0.1192 above the global one."},
			dim:   6, lower: 0, upper: 1, minimum: -3.322368011415515,
			minimizers: [][]float64{{0.2016895110, 0.1500106918, 0.4768739742, 0.2753324305, 0.3116516166, 0.6573005341}},
			start:      plain(hartman6.at),
		},
		testFunction{
			name: "foxholes", summary: "Shekel's foxholes: 25 holes in a plateau", source: fromDiversity,
			notes: []string{
				"1 / (0.002 + Σ 1/(1 + i + (x1 - ai)^6 + (x2 - bi)^6)) over i = 0..24, with ai = 16 ((i mod 5) - 2) and bi = 16 (⌊i/5⌋ - 2).",
				`The study's Eq. 20 has a leading "500 -", which would make the minimum a maximum.`,
			},
			dim: 2, lower: -65.536, upper: 65.536, minimum: 0.99800383779445026,
			minimizers: [][]float64{{-31.978334835657, -31.978334837301}},
			start:      planar(foxholes),
		},
		testFunction{
			name: "shekel7", summary: "Shekel: seven narrow wells in four variables", source: fromDiversity,
			notes: []string{
				"-Σi 1/(Σj (xj - aij)^2 + ci). The study's Eq. 21 inverts each coordinate's term apart, which does not give its stated minimum.",
				"The bounds are the study's, ±10. The usual box is lower = 0.",
			},
			dim: 4, lower: -10, upper: 10, minimum: -10.402940566818661,
			minimizers: [][]float64{{4.0005729161858, 4.0006893661853, 3.9994897088592, 3.9996061588586}},
			start:      shekel(7),
		},
	)
}

type hartman [4]struct {
	c    float64
	a, p []float64
}

var hartman3 = hartman{
	{1, []float64{3, 10, 30}, []float64{0.3689, 0.117, 0.2673}},
	{1.2, []float64{0.1, 10, 35}, []float64{0.4699, 0.4387, 0.747}},
	{3, []float64{3, 10, 30}, []float64{0.1091, 0.8732, 0.5547}},
	{3.2, []float64{0.1, 10, 35}, []float64{0.03815, 0.5743, 0.8828}},
}

var hartman6 = hartman{
	{1, []float64{10, 3, 17, 3.5, 1.7, 8}, []float64{0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886}},
	{1.2, []float64{0.05, 10, 17, 0.1, 8, 14}, []float64{0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991}},
	{3, []float64{3, 3.5, 1.7, 10, 17, 8}, []float64{0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.6650}},
	{3.2, []float64{17, 8, 0.05, 10, 0.1, 14}, []float64{0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}},
}

func (h *hartman) at(x []float64) float64 {
	sum := 0.0
	for i := range h {
		well, exponent := &h[i], 0.0
		for j, v := range x {
			exponent = numeric.MulAdd(-well.a[j], numeric.Square(v-well.p[j]), exponent)
		}
		sum = numeric.MulAdd(-well.c, numeric.Exp(exponent), sum)
	}
	return sum
}

func foxholes(x1, x2 float64) float64 {
	sixth := func(d float64) float64 { return numeric.Square(d * d * d) }
	var across, down [5]float64
	for k, centre := range [5]float64{-32, -16, 0, 16, 32} {
		across[k], down[k] = sixth(x1-centre), sixth(x2-centre)
	}
	sum, depth := 0.002, 1.0
	for _, b := range down {
		for _, a := range across {
			sum += 1 / (depth + a + b)
			depth++
		}
	}
	return 1 / sum
}

var shekelWells = [10]struct {
	a [4]float64
	c float64
}{
	{[4]float64{4, 4, 4, 4}, 0.1},
	{[4]float64{1, 1, 1, 1}, 0.2},
	{[4]float64{8, 8, 8, 8}, 0.2},
	{[4]float64{6, 6, 6, 6}, 0.4},
	{[4]float64{3, 7, 3, 7}, 0.4},
	{[4]float64{2, 9, 2, 9}, 0.6},
	{[4]float64{5, 5, 3, 3}, 0.3},
	{[4]float64{8, 1, 8, 1}, 0.7},
	{[4]float64{6, 2, 6, 2}, 0.5},
	{[4]float64{7, 3.6, 7, 3.6}, 0.5},
}

// shekel is the function of the first so many wells.
func shekel(wells int) starter {
	return plain(func(x []float64) float64 {
		sum := 0.0
		for i := range wells {
			well := &shekelWells[i]
			width := well.c
			for j, a := range &well.a {
				width += numeric.Square(x[j] - a)
			}
			sum -= 1 / width
		}
		return sum
	})
}
