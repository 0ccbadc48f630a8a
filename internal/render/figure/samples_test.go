package figure

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

const hostileLabel = "DE_rand/1 50% & #2 <b>"

func decay(label string, rate float64, n int) Series {
	s := Series{Label: label}
	for i := range n {
		x := 20 + 50000*float64(i)/float64(n-1)
		y := 100 * math.Exp(-rate*x/2000) * (1.2 + math.Sin(x/3000*rate)/4)
		if y < 1e-12 {
			y = 0
		}
		s.X, s.Y, s.Low, s.High = append(s.X, x), append(s.Y, y), append(s.Low, y/8), append(s.High, y*5)
	}
	return s
}

func sampleCurves() []Figure {
	evaluations, errors := Axis{Label: "Evaluations"}, Axis{Label: "Error to the optimum", Log: true}
	var grid Curves
	for k, name := range []string{"Branin", "Goldstein–Price", "Rastrigin, D = 30, shifted by 0.4 of the range", "Hartman-6", "Ackley"} {
		rate := math.Pow(0.3, float64(k))
		grid.Panels = append(grid.Panels, Panel{Title: name, X: evaluations, Y: errors, Series: []Series{
			decay(hostileLabel, 2*rate, 500), decay("PSO (β = ±√2)", rate, 500), decay("Нелдер–Мид", rate/2, 500),
		}})
	}
	many := Panel{X: Axis{Label: "Evaluations / dimension", Log: true}, Y: Axis{Label: "Share of targets reached", Max: 1}}
	for k := range 30 {
		s := Series{Label: fmt.Sprint("algorithm ", k+1), Style: Steps}
		for i := range 30 {
			s.X, s.Y = append(s.X, math.Pow(10, float64(i)/7)), append(s.Y, math.Pow(float64(i)/29, 0.4+float64(k)/8)*(1-float64(k)/40))
		}
		many.Series = append(many.Series, s)
	}
	alpha := Series{Label: "α", X: []float64{0, 25000, 50000}, Y: []float64{1, 0.3, 0.01}, Y2: true}
	x := []float64{1, 2, 3, 4, 5}
	return []Figure{
		{ID: "grid", Plot: grid},
		{ID: "many", Plot: Curves{Panels: []Panel{many}}},
		{ID: "second-axis", Plot: Curves{Panels: []Panel{{
			X: evaluations, Y: Axis{Label: "Diversity", Log: true}, Y2: Axis{Label: "Step size α"}, Series: []Series{decay("SGA", 1.5, 20000), alpha},
		}}}},
		{ID: "limits", Plot: Curves{Panels: []Panel{
			{Title: "Stress", X: Axis{Label: "Member"}, Y: Axis{Label: "Stress (ksi)"}, Limits: []Limit{{Label: "allowed", Value: 25}, {Label: "allowed", Value: -25}},
				Series: []Series{{Label: "load case 1", X: x, Y: []float64{24, -10, 3, -25, 27}, Style: Points}}},
			{Title: "Drift", X: Axis{Label: "Storey"}, Y: Axis{Label: "Drift (m)"}, Series: []Series{
				{Label: "published", X: x, Y: []float64{1e-5, 2e-5, 3e-5, 2e-5, 1e-5}, Style: Points},
				{Label: "ours", X: x, Y: []float64{2e-5, 2e-5, 1e-5, 3e-5, 1e-5}, Style: Points},
			}},
		}}},
	}
}

func sampleBoxes() Boxes {
	random := rand.New(rand.NewPCG(1, 2))
	var boxes Boxes
	for k := range 3 {
		p := BoxPanel{Title: fmt.Sprint("Problem ", k+1), Y: Axis{Label: "Best value", Log: k > 0}}
		for i, name := range []string{"de", "pso", "CMA-ES", hostileLabel, "random"}[:3+k] {
			box := Box{Label: name}
			for range 30 {
				box.Values = append(box.Values, math.Exp(float64(i*k)+random.NormFloat64()))
			}
			p.Boxes = append(p.Boxes, box)
		}
		p.Boxes[k].Values[0], p.Boxes[0].Values[1] = math.Inf(1), 0
		boxes.Panels = append(boxes.Panels, p)
	}
	return boxes
}

func manyBoxes(panels, boxes int, prefix string) Boxes {
	p := BoxPanel{Title: "Sphere", Y: Axis{Label: "Error"}}
	for i := range boxes {
		p.Boxes = append(p.Boxes, Box{fmt.Sprint(prefix, i+1), []float64{float64(i), float64(i + 2), float64(2*i + 5)}})
	}
	return Boxes{Panels: slices.Repeat([]BoxPanel{p}, panels)}
}

