package settings

import (
	"cmp"
	"slices"
)

// Union returns the fewest ranges that hold the seeds of all these, in rising order.
func Union(ranges []SeedRange) []SeedRange {
	var union []SeedRange
	for _, r := range slices.SortedFunc(slices.Values(ranges), func(a, b SeedRange) int { return cmp.Compare(a.First, b.First) }) {
		if n := len(union); n > 0 && r.First <= union[n-1].Last+1 {
			union[n-1].Last = max(union[n-1].Last, r.Last)
		} else {
			union = append(union, r)
		}
	}
	return union
}

// Expand undoes Seeds.Ranges. It returns false for more seeds than any manifest may
// have, which is a sign of damage.
func Expand(ranges []SeedRange) (Seeds, bool) {
	const most = 100_000_000
	var seeds Seeds
	for _, r := range ranges {
		if r.Last-r.First >= most || len(seeds) > most {
			return nil, false
		}
		seeds = append(seeds, SeedsFrom(r.First, int(r.Last-r.First+1))...)
	}
	return seeds, true
}
