package algorithms

import (
	"math"
	"slices"

	"reprise/numeric"
	"reprise/param"
)

// diversityStudy is the paper whose equations, tables and parameter sets sga, firefly
// and bsa refer to.
const diversityStudy = "de Souza, Miguel, Gonçalves and Lopez, MecSol 2017"

func init() {
	register(Definition{
		Name:    "sga",
		Summary: "Search Group Algorithm: a few leaders breed families within a radius that shrinks on a schedule",
		Source:  "Gonçalves, Lopez and Miguel (2015), as described by " + diversityStudy,
		Notes: []string{
			"The study runs 500 iterations, or 47,600 evaluations. Its four schedules of α (Eqs. 13-17) are stretched over any other budget. α is recorded as the series \"alpha\".",
			"What the study leaves open follows its authors' program: ε is uniform on ±0.5, t in Eq. 6 counts the mutants from 1, and a tournament has four draws. Points are clamped to the bounds.",
			"Mutation never replaces the best leader. The leaders are not ranked again before they breed, so a mutant has the family size of the leader that it replaced.",
			"In the local phase that program keeps the best member and the winners of tournaments, which gives the jump in diversity that the study reports. The text says to keep the best members, which does not: local_selection = \"best\".",
			"Eq. 14's k restarts with the local phase, and no β is allowed below 0. Table 5's family sizes are scaled to any other population or group.",
		},
		New: newSGA,
	})
}

type sga struct {
	set, population, group, mutants, tournament  int
	alpha0, alphaMin, rMin, globalShare, expRate float64
	localTournament                              bool
}

func newSGA(p *param.Set) Algorithm {
	var s sga
	s.set = p.Int("set", 1, 1, 4, "the study's schedule of α: 1 standard, 2 exponential, 3 linear, 4 cubic")
	s.population = p.Int("population", 100, 2, param.MaxPopulation, "leaders and children together")
	s.group = p.Int("group", max(s.population/10, 1), 1, param.MaxPopulation, "leaders in the search group; by default a tenth of the population")
	s.mutants = p.Int("mutants", s.group/2, 0, param.MaxPopulation, "leaders replaced in each iteration; by default half the group")
	s.tournament = p.Int("tournament", 4, 1, 1000, "draws in a tournament")
	s.alpha0 = p.Float("alpha0", 2, 0, math.Inf(1), "α₀, the first width of a family as a share of the range")
	s.alphaMin = p.Float("alpha_min", 0.01, 0, math.Inf(1), "that width at the end of the global phase")
	s.rMin = p.Float("r_min", 0.0025, 0, 1, "the last width as a share of alpha_min, in set 1")
	s.globalShare = p.Float("global_share", 0.9, 0.01, 1, "the global phase's share of the run")
	s.expRate = p.Float("rate", 0.9, 0, math.Inf(1), "the rate of Eq. 15 per 500th of the run, in set 2")
	s.localTournament = !declareEither(p, "local_selection", "tournament", "best", "how the local phase picks the group")
	p.Require(s.group < s.population, "group", "must be less than the population of %d, not %d", s.population, s.group)
	p.Require(s.mutants < s.group, "mutants", "must be less than the group of %d, not %d", s.group, s.mutants)
	return s
}

// Minimize keeps the group at the head of the population and the families behind it.
func (s sga) Minimize(run *Run) {
	run.Record("alpha", s.alpha(0))
	population := run.RandomPopulation(s.population) // Eq. 5
	group, children := population[:s.group], population[s.group:]
	families := make([]Population, s.group)
	for i, size := range sgaFamilySizes(s.group, len(children)) {
		families[i], children = children[:size], children[size:]
	}
	width, work, ranks := boxWidths(run, 1), numeric.Zeros(3, run.Dim()), make([]int, s.group)

	for local := false; run.Next(population); local = run.Progress() > s.globalShare {
		switch {
		case run.Iteration() == 1 || local && s.localTournament:
			s.selectByTournament(run, population)
		case local:
			population.Sort()
		default:
			sgaPromote(group, families)
		}
		s.mutate(run, group, ranks, work)

		alpha := s.alpha(run.Progress())
		run.Record("alpha", alpha)
		for i, family := range families {
			for c := range family {
				x := family[c].X
				run.Rand.FillUniform(x, -0.5, 0.5)
				numeric.AddProduct(x, group[i].X, alpha, width, x) // Eqs. 7, 8
				run.Clamp(x)
				run.Score(&family[c])
			}
		}
	}
}

