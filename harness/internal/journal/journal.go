// Package journal records the evaluations of an outside problem as they are made, so that a
// run that was broken off can be made again without paying for them twice.
package journal

import (
	"errors"
	"slices"
	"time"
)

const (
	// An evaluation that takes costly or longer is written at once, and others after writeEvery.
	// So a fast problem pays for few writes, and a short run for none.
	costly     = time.Millisecond
	writeEvery = 250 * time.Millisecond
)

// Why a journal cannot be used.
var (
	ErrOtherPoints = errors.New("the algorithm asked for other points than before")
	ErrOtherAnswer = errors.New("the problem gave another answer for the same point, so it has noise or a state")
)

// An Ask evaluates a point. Its answer is the objective and then the constraints.
type Ask = func(x []float64) []float64

// Options say how far to trust a problem.
type Options struct {
	// Stateless says that an answer is known not to depend on earlier calls. Otherwise the last
	// recorded point is evaluated again, and must give the recorded answer.
	Stateless bool
	// Check is called before each write. Its error ends the recording.
	Check func() error
}

// A Journal is the evaluations of one run.
type Journal struct {
	// Replayed counts the answers that it gave in the problem's place, which had taken Saved.
	Replayed int
	Saved    time.Duration

	options   Options
	file      file
	recorded  []record // still to be replayed
	lastWrite time.Time
	doubt     error
	fault     error
}

// Evaluate returns the recorded answer for x or, after the last of those, asks and records.
// After an error the run must be made again, with an empty journal and the problem started anew.
func (j *Journal) Evaluate(x []float64, ask Ask) ([]float64, error) {
	if j.doubt != nil {
		return nil, j.doubt
	}
	if len(j.recorded) > 0 {
		return j.replay(x, ask)
	}
	if j.fault != nil {
		return ask(x), nil
	}
	start := time.Now()
	answer := ask(x)
	took := time.Since(start)
	j.file.add(record{point: j.file.hashPoint(x), took: took, answer: answer})
	if took >= costly || start.Sub(j.lastWrite) >= writeEvery {
		j.write()
	}
	return answer, nil
}

func (j *Journal) replay(x []float64, ask Ask) ([]float64, error) {
	next := j.recorded[0]
	switch {
	case next.point != j.file.hashPoint(x):
		j.doubt = ErrOtherPoints
	case len(j.recorded) > 1 || j.options.Stateless:
		j.Replayed++
		j.Saved += next.took
	case !slices.Equal(appendNumbers(nil, ask(x)), appendNumbers(nil, next.answer)):
		j.doubt = ErrOtherAnswer
	}
	j.recorded = j.recorded[1:]
	return next.answer, j.doubt
}

func (j *Journal) write() {
	j.fault = j.options.Check()
	if j.fault == nil {
		j.fault = j.file.write()
	}
	j.lastWrite = time.Now()
}

// Doubt says why a run that took answers from the journal must not count; nil if it may.
// One that ended well must have asked for all of them.
func (j *Journal) Doubt(endedWell bool) error {
	if j.doubt == nil && endedWell && len(j.recorded) > 0 {
		return ErrOtherPoints
	}
	return j.doubt
}

// Close returns why the recording ended early, if it did. The journal stays on the disk.
func (j *Journal) Close() error { return errors.Join(j.fault, j.file.close()) }

// OnDisk reports whether the journal has a file.
func (j *Journal) OnDisk() bool { return j.file.size > 0 }

// Durable reports whether that file may outlast a power cut, as the run must before it goes.
func (j *Journal) Durable() bool { return j.file.durable }
