package dataset

import "reprise/internal/settings"

// An index finds the columns, rows and cells of a dataset. [Dataset.Add] fills it, and
// [Dataset.TitleProblems] its titles.
type index struct {
	byLabel map[string]*Algorithm
	byRow   map[settings.Row]*Problem
	byTitle map[string]*Problem
	byPair  map[pair]*RunSet
}

type pair struct {
	algorithm *Algorithm
	problem   *Problem
}

func (p *Problem) row() settings.Row { return settings.Row{Label: p.Label, Dim: p.Dim} }

// Add adds a cell, whose algorithm and problem the caller lists in the dataset.
func (d *Dataset) Add(c *RunSet) {
	if d.byPair == nil {
		d.byLabel, d.byRow, d.byPair = map[string]*Algorithm{}, map[settings.Row]*Problem{}, map[pair]*RunSet{}
	}
	d.Cells = append(d.Cells, c)
	d.byLabel[c.Algorithm.Label] = c.Algorithm
	d.byRow[c.Problem.row()] = c.Problem
	d.byPair[pair{c.Algorithm, c.Problem}] = c
}

// Place returns the cell of an algorithm, known by its label, on a problem, known by its label
// and dimension. It adds whichever of the three is new. Call [Dataset.TitleProblems] after the last.
func (d *Dataset) Place(algorithm Algorithm, problem Problem) *RunSet {
	a, p := d.byLabel[algorithm.Label], d.byRow[problem.row()]
	if a == nil {
		a = new(algorithm)
		d.Algorithms = append(d.Algorithms, a)
	}
	if p == nil {
		p = new(problem)
		d.Problems = append(d.Problems, p)
	}
	if d.Cell(a, p) == nil {
		d.Add(&RunSet{Algorithm: a, Problem: p})
	}
	return d.Cell(a, p)
}

// TitleProblems sets the Title of every problem from the labels and dimensions.
func (d *Dataset) TitleProblems() {
	rows := make([]settings.Row, len(d.Problems))
	for i, p := range d.Problems {
		rows[i] = p.row()
	}
	d.byTitle = map[string]*Problem{}
	for i, title := range settings.Titles(rows) {
		d.Problems[i].Title = title
		d.byTitle[title] = d.Problems[i]
	}
}

// Cell returns the cell of an algorithm and a problem, or nil if the pair was not to be run.
func (d *Dataset) Cell(a *Algorithm, p *Problem) *RunSet { return d.byPair[pair{a, p}] }

// Problem returns the problem that has a title, or nil.
func (d *Dataset) Problem(title string) *Problem { return d.byTitle[title] }

// Find returns the cell of an algorithm's label and a problem's title, or nil if it has no runs.
func (d *Dataset) Find(label, title string) *RunSet {
	if c := d.Cell(d.byLabel[label], d.byTitle[title]); c != nil && len(c.Runs) > 0 {
		return c
	}
	return nil
}

// Reconstructed returns why an algorithm is a reconstruction, or "".
func (d *Dataset) Reconstructed(label string) string {
	if a := d.byLabel[label]; a != nil {
		return a.Reconstructed
	}
	return ""
}

// Labels returns the label of every algorithm.
func (d *Dataset) Labels() (labels []string) {
	for _, a := range d.Algorithms {
		labels = append(labels, a.Label)
	}
	return labels
}

// Titles returns the title of every problem that passes a test.
func (d *Dataset) Titles(keep func(*Problem) bool) (titles []string) {
	for _, p := range d.Problems {
		if keep(p) {
			titles = append(titles, p.Title)
		}
	}
	return titles
}

// Any is the test that every problem passes.
func Any(*Problem) bool { return true }
