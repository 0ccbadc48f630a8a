package main

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"

	"reprise/internal/render/table"
	"reprise/internal/stats"
)

// A trial makes one measurement.
type trial func() (float64, error)

// A series has a value for each round.
type series []float64

// interleave makes every trial once per round, in an order that alternates, so that a
// change in the machine's speed falls on all alike.
func interleave(rounds int, trials ...trial) ([]series, error) {
	all := make([]series, len(trials))
	for round := range rounds {
		for i := range trials {
			if round%2 == 1 {
				i = len(trials) - 1 - i
			}
			value, err := trials[i]()
			if err != nil {
				return nil, err
			}
			all[i] = append(all[i], value)
		}
	}
	return all, nil
}

func (s series) median() float64 { return stats.Median(s) }

// over divides round by round.
func (s series) over(other series) series {
	ratios := make(series, len(s))
	for i := range s {
		ratios[i] = s[i] / other[i]
	}
	return ratios
}

// geometricMean takes the mean round by round.
func geometricMean(all []series) series {
	means := make(series, len(all[0]))
	for round := range means {
		var values []float64
		for _, s := range all {
			values = append(values, s[round])
		}
		means[round] = stat.GeometricMean(values, nil)
	}
	return means
}

// least returns the series with the lowest median, and its index.
func least(all []series) (best series, index int) {
	for i, s := range all {
		if s.median() < all[index].median() {
			index = i
		}
	}
	return all[index], index
}

// in shows the median as a number of units.
func (s series) in(unit float64) table.Cell { return table.Float(s.median()/unit, 3) }

// spread shows the median and the range.
func (s series) spread() table.Cell {
	cell := s.in(1)
	cell.Aside = table.Sig(slices.Min(s), 3) + " to " + table.Sig(slices.Max(s), 3)
	return cell
}

// atLeast shows a target for the median, and notes a miss under the row's name.
func (b *bench) atLeast(row string, s series, target float64) table.Cell {
	return b.judge(row, fmt.Sprintf("≥ %g", target), s.median() >= target)
}

// atMost is atLeast for an upper limit.
func (b *bench) atMost(row string, s series, target float64) table.Cell {
	return b.judge(row, fmt.Sprintf("≤ %g", target), s.median() <= target)
}

func (b *bench) judge(row, target string, met bool) table.Cell {
	if met {
		return table.Str(target + ": met")
	}
	b.missed = append(b.missed, row)
	return table.Str(target + ": MISSED")
}
