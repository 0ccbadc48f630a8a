package stats

import (
	"cmp"
	"slices"
)

// Ranks ranks x from 1, smallest first. Equal values share the mean of their ranks.
func Ranks(x []float64) []float64 {
	ranks, _ := ranksAndTies(x)
	return ranks
}

// ranksAndTies also returns the sum of t³ - t over each group of t equal values, which rank tests take from their variance.
func ranksAndTies(x []float64) (ranks []float64, ties float64) {
	compare := func(i, j int) int { return cmp.Compare(worstIfNaN(x[i]), worstIfNaN(x[j])) }
	order := indices(len(x))
	slices.SortFunc(order, compare)
	ranks = make([]float64, len(x))
	for start, end := 0, 0; start < len(x); start = end {
		for end < len(x) && compare(order[start], order[end]) == 0 {
			end++
		}
		for _, i := range order[start:end] {
			ranks[i] = float64(start+1+end) / 2
		}
		ties += tieTerm(end - start)
	}
	return ranks, ties
}

func tieTerm(count int) float64 {
	t := float64(count)
	return float64((t - 1) * t * (t + 1))
}

func indices(n int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	return order
}

// Ascending returns the indices of x from its smallest value to its largest. Equal values keep their order.
func Ascending(x []float64) []int {
	order := indices(len(x))
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(worstIfNaN(x[i]), worstIfNaN(x[j])) })
	return order
}
