package dataset

import (
	"fmt"
	"maps"
	"slices"

	"reprise/internal/input/tomlfile"
	"reprise/internal/manifest"
	"reprise/internal/manifest/layout"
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
	columns, rows := map[string]*Algorithm{}, map[int]*Problem{}
	for _, e := range entries {
		if columns[e.Algorithm] == nil {
			columns[e.Algorithm] = &Algorithm{Label: e.Algorithm, Name: e.Settings.Algorithm.Name, Reconstructed: e.AlgorithmReconstructed}
			d.Algorithms = append(d.Algorithms, columns[e.Algorithm])
		}
		if rows[e.ProblemPosition] == nil {
			rows[e.ProblemPosition] = &Problem{Label: e.Problem, Problem: e.Settings.Problem, Reconstructed: e.ProblemReconstructed}
		}
		d.Add(&Cell{
			Algorithm: columns[e.Algorithm], Problem: rows[e.ProblemPosition],
			Params: e.Settings.Algorithm.Params, Budget: e.Settings.Budget, store: s, id: e.Cell,
		})
	}
	for _, position := range slices.Sorted(maps.Keys(rows)) {
		d.Problems = append(d.Problems, rows[position])
	}
	d.TitleProblems()
}

func (c *Cell) load(seeds settings.Seeds) error {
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

// attachModels makes the problems again from the stored manifest. That fails for runs of
// code that this program lacks, which leaves them without drawings and no more.
func (d *Dataset) attachModels() {
	experiment, err := manifest.Restore(d.Revision.Source)
	if err != nil || len(experiment.Problems) != len(d.Problems) {
		return
	}
	for i, p := range experiment.Problems {
		if p.Settings.Key() == d.Problems[i].Key() {
			d.Problems[i].Model = p.Problem
		}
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
	var grid layout.Grid
	for _, a := range d.Algorithms {
		grid.Algorithms = append(grid.Algorithms, a.Label)
	}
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
