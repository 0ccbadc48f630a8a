package algorithms

import (
	"reprise/numeric"
	"reprise/param"
)

func init() {
	register(Definition{
		Name:    "tlbo",
		Summary: "Teaching-Learning-Based Optimization: each learner follows the best, then a classmate",
		Source:  `Rao, Savsani and Vakharia, "Teaching-learning-based optimization" (2011), after an edited copy of Rao and Patel's elitist program`,
		Notes: []string{
			"An iteration makes two evaluations for each learner. A trial is kept if it is strictly better. A coordinate that leaves the box goes to the bound (from memory).",
			"The teacher and the mean are those of the moment. The copy chooses the teacher once in a generation. It also evaluates everyone a third time, keeps four elites and mutates duplicates, all of which is left out here.",
			"A teaching factor of 2 pulls the class towards the origin, so the results are far worse where the optimum is elsewhere.",
		},
		Reconstructed: "only an edited copy of a later, elitist program was at hand",
		New: func(p *param.Set) Algorithm {
			return &tlbo{population: p.Int("population", 30, 2, param.MaxPopulation, "learners")}
		},
	})
}

type tlbo struct{ population int }

// Minimize takes each learner through both phases before the next.
func (a *tlbo) Minimize(run *Run) {
	class := run.RandomPopulation(a.population)
	teacher := &class[class.Best()]
	mean, lesson := meanPosition{x: make([]float64, run.Dim())}, make([]float64, run.Dim())
	trial := &NewPopulation(1, run.Dim())[0]

	// learn tries x + r⊙(to − from).
	learn := func(learner *Member, to, from []float64) {
		numeric.Copy(trial.X, learner.X)
		run.Rand.Pull(trial.X, 1, to, from)
		run.Clamp(trial.X)
		run.Score(trial)
		if trial.F < learner.F {
			mean.move(learner, trial)
		}
		if learner.F < teacher.F {
			teacher = learner
		}
	}
	for run.Next(class) {
		mean.reset(class)
		for i := range class {
			learner := &class[i]

			// The teacher phase.
			teachingFactor := float64(1 + run.Rand.IntN(2))
			numeric.Scale(lesson, teachingFactor, mean.x)
			learn(learner, teacher.X, lesson)

			// The learner phase.
			var drawn [1]int
			run.Rand.Distinct(drawn[:], len(class), i)
			classmate := &class[drawn[0]]
			if learner.F < classmate.F {
				learn(learner, learner.X, classmate.X)
			} else {
				learn(learner, classmate.X, learner.X)
			}
		}
	}
}
