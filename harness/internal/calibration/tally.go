package main

import (
	"fmt"
	"slices"

	"reprise/harness/internal/baseline"
	"reprise/harness/internal/gate"
	"reprise/internal/manifest"
	"reprise/internal/render/table"
)

// A line is one kind of trial.
type line int

const (
	unchanged    line = iota
	slowerSteady      // and three more, ever noisier
	_
	_
	_
	missesCertain
	missesLikely
	missesUnsure
	lines
)

var lineNames = [lines]string{
	"Nothing changed (false alarms)",
	"30% more evaluations, SD up to 0.2 of the mean", "30% more evaluations, SD 0.2 to 0.3", "30% more evaluations, SD 0.3 to 0.5", "30% more evaluations, SD above 0.5",
	"Success from 1.0 to 0.7", "30% of successes lost, from 0.8 to 0.99", "30% of successes lost, from 0.5 to 0.8",
}

// A tally counts trials and the regressions reported in them, for other seeds and for shared ones.
type tally [lines][2]rate

type rate struct{ alarms, trials int }

func (r *rate) add(alarm bool) {
	r.trials++
	if alarm {
		r.alarms++
	}
}

func (r rate) share() float64 { return float64(r.alarms) / float64(r.trials) }

// compare judges two grids of one algorithm as they are, and then again with the first's
// seeds written on the second: a change after which runs of one seed have nothing in
// common, which is the worst case for the paired test.
func (t *tally) compare(e *manifest.Experiment, old, now *baseline.Baseline) error {
	if err := t.trials(0, e, old, now); err != nil {
		return err
	}
	for i, c := range now.Cells {
		for j := range c.Runs {
			c.Runs[j].Seed = old.Cells[i].Runs[j].Seed
		}
	}
	return t.trials(1, e, old, now)
}

// trials judges a grid unchanged, and then with each fault in each of a few cells in turn.
func (t *tally) trials(column int, e *manifest.Experiment, old, now *baseline.Baseline) error {
	result, err := gate.Judge(e, old, now)
	if err != nil {
		return err
	}
	const planted = 4
	first := t[unchanged][column].trials / len(subjects) * planted
	t[unchanged][column].add(result.Err() != nil)
	for k := range planted {
		i := (first + k) % len(now.Cells)
		cell, sound := now.Cells[i], now.Cells[i].Runs
		for _, plant := range []fault{slower, lessReliable} {
			cell.Runs = slices.Clone(sound)
			kind, fits := plant(e.Cells[i], old.Cells[i].Runs, cell.Runs)
			if !fits {
				continue
			}
			result, err = gate.Judge(e, old, now)
			if err != nil {
				return err
			}
			t[kind][column].add(result.Cells[i].Verdict == gate.Regressed)
		}
		cell.Runs = sound
	}
	return nil
}

func (t *tally) table() table.Table {
	out := table.Table{ID: "calibration", Title: "Share of trials in which the gate reports a regression", Columns: table.Columns("Change", "Trials", "Other seeds", "Shared seeds")}
	for kind, rates := range t {
		out.Add(table.Str(lineNames[kind]), table.Int(rates[0].trials), table.Str(table.Percent(rates[0].share(), 1)), table.Str(table.Percent(rates[1].share(), 1)))
	}
	return out
}

// checkTargets requires at most 5% false alarms, and 90% of the two plain faults caught.
func (t *tally) checkTargets() error {
	for column := range 2 {
		if r := t[unchanged][column]; !(r.share() <= 0.05) {
			return fmt.Errorf("%d false alarms in %d comparisons", r.alarms, r.trials)
		}
		for _, kind := range []line{slowerSteady, missesCertain} {
			if r := t[kind][column]; !(r.share() >= 0.9) {
				return fmt.Errorf("%s: caught only %d of %d", lineNames[kind], r.alarms, r.trials)
			}
		}
	}
	return nil
}
