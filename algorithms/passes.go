package algorithms

import "reprise/numeric"

// GWO, WOA, HHO, SCA, SSA, MFO and GSA follow MATLAB programs that evaluate all agents in
// one pass of each iteration. The numbers of their papers' equations are from memory.

// Paragraphs that the descriptions of the programs with passes share.
const (
	passesNote = "As in the program, the first iteration is the evaluation of the start, so 30 agents and 500 iterations make 15,000 evaluations. " +
		"The schedules span the budget, whether it is in iterations or in evaluations."
	clampedMoveNote = "A move is always kept. A coordinate that leaves the box goes to the bound, after all agents have moved."
)

// nextPass is run.Next for a program that counts the evaluation of its start as its
// first iteration. That one is done already, so the first to begin here is the second.
func nextPass(run *Run, agents Population) bool {
	if run.Iteration() == 0 && !run.Next(agents) {
		return false
	}
	return run.Next(agents)
}

// passShare returns a program's t/T at the beginning of iteration k, where t = k − lag.
// Without a limit on iterations, the evaluations are counted in passes over the agents.
func passShare(run *Run, agents Population, lag int) float64 {
	if run.MaxIterations() > 0 {
		return float64(run.Iteration()-lag) / float64(run.MaxIterations())
	}
	return min(1, float64(run.Evaluations()+(1-lag)*len(agents))/float64(run.MaxEvaluations()))
}

// clampAndScore moves each agent into the box and evaluates it.
func clampAndScore(run *Run, agents Population) {
	for i := range agents {
		run.Clamp(agents[i].X)
		run.Score(&agents[i])
	}
}

// absoluteGap sets dst = |c·target − x|, the "distance" of the programs that encircle a
// target. It grows with the target's distance from the origin, hence their bias.
func absoluteGap(dst []float64, c float64, target, x []float64) {
	numeric.Blend(dst, c, target, -1, x)
	numeric.AbsTo(dst, dst)
}

// randomAbsoluteGap is absoluteGap with a c for each coordinate, uniform from 0 to 2.
func randomAbsoluteGap(rand *numeric.Stream, dst, target, x []float64) {
	rand.FillUniform(dst, 0, 2)
	numeric.Mul(dst, dst, target)
	absoluteGap(dst, 1, dst, x)
}
