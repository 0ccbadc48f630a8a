// Package slurm runs an experiment as a Slurm job array with a store per task, followed
// by a job that merges those stores. Slurm does all the scheduling.
package slurm

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"reprise/harness/internal/runner"
	"reprise/internal/command"
	"reprise/internal/input/textfile"
	"reprise/internal/manifest"
	"reprise/internal/settings"
	"reprise/internal/store"
)

const orderFile = "order.json"

// An Order is an experiment as it was when submitted, and the runs that were missing then.
// Jobs read only this, so the manifest may be edited while they wait, and no task has to
// open the main store.
type Order struct {
	Name, Revision string
	Source         settings.Source
	Manifest       string
	Seeds          []settings.SeedRange
	Quick          bool

	// Runs counts the Missing ones, which are dealt out to Tasks.
	Runs, Tasks int
	Missing     []missing
}

type missing struct {
	Key   string
	Seeds []settings.SeedRange
}

// NewOrder splits a plan's missing runs into at most so many tasks.
func NewOrder(plan *runner.Plan, tasks int) *Order {
	e := plan.Experiment
	_, runs := plan.Count()
	o := &Order{
		Name: e.Name, Revision: store.RevisionHash(plan.Entries), Source: e.Source, Manifest: e.Source.Text,
		Seeds: e.Seeds.Ranges(), Quick: e.Quick, Runs: runs, Tasks: min(tasks, runs),
	}
	for _, w := range plan.Work {
		o.Missing = append(o.Missing, missing{w.Entry.Key, w.Missing.Ranges()})
	}
	return o
}

// ReadOrder reads the order in a submission's folder.
func ReadOrder(folder string) (*Order, error) {
	var o Order
	return &o, readJSON(filepath.Join(folder, orderFile), &o)
}

// Experiment returns what was ordered. It fails if this program would make other runs of it.
func (o *Order) Experiment() (*manifest.Experiment, error) {
	source := o.Source
	source.Text = o.Manifest
	e, err := manifest.Restore(source)
	if err != nil {
		return nil, err
	}
	entries, err := runner.Entries(e)
	if err != nil {
		return nil, err
	}
	if store.RevisionHash(entries) != o.Revision {
		return nil, fmt.Errorf("this program has changed since %s was submitted, and would make other runs; submit it again", o.Name)
	}
	e.Quick = o.Quick
	e.Seeds, _ = settings.Expand(o.Seeds)
	if len(e.Seeds) == 0 {
		return nil, fmt.Errorf("the order for %s is damaged; submit it again", o.Name)
	}
	return e, nil
}

// CheckFiles fails if a file of the manifest's commands has changed. An order has only
// their digests, as commands read them where they are.
func (o *Order) CheckFiles() error {
	digests := manifest.FilesOf(o.Source).Digests
	for _, name := range slices.Sorted(maps.Keys(digests)) {
		digest, err := command.Command{Dir: o.Source.Dir}.Digest(name)
		if err != nil {
			return err
		}
		if digest != digests[name] {
			return fmt.Errorf("%s has changed since %s was submitted; submit it again", name, o.Name)
		}
	}
	return nil
}

// Share returns the runs of a task, counted from 1: seeds by the key of their cell. They
// are dealt in turn, problem by problem, as those of a shard are.
func (o *Order) Share(task int) (map[string]settings.Seeds, error) {
	if task < 1 || task > o.Tasks {
		return nil, fmt.Errorf("%s was submitted as tasks 1 to %d, so there is no task %d", o.Name, o.Tasks, task)
	}
	share, turn := map[string]settings.Seeds{}, 0
	for _, cell := range o.Missing {
		seeds, _ := settings.Expand(cell.Seeds) // runs lost to damage show as missing
		for _, seed := range seeds {
			if turn%o.Tasks == task-1 {
				share[cell.Key] = append(share[cell.Key], seed)
			}
			turn++
		}
	}
	return share, nil
}

func readJSON(path string, value any) error {
	text, err := os.ReadFile(path)
	if err == nil {
		err = json.Unmarshal(text, value)
	}
	if err != nil {
		return textfile.Describe(path, err)
	}
	return nil
}

// writeJSON lets a file appear whole or not at all.
func writeJSON(path string, value any) error {
	text, err := json.Marshal(value)
	if err == nil {
		err = os.WriteFile(path+".tmp", text, 0o666)
	}
	if err == nil {
		err = os.Rename(path+".tmp", path)
	}
	if err != nil {
		return textfile.Describe(path, err)
	}
	return nil
}
