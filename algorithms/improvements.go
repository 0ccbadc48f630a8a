package algorithms

import (
	"reprise/numeric"
	"reprise/results"
)

// targets are COCO's 51 errors, from 100 down to 1e-8.
var targets = func() (errors [51]float64) {
	for k := range errors {
		errors[k] = numeric.Pow(10, float64(10-k)/5)
	}
	return errors
}()

// improvements is the convergence trace by evaluations. It keeps the last improvement
// in each of a series of ever longer spans, so its length grows with the logarithm of
// the budget, and it pins those that fixed-target statistics need exactly.
type improvements struct {
	list       []results.Improvement
	spanEnd    int  // the last evaluation of the span that holds the list's last entry
	lastPinned bool // whether that entry must stay
	reached    int  // how many targets have been reached

	checkpoints []int // those of the problem that no improvement has passed yet
}

func (t *improvements) init(evaluations int) {
	const enoughForABillion = 680
	t.list = make([]results.Improvement, 0, min(evaluations, enoughForABillion))
}

// add records an improvement whose distance from the optimum is gap, which may be NaN.
func (t *improvements) add(next results.Improvement, gap float64, pinned bool) {
	for t.reached < len(targets) && gap <= targets[t.reached] {
		t.reached++
		pinned = true
	}
	pinned = pinned || len(t.list) == 0
	for len(t.checkpoints) > 0 && t.checkpoints[0] < next.Evaluation {
		t.checkpoints = t.checkpoints[1:]
		t.lastPinned = true // it was the best at that checkpoint
	}
	if next.Evaluation <= t.spanEnd && !t.lastPinned {
		t.list = t.list[:len(t.list)-1]
	}
	for t.spanEnd < next.Evaluation {
		t.spanEnd += 1 + t.spanEnd/32
	}
	t.list, t.lastPinned = append(t.list, next), pinned
}