// alpha returns the width of the families at a share t of the run.
func (s sga) alpha(t float64) float64 {
	k, phase := float64(500*t), t/s.globalShare
	var beta float64
	switch {
	case s.set == 1 && t > s.globalShare:
		return s.alphaMin * ((1-t)/(1-s.globalShare) + s.rMin) // Eqs. 10, 14
	case s.set == 1:
		beta = max(1-float64(4*phase), 0.25*(1-phase)) // Eq. 13
	case s.set == 2:
		beta = 2.4 * numeric.Exp(-s.expRate*k) // Eq. 15
	case s.set == 3:
		beta = 1 - float64(0.9*phase) // Eq. 16
	default:
		beta = 1 - float64(8.16e-9*k*k*k) // Eq. 17
	}
	return numeric.MulAdd(s.alpha0, max(beta, 0), s.alphaMin) // Eq. 9
}

// selectByTournament brings the best member and the winners of tournaments among the
// others to the head of the population, ranked.
func (s sga) selectByTournament(run *Run, population Population) {
	population.Sort()
	for i := 1; i < s.group; i++ {
		rest := population[i:]
		rank := tournamentRank(run.Rand, len(rest), s.tournament)
		winner := rest[rank]
		copy(rest[1:], rest[:rank])
		rest[0] = winner
	}
	population[:s.group].Sort()
}

// sgaPromote makes each family's best member its leader, and ranks the leaders.
func sgaPromote(group Population, families []Population) {
	for i, family := range families {
		if len(family) == 0 {
			continue
		}
		if best := &family[family.Best()]; best.F < group[i].F {
			group[i].Set(best)
		}
	}
	group.Sort()
}

// mutate replaces the losers of tournaments, never the best leader, by Eq. 6.
func (s sga) mutate(run *Run, group Population, ranks []int, work [][]float64) {
	ranks = ranks[:0]
	for rank := len(group) - 1; rank > 0; rank-- {
		ranks = append(ranks, rank)
	}
	mean, deviation, scratch := work[0], work[1], work[2]
	for t := 1; t <= s.mutants; t++ {
		drawn := tournamentRank(run.Rand, len(ranks), s.tournament)
		mutant := &group[ranks[drawn]]
		ranks = slices.Delete(ranks, drawn, drawn+1)

		sgaMoments(mean, deviation, scratch, group)
		run.Rand.FillUniform(scratch, -0.5, 0.5)
		numeric.AddProduct(mutant.X, mean, float64(t), scratch, deviation)
		run.Clamp(mutant.X)
		run.Score(mutant)
	}
}

// sgaMoments sets the mean and the sample standard deviation of each coordinate.
func sgaMoments(mean, deviation, scratch []float64, group Population) {
	n := float64(len(group))
	clear(mean)
	clear(deviation)
	for i := range group {
		numeric.AddScaled(mean, mean, 1/n, group[i].X)
	}
	for i := range group {
		numeric.Sub(scratch, group[i].X, mean)
		numeric.AddProduct(deviation, deviation, 1/(n-1), scratch, scratch)
	}
	for j, variance := range deviation {
		deviation[j] = math.Sqrt(variance)
	}
}

// sgaFamilySizes shares the children among the leaders as Table 5's ν shares 90 among 10.
func sgaFamilySizes(leaders, children int) []int {
	nu := [...]int{16, 15, 14, 12, 10, 8, 6, 5, 3, 1}
	sizes, share, given := make([]int, leaders), 0, 0
	// Cut the ranks into 10·leaders slivers: each has one entry of ν and one leader.
	for sliver := range len(nu) * leaders {
		share += nu[sliver/leaders]
		due := int(int64(share) * int64(children) / int64(90*leaders))
		sizes[sliver/len(nu)] += due - given
		given = due
	}
	slices.Sort(sizes)
	slices.Reverse(sizes)
	return sizes
}
