package runner

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/results"
)

// VerifyOptions say which stored runs to make again, and how.
type VerifyOptions struct {
	// Workers and Progress are as in Options.
	Workers  int
	Progress func(done, total int)
	// Sample is the number of runs to take, 0 for all, and SampleSeed chooses them.
	Sample     int
	SampleSeed uint64
	// AllowCommands lets stored commands run, in Dir if that is not empty and otherwise
	// in their manifest's folder.
	AllowCommands bool
	Dir           string
}

// A Conclusion is what making a stored run again shows about it.
type Conclusion int

// The conclusions.
const (
	Confirmed Conclusion = iota // it came out the same again
	Mismatch                    // this code should have made it, and does not; or it contradicts itself
	OtherCode                   // other code made it, and this code makes another run or none
	NotRun                      // it needs a command that may not or cannot run, or a manifest that cannot be read
	conclusions
)

// A Tally counts runs by their conclusion.
type Tally [conclusions]int

// A Verification is the result of making stored runs again.
type Verification struct {
	// Cells has each stored cell once, under the first revision that has it.
	Cells []*VerifiedCell
	// Stored counts the runs that were there to choose from. Absent counts those that
	// the revisions call for and the store lacks.
	Stored, Absent int
}

// A VerifiedCell is the result for one algorithm on one problem.
type VerifiedCell struct {
	Revision *store.Revision
	Entry    store.Entry
	// Title is the problem's.
	Title string
	// SameCode says that this program has the code that made the runs.
	SameCode bool
	Tally    Tally
	// Reasons says, for each conclusion, why the lowest seed that has it does.
	Reasons [conclusions]Reason

	cell    *manifest.Cell // nil if this program cannot make it
	missing error          // why not
	seeds   settings.Seeds
}

// A Reason is why the run of one seed has its conclusion.
type Reason struct {
	Seed uint64
	Text string
}

func (c *VerifiedCell) add(conclusion Conclusion, seed uint64, reason string) {
	c.Tally[conclusion]++
	if c.Tally[conclusion] == 1 || seed < c.Reasons[conclusion].Seed {
		c.Reasons[conclusion] = Reason{seed, reason}
	}
}

// Total counts the runs of all cells.
func (v *Verification) Total() (total Tally) {
	for _, c := range v.Cells {
		for conclusion, n := range c.Tally {
			total[conclusion] += n
		}
	}
	return total
}

// Verify makes the stored runs of some revisions again, from the store alone, and
// compares all that is stored of them. It does not change the store.
func Verify(ctx context.Context, s *store.Store, revisions []*store.Revision, options VerifyOptions) (*Verification, error) {
	s.SkipChecksums() // a changed row is a mismatch, and the others are still to be verified
	v, err := gather(s, revisions, options.Dir)
	if err != nil {
		return nil, err
	}
	if options.Sample > 0 {
		v.sample(options.Sample, options.SampleSeed)
	}
	var work []*Work
	cells := map[*Work]*VerifiedCell{}
	for _, c := range v.Cells {
		if conclusion, obstacle := c.obstacle(options); obstacle != "" {
			for _, seed := range c.seeds {
				c.add(conclusion, seed, obstacle)
			}
			continue
		}
		w := &Work{Cell: c.cell, Entry: &c.Entry, Runs: len(c.seeds), Missing: c.seeds}
		work = append(work, w)
		cells[w] = c
	}
	var mu sync.Mutex
	return v, Execute(ctx, work, options.Workers, Counting(work, options.Progress, func(w *Work, seed uint64, again *results.Outcome) error {
		return s.Each(w.Entry.Cell, settings.Seeds{seed}, store.WithTrace, func(_ uint64, stored *results.Outcome) error {
			conclusion, reason := cells[w].judge(ctx, stored, again)
			mu.Lock()
			defer mu.Unlock()
			cells[w].add(conclusion, seed, reason)
			return nil
		})
	}))
}

// obstacle says why a cell's runs are not to be made again; "" if they are.
func (c *VerifiedCell) obstacle(options VerifyOptions) (Conclusion, string) {
	switch {
	case settings.Hash(c.Entry.Settings, c.Entry.Code) != c.Entry.Key:
		return Mismatch, "the stored settings or code hash have been altered"
	case c.cell == nil && !c.SameCode:
		return OtherCode, c.missing.Error()
	case errors.Is(c.missing, errNotDescribed):
		return Mismatch, c.missing.Error()
	case c.cell == nil:
		return NotRun, c.missing.Error()
	case c.cell.Commands() == nil:
		return Confirmed, ""
	case !options.AllowCommands:
		return NotRun, fmt.Sprintf("it runs the command %q; if you trust the store, add --allow-commands", slices.Concat(c.cell.Commands()...))
	}
	if err := c.cell.CheckCommandFiles(c.Revision.Source.Dir); err != nil {
		return NotRun, err.Error() + "; --dir names the folder with the command's files"
	}
	return Confirmed, ""
}

// judge compares a stored run with the same run made again.
func (c *VerifiedCell) judge(ctx context.Context, stored, again *results.Outcome) (Conclusion, string) {
	sameRun := stored.Fingerprint == again.Fingerprint
	// A fingerprint covers the values and the final point, so whatever code made the
	// run, a record that differs in those contradicts its own fingerprint.
	if difference := resultDifference(stored, again); sameRun && difference != "" && !again.Failed() {
		return Mismatch, "the fingerprint agrees, but " + difference
	}
	difference := outcomeDifference(stored, again)
	switch {
	case difference == "":
		return Confirmed, ""
	case c.cell.Commands() != nil && again.Failed():
		return NotRun, "the command failed here: " + again.Failure
	case c.cell.Commands() != nil && stored.Failed():
		return NotRun, "the command had failed when the run was stored: " + stored.Failure
	case !c.SameCode:
		return OtherCode, difference
	case c.cell.OtherVersions(ctx) != "":
		return OtherCode, difference + "; " + c.cell.OtherVersions(ctx)
	case sameRun:
		return Mismatch, "the fingerprint agrees, but " + difference
	}
	return Mismatch, difference
}
