package store

import (
	"encoding/binary"
	"math"

	"reprise/results"
)

// A trace is stored as five lists, each led by its length:
//
//	checkpoints   word
//	improvements  evaluation (step), value (change)
//	generations   iteration (step), evaluations (step), best (change), diversity (word)
//	series        name, list of values (change)
//	snapshots     iteration, list of points, list of marks (name, point)
//
// A number is an unsigned varint, and a step is the difference from the entry before.
// A change is a float64's bits XOR those of the entry before, as a varint, so that a
// value that stands still takes one byte. A word is four little-endian bytes; diversity
// is a float32. A name is a list of bytes, and a point a list of changes.

func encodeTrace(o *results.Outcome) []byte {
	t := &o.Trace
	e := encoder(make([]byte, 0, 8+4*len(o.Checkpoints)+11*len(t.Improvements)+(16+9*len(t.Series))*len(t.Generations)))
	e.number(len(o.Checkpoints))
	for _, c := range o.Checkpoints {
		e.word(c)
	}
	e.number(len(t.Improvements))
	var improvement results.Improvement
	for _, next := range t.Improvements {
		e.number(next.Evaluation - improvement.Evaluation)
		e.change(improvement.Value, next.Value)
		improvement = next
	}
	e.number(len(t.Generations))
	var generation results.Generation
	for _, next := range t.Generations {
		e.number(next.Iteration - generation.Iteration)
		e.number(next.Evaluations - generation.Evaluations)
		e.change(generation.Best, next.Best)
		e.word(math.Float32bits(float32(next.Diversity)))
		generation = next
	}
	e.number(len(t.Series))
	for _, s := range t.Series {
		e.name(s.Name)
		e.values(s.Values)
	}
	e.number(len(t.Snapshots))
	for _, s := range t.Snapshots {
		e.snapshot(s)
	}
	return e
}

type encoder []byte

func (e *encoder) number(n int)  { *e = binary.AppendUvarint(*e, uint64(n)) }
func (e *encoder) word(w uint32) { *e = binary.LittleEndian.AppendUint32(*e, w) }

func (e *encoder) change(from, to float64) {
	*e = binary.AppendUvarint(*e, math.Float64bits(from)^math.Float64bits(to))
}

func (e *encoder) name(name string) {
	e.number(len(name))
	*e = append(*e, name...)
}

func (e *encoder) values(values []float64) {
	e.number(len(values))
	last := 0.0
	for _, v := range values {
		e.change(last, v)
		last = v
	}
}

func (e *encoder) snapshot(s results.Snapshot) {
	e.number(s.Iteration)
	e.number(len(s.Positions))
	for _, x := range s.Positions {
		e.values(x)
	}
	e.number(len(s.Marks))
	for _, m := range s.Marks {
		e.name(m.Name)
		e.values(m.X)
	}
}

func decodeTrace(data []byte, o *results.Outcome) error {
	d := &decoder{data: data}
	o.Checkpoints = list(d, func(uint32) uint32 { return d.word() })
	o.Trace.Improvements = list(d, func(last results.Improvement) results.Improvement {
		return results.Improvement{Evaluation: last.Evaluation + d.number(), Value: d.change(last.Value)}
	})
	o.Trace.Generations = list(d, func(last results.Generation) results.Generation {
		return results.Generation{
			Iteration: last.Iteration + d.number(), Evaluations: last.Evaluations + d.number(),
			Best: d.change(last.Best), Diversity: float64(math.Float32frombits(d.word())),
		}
	})
	o.Trace.Series = list(d, func(results.Series) results.Series {
		s := results.Series{Name: d.name(), Values: list(d, d.change)}
		d.damaged = d.damaged || len(s.Values) != len(o.Trace.Generations)
		return s
	})
	o.Trace.Snapshots = list(d, func(results.Snapshot) results.Snapshot {
		return results.Snapshot{
			Iteration: d.number(),
			Positions: list(d, func([]float64) []float64 { return list(d, d.change) }),
			Marks:     list(d, func(results.Mark) results.Mark { return results.Mark{Name: d.name(), X: list(d, d.change)} }),
		}
	})
	if d.damaged || len(d.data) > 0 {
		return errDamaged
	}
	return nil
}

// A decoder returns zeros once it has met damage.
type decoder struct {
	data    []byte
	damaged bool
}

func (d *decoder) fail() { d.data, d.damaged = nil, true }

func (d *decoder) varint() uint64 {
	v, n := binary.Uvarint(d.data)
	if n <= 0 {
		d.fail()
		return 0
	}
	d.data = d.data[n:]
	return v
}

func (d *decoder) number() int { return int(d.varint() & math.MaxInt) }

func (d *decoder) change(from float64) float64 {
	return math.Float64frombits(math.Float64bits(from) ^ d.varint())
}

func (d *decoder) bytes(n int) []byte {
	if n > len(d.data) {
		d.fail()
		return make([]byte, 4)
	}
	taken := d.data[:n]
	d.data = d.data[n:]
	return taken
}

func (d *decoder) word() uint32 { return binary.LittleEndian.Uint32(d.bytes(4)) }
func (d *decoder) name() string { return string(d.bytes(d.number())) }

// list reads a length and that many entries, each given the one before.
func list[T any](d *decoder, next func(last T) T) []T {
	n := d.number()
	if n > len(d.data) {
		d.fail()
	}
	if n == 0 || d.damaged {
		return nil
	}
	entries := make([]T, n)
	var last T
	for i := range entries {
		last = next(last)
		entries[i] = last
	}
	return entries
}
