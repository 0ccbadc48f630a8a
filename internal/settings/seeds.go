package settings

import (
	"fmt"
	"slices"
	"strings"
)

// Seeds are distinct and in rising order.
type Seeds []uint64

// A SeedRange is the seeds from First to Last.
type SeedRange struct{ First, Last uint64 }

// SeedsFrom returns count seeds in a row.
func SeedsFrom(first uint64, count int) Seeds {
	seeds := make(Seeds, count)
	for i := range seeds {
		seeds[i] = first + uint64(i)
	}
	return seeds
}

// Index returns the position of a seed, and whether it is there.
func (s Seeds) Index(seed uint64) (int, bool) { return slices.BinarySearch(s, seed) }

// Ranges returns the fewest ranges that hold the seeds.
func (s Seeds) Ranges() []SeedRange {
	var ranges []SeedRange
	for _, seed := range s {
		if n := len(ranges); n > 0 && ranges[n-1].Last+1 == seed {
			ranges[n-1].Last = seed
		} else {
			ranges = append(ranges, SeedRange{seed, seed})
		}
	}
	return ranges
}

// String returns the seeds as in "1-30, 41".
func (s Seeds) String() string {
	var parts []string
	for _, r := range s.Ranges() {
		if r.First == r.Last {
			parts = append(parts, fmt.Sprint(r.First))
		} else {
			parts = append(parts, fmt.Sprintf("%d-%d", r.First, r.Last))
		}
	}
	return strings.Join(parts, ", ")
}
