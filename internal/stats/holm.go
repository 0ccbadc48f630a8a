package stats

// Holm adjusts a family of p-values by Holm's step-down method. Rejecting those that end below Alpha keeps
// the chance of any false rejection within Alpha, however the tests depend on each other.
func Holm(p []float64) []float64 {
	adjusted := make([]float64, len(p))
	var highest float64
	for step, i := range Ascending(p) {
		highest = max(highest, float64(len(p)-step)*worstIfNaN(p[i]))
		adjusted[i] = probability(highest)
	}
	return adjusted
}
