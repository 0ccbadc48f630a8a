package dataset

import (
	"fmt"
	"slices"

	"reprise/internal/input/tomlfile"
	"reprise/internal/manifest"
	"reprise/internal/manifest/layout"
	"reprise/internal/render/words"
	"reprise/internal/settings"
	"reprise/internal/store"
	"reprise/results"
)

// Load reads a revision's runs, with the layout of its stored manifest.
func Load(s *store.Store, revision *store.Revision) (*Dataset, error) {
	entries, err := s.Entries(revision)
	if err != nil {
		return nil, err
	}
	d := &Dataset{Name: revision.Experiment, Title: revision.Experiment, Revision: revision, Layout: &layout.Layout{}}
	d.Builds, err = s.Builds(revision)
	if err != nil {
		return nil, err
	}
	d.addEntries(s, entries)
	for _, c := range d.Cells {
		if err := c.load(revision.Seeds); err != nil {
			return nil, err
		}
	}
	d.attachModels()
	if err := d.UseManifest(revision.Source); err != nil {
		d.Manifest = revision.Source.Text
		d.warn("The stored manifest's tables and plots cannot be read, so the default ones are shown: %v.", err)
	}
	d.checkRuns()
	return d, nil
}

func (d *Dataset) addEntries(s *store.Store, entries []store.Entry) {
	positions := map[*Problem]int{}
	for _, e := range entries {
		c := d.Place(
			Algorithm{Label: e.Algorithm, Name: e.Settings.Algorithm.Name, Reconstructed: e.AlgorithmReconstructed},
			Problem{Label: e.Problem, Problem: e.Settings.Problem, Reconstructed: e.ProblemReconstructed})
		c.Params, c.Budget = e.Settings.Algorithm.Params, e.Settings.Budget
		c.store, c.id = s, e.Cell
		positions[c.Problem] = e.ProblemPosition
	}
	slices.SortFunc(d.Problems, func(a, b *Problem) int { return positions[a] - positions[b] })
	d.TitleProblems()
}

func (c *RunSet) load(seeds settings.Seeds) error {
	err := c.store.Each(c.id, seeds, store.Numbers, func(seed uint64, o *results.Outcome) error {
		if c.Runs == nil {
			c.Runs = make([]Run, 0, len(seeds))
		}
		c.Runs = append(c.Runs, NewRun(seed, o))
		return nil
	})
	c.Missing = len(seeds) - len(c.Runs)
	return err
}

// attachModels makes the problems again, from the stored manifest and with today's code. That
// fails if this program lacks something that the manifest names, or defines a problem otherwise.
func (d *Dataset) attachModels() {
	reason := "its definition has changed since the runs were made"
	experiment, err := manifest.Restore(d.Revision.Source)
	if err != nil {
		reason = err.Error()
	} else {
		for _, today := range experiment.Problems {
			stored := d.byRow[settings.Row{Label: today.Label, Dim: today.Settings.Dim}]
			if stored != nil && stored.Key() == today.Settings.Key() {
				stored.Model = today.Problem
			}
		}
	}
	if lost := d.Titles(func(p *Problem) bool { return p.Model == nil }); len(lost) > 0 {
		d.ModelWarning = words.Sentences(fmt.Sprintf("The statistics are complete, but there are no drawings, names of variables or checks of "+
			"printed designs for %s, which this program cannot make again: %s", words.List(lost), reason))
	}
}

// UseManifest takes the title, tables and plots from a manifest. On an error, such as a
// label that the runs do not have, it changes nothing.
func (d *Dataset) UseManifest(source settings.Source) error {
	file, err := tomlfile.Parse(source.Ref, []byte(source.Text))
	if err != nil {
		return err
	}
	_, title, description := manifest.ReadHeading(file.Root(), source)
	grid := layout.Grid{Algorithms: d.Labels()}
	for _, p := range d.Problems {
		grid.Problems = append(grid.Problems, layout.GridProblem{Title: p.Title, Label: p.Label, Dim: p.Dim})
	}
	declared := layout.Read(file.Root(), grid)
	if file.Err() == nil {
		d.Title, d.Description, d.Layout, d.Manifest = title, description, declared, source.Text
	}
	return file.Err()
}

func (d *Dataset) warn(format string, args ...any) {
	d.Warnings = append(d.Warnings, fmt.Sprintf(format, args...))
}
