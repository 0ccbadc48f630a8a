package algorithms

import (
	"cmp"
	"math"
	"slices"

	"reprise/numeric"
	"reprise/param"
)

const n3kcaSource = `Seydi Ghomsheh et al., "Neural Networks for Normative Knowledge Source of Cultural Algorithm"`

func init() {
	register(Definition{
		Name:    "n3kca",
		Summary: "A cultural algorithm whose normative knowledge is a radial basis network, trained as it runs",
		Source:  n3kcaSource,
		Notes: []string{
			"Training a network costs one evaluation per weight particle and per child of the centres, so a generation costs 30 at the defaults. These probes count towards the budget and the best value, but not towards the situational knowledge. The series weight_norm is the Frobenius norm of the best weights.",
			cultureNote,
			"The paper gives neither the number of neurons nor the settings of the PSO that trains the weights. Those are its rival PSO's, but for the velocity limit, which was fitted to the published tables and is the most sensitive choice. Parents among the centres keep their scores, as Table 3's costs imply.",
			"The roulette that recombines the accepted members weighs them by rank, not by value. A probe is random, and a weight particle's personal best keeps the one score that it was given: a lucky probe stands until a better one comes.",
			"One small network serves every variable, so it gains most where the coordinates of the optimum are all equal. The paper has one domain for all variables. Where they differ, the network works on the smallest domain that holds them all, and its outputs are mapped linearly onto each.",
		},
		New: newN3KCA,
	})
}

type n3kca struct {
	cultureRules
	neurons, centrePopulation int
	weightPSO                 pso

	weightsOverDomain, rescoreParents, sortOutputs, training bool
}

func newN3KCA(p *param.Set) Algorithm {
	a := &n3kca{cultureRules: declareCultureRules(p, 10), weightPSO: standardPSO()}
	a.neurons = p.Int("neurons", 5, 2, 100, "m, the radial basis functions")
	a.weightPSO.population = p.Int("weight_population", a.population, 1, param.MaxPopulation, "particles that train the weights; the default is the population")
	a.centrePopulation = p.Int("centre_population", a.population, 1, param.MaxPopulation, "arrangements of the centres; the default is the population")
	a.weightPSO.velocityLimit = p.Float("velocity_limit", 0.2, 0, 10, "the largest step of a weight, as a share of the domain")
	a.weightsOverDomain = declareEither(p, "initial_weights", "unit", "domain", "uniform from 0 to 1, or over the domain")
	a.rescoreParents = p.Bool("rescore_parents", false, "probe the parents among the centres again in each generation, as section 3.4 says")
	a.sortOutputs = p.Bool("sort_outputs", false, "swap the ends of an interval that come out in the wrong order")
	a.training = p.Bool("training", true, "false keeps the first random network and makes no probes, as a control")
	return a
}

// An n3kcaTrainer holds the network and the two populations that train it.
type n3kcaTrainer struct {
	*n3kca
	culture *culture
	network *rbfNetwork
	weights *psoSwarm       // P_w
	centres []scoredCentres // P_c, best first, then room for its children

	recombined, probePoint []float64 // RAI, and a mutant of it
	probeNorms             interval
}

type scoredCentres struct {
	rbfCentres
	score float64
}

// Minimize follows section 3.5.
func (a *n3kca) Minimize(run *Run) {
	c := a.start(run)
	t := a.newTrainer(c)
	for {
		run.Record("weight_norm", numeric.Norm(t.weights.globalBest()))
		if !run.Next(c.members) {
			return
		}
		t.recombine(c.accept())                    // steps 2.1 to 2.3
		t.network.setInputs(t.recombined, c.norms) // Eq. 10
		if a.training {
			t.trainWeights() // step 2.4
			t.trainCentres() // step 2.5
		}
		t.network.activate(t.centres[0].rbfCentres)
		t.network.output(c.norms, t.weights.globalBest()) // step 2.6
		c.breed()                                         // step 2.7
	}
}

func (a *n3kca) newTrainer(c *culture) *n3kcaTrainer {
	run, rows := c.run, numeric.Zeros(2, c.run.Dim())
	network := newRBFNetwork(run, a.neurons, a.sortOutputs)

	particles := NewPopulation(a.weightPSO.population, 2*a.neurons) // Eq. 12
	lower, upper := slices.Repeat([]float64{network.low}, 2*a.neurons), slices.Repeat([]float64{network.high}, 2*a.neurons)
	for i := range particles {
		if a.weightsOverDomain {
			run.Rand.FillBox(particles[i].X, lower, upper)
		} else {
			run.Rand.Fill(particles[i].X)
		}
	}

	centres := make([]scoredCentres, 2*a.centrePopulation)
	for i := range centres {
		centres[i] = scoredCentres{randomRBFCentres(run.Rand, a.neurons), math.Inf(1)}
	}
	return &n3kcaTrainer{
		n3kca: a, culture: c, network: network, weights: a.weightPSO.newSwarm(particles, lower, upper), centres: centres,
		recombined: rows[0], probePoint: rows[1], probeNorms: wholeDomain(run),
	}
}

// recombine takes each coordinate of RAI from an accepted member (section 3.1).
func (t *n3kcaTrainer) recombine(accepted Population) {
	for j := range t.recombined {
		t.recombined[j] = accepted[rankRoulette(t.culture.run.Rand, len(accepted))].X[j]
	}
}

// probe scores the activated network with these weights: the value of RAI after one
// mutation under the intervals that it gives.
func (t *n3kcaTrainer) probe(weights []float64) float64 {
	t.network.output(t.probeNorms, weights)
	t.culture.followNorms(t.probePoint, t.recombined, t.probeNorms)
	return t.culture.run.Evaluate(t.probePoint)
}

// trainWeights is one iteration of PSO, with the best centres (section 3.3).
func (t *n3kcaTrainer) trainWeights() {
	t.network.activate(t.centres[0].rbfCentres)
	for i := range t.weights.particles {
		particle := &t.weights.particles[i]
		particle.F = t.probe(particle.X)
	}
	t.weights.remember()
	t.weights.move(t.culture.run)
}

// trainCentres is one generation of evolutionary programming, with the best weights
// (section 3.4).
func (t *n3kcaTrainer) trainCentres() {
	parents, children := t.centres[:t.centrePopulation], t.centres[t.centrePopulation:]
	for i := range children {
		children[i].mutateFrom(t.culture.run.Rand, parents[i].rbfCentres)
	}
	probed := children
	if t.rescoreParents {
		probed = t.centres
	}
	for i := range probed {
		t.network.activate(probed[i].rbfCentres)
		probed[i].score = t.probe(t.weights.globalBest())
	}
	slices.SortStableFunc(t.centres, func(a, b scoredCentres) int { return cmp.Compare(a.score, b.score) })
}
