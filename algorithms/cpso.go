package algorithms

import (
	"math"

	"reprise/param"
)

func init() {
	register(Definition{
		Name:          "cpso",
		Summary:       "Co-evolutionary PSO: an outer swarm tunes the two penalty weights of many inner swarms",
		Source:        "After He and Wang (2007)",
		Reconstructed: "The paper was not at hand. The penalty and the score of a pair of weights follow pagmo's co-evolution, which cites it; the settings are from memory.",
		Notes: []string{
			"An inner swarm minimises f + w1·(amount of violation) + w2·(number of constraints violated), with weights from 0 to 1000. The original's amount is in the constraints' own units. Ours are ratios, for which such weights would be far too small, so the amount is what the problem's own penalty charges.",
			"An iteration is one generation of every inner swarm: 1,000 evaluations at the defaults, which are meant for 200,000. The swarms keep their particles when the weights change. All move as pso does, with steps of at most a fifth of the range.",
			inspectorNote,
		},
		New: func(p *param.Set) Algorithm {
			a := &cpso{pso: standardPSO()}
			a.velocityLimit = 0.2
			a.population = p.Int("population", 50, 1, param.MaxPopulation, "particles in each inner swarm")
			a.swarms = p.Int("swarms", 20, 1, 1000, "inner swarms, each with its pair of weights")
			a.generations = p.Int("generations", 25, 1, math.MaxInt32, "G1, generations of the inner swarms for one of the outer")
			p.Require(a.population*a.swarms <= param.MaxPopulation, "population", "times swarms must be at most %d, not %d", param.MaxPopulation, a.population*a.swarms)
			return a
		},
	})
}

type cpso struct {
	pso
	swarms, generations int
}

// cpsoTerms are what a point's value is made of, kept so that new weights cost no evaluation.
type cpsoTerms struct{ objective, amount, violated float64 }

func (t cpsoTerms) value(weights []float64) float64 {
	return orInfinite(t.objective + float64(weights[0]*t.amount) + float64(weights[1]*t.violated))
}

type cpsoSwarm struct {
	*psoSwarm
	pair      *Member // its weights, a particle of the outer swarm
	now, best []cpsoTerms
}

type cpsoSearch struct {
	run         *Run
	inspector   *inspector
	inner       []cpsoSwarm
	constraints []float64
}

// Minimize moves the inner swarms in each iteration, and the outer one after every G1.
func (a *cpso) Minimize(run *Run) {
	lower, upper := []float64{0, 0}, []float64{1000, 1000}
	outer := a.newSwarm(NewPopulation(a.swarms, 2), lower, upper)
	particles := NewPopulation(a.swarms*a.population, run.Dim())
	s := &cpsoSearch{run: run, inspector: newInspector(run)}
	for k := range outer.particles {
		run.Rand.FillBox(outer.particles[k].X, lower, upper)
		own := particles[k*a.population:][:a.population]
		for i := range own {
			run.RandomPoint(own[i].X)
		}
		s.inner = append(s.inner, cpsoSwarm{
			psoSwarm: a.newSwarm(own, run.Lower, run.Upper), pair: &outer.particles[k],
			now: make([]cpsoTerms, a.population), best: make([]cpsoTerms, a.population),
		})
		s.evaluate(&s.inner[k])
	}

	for run.Next(particles) {
		for k := range s.inner {
			s.inner[k].move(run)
			s.evaluate(&s.inner[k])
		}
		if run.Iteration()%a.generations == 0 {
			s.scorePairs()
			outer.remember()
			outer.move(run)
			for k := range s.inner {
				s.inner[k].reweigh()
			}
		}
	}
}

// evaluate scores a swarm's particles under its weights, and updates their bests.
func (s *cpsoSearch) evaluate(swarm *cpsoSwarm) {
	for i := range swarm.particles {
		particle := &swarm.particles[i]
		s.run.Score(particle)
		terms := cpsoTerms{objective: s.inspector.objective()}
		if particle.Violation > 0 {
			terms.amount, terms.violated = orInfinite(particle.F-terms.objective), s.countViolated()
		}
		swarm.now[i], particle.F = terms, terms.value(swarm.pair.X)
		if particle.F < swarm.personalBest[i].F || s.run.Iteration() == 0 {
			swarm.best[i] = terms
		}
	}
	swarm.remember()
}

// countViolated is for a point that is not feasible, and so is at least 1.
func (s *cpsoSearch) countViolated() float64 {
	s.constraints = s.inspector.constraints(s.constraints)
	count := 0.0
	for _, g := range s.constraints {
		if !(g <= 0) {
			count++
		}
	}
	return max(count, 1)
}

// scorePairs gives a swarm with k feasible particles their mean objective less k. One
// with none gets the largest feasible objective of any swarm, plus its amount for each
// violation, less their number.
func (s *cpsoSearch) scorePairs() {
	largest := math.Inf(-1)
	for _, swarm := range s.inner {
		for _, terms := range swarm.now {
			if terms.violated == 0 {
				largest = max(largest, terms.objective)
			}
		}
	}
	if math.IsInf(largest, -1) {
		largest = 0
	}
	for _, swarm := range s.inner {
		var feasible, objectives, amount, violated float64
		for _, terms := range swarm.now {
			if terms.violated == 0 {
				feasible++
				objectives += terms.objective
			}
			amount += terms.amount
			violated += terms.violated
		}
		if feasible > 0 {
			swarm.pair.F = objectives/feasible - feasible
		} else {
			swarm.pair.F = largest + amount/violated - violated
		}
	}
}

// reweigh values the personal bests under the present weights.
func (s *cpsoSwarm) reweigh() {
	for i, terms := range s.best {
		s.personalBest[i].F = terms.value(s.pair.X)
	}
	s.leader = s.personalBest.Best()
}
