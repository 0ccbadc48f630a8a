package runner

import "fmt"

// A Shard is part Index of Count of a grid, counted from 1. The zero value is the whole
// grid.
//
// Runs are dealt out in turn, problem by problem, so every shard gets its share of each
// problem's. The split depends on the manifest alone, not on what is stored.
type Shard struct{ Index, Count int }

// Whole reports whether no shard was asked for.
func (s Shard) Whole() bool { return s == Shard{} }

func (s Shard) check() error {
	if !s.Whole() && (s.Index < 1 || s.Index > s.Count) {
		return fmt.Errorf("there is no shard %d of %d; shards are counted from 1", s.Index, s.Count)
	}
	return nil
}

func (s Shard) has(run int) bool { return s.Whole() || run%s.Count == s.Index-1 }