func thirtyRanks() CriticalDifference {
	c := CriticalDifference{NotSignificant: alikePairs(30)}
	for i := range 30 {
		c.Labels, c.Ranks = append(c.Labels, fmt.Sprint("algorithm ", i+1)), append(c.Ranks, 3+0.85*float64(i))
		for j := i + 1; j < min(30, i+7); j++ {
			c.NotSignificant[i][j] = true
		}
	}
	return c
}

func alikePairs(n int, pairs ...[2]int) [][]bool {
	matrix := make([][]bool, n)
	for i := range matrix {
		matrix[i] = make([]bool, n)
	}
	for _, p := range pairs {
		matrix[p[0]][p[1]] = true
	}
	return matrix
}

func sampleStructures() []Figure {
	plane := Wireframe{Nodes: [][]float64{{720, 360}, {720, 0}, {360, 360}, {360, 0}, {0, 360}, {0, 0}}, Supports: []int{4, 5}, RatioLabel: "Stress / allowed", Unit: "in"}
	for i, m := range [][2]int{{4, 2}, {2, 0}, {5, 3}, {3, 1}, {2, 3}, {0, 1}, {4, 3}, {5, 2}, {2, 1}, {3, 0}} {
		plane.Members = append(plane.Members, Member{m[0], m[1], float64(i) / 8.99, float64(1 + i*i%7), fmt.Sprint(i + 1)})
	}
	tower := Wireframe{Supports: []int{0, 1, 2, 3}, RatioLabel: "Stress / allowed"}
	for i := range 20 {
		tower.Nodes = append(tower.Nodes, []float64{float64(120 * ((i + 1) / 2 % 2)), float64(120 * (i / 2 % 2)), float64(60 * (i / 4))})
		if beside := i/4*4 + (i+1)%4; i >= 4 {
			for _, to := range []int{i - 4, beside, beside - 4} {
				tower.Members = append(tower.Members, Member{From: i, To: to, Ratio: float64(i*to%10) / 10})
			}
		}
	}
	return []Figure{{ID: "plane", Plot: plane}, {ID: "tower", Plot: tower}}
}

// samples returns a figure of every kind.
func samples() []Figure {
	camel := Sample(func(x, y float64) float64 {
		return (4-2.1*x*x+x*x*x*x/3)*x*x + x*y + (4*y*y-4)*y*y
	}, -3, 3, -2, 2, 101)
	waves := Sample(func(x, y float64) float64 { return x*x + y*y - math.Cos(9*x) - math.Cos(9*y) }, -1, 1, -1, 1, 101)
	var swarm []ContourPanel
	random := rand.New(rand.NewPCG(3, 4))
	for k := range 4 {
		set := PointSet{Label: "particles"}
		for range 20 {
			set.X, set.Y = append(set.X, random.NormFloat64()/float64(1+k*k)), append(set.Y, random.NormFloat64()/float64(1+k*k)-0.7)
		}
		swarm = append(swarm, ContourPanel{fmt.Sprint("Iteration ", 1+5*k), []PointSet{set, {"optimum", []float64{0.09}, []float64{-0.71}}}})
	}
	return append(append(sampleCurves(), sampleStructures()...),
		Figure{ID: "boxes", Plot: sampleBoxes()},
		Figure{ID: "long-names", Plot: manyBoxes(3, 9, "Adaptive differential evolution F=0.3 CR=0.")},
		Figure{ID: "thirty-boxes", Plot: manyBoxes(2, 30, "algorithm ")},
		Figure{ID: "thirty-ranks", Plot: thirtyRanks()},
		Figure{ID: "ranks", Plot: CriticalDifference{
			[]string{"cmaes", hostileLabel, "pso", "ga", "random", "sos"}, []float64{1.62, 2.54, 2.56, 3.28, 5.9, 4.4},
			alikePairs(6, [2]int{1, 2}, [2]int{3, 5}, [2]int{1, 5}),
		}},
		Figure{ID: "swarm", Plot: Contour{Grid: camel, XLabel: "x₁", YLabel: "x₂", ZLabel: "f(x)", Panels: swarm}},
		Figure{ID: "contour", Plot: Contour{Grid: waves, XLabel: "x1", YLabel: "x2", ZLabel: "f(x)"}},
		Figure{ID: "surface", Plot: Surface{waves, "x1", "x2", "f(x)"}},
	)
}
