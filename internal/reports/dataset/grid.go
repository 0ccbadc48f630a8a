package dataset

// A Grid finds a dataset's rows and cells by the names that a layout uses.
type Grid struct {
	*Dataset
	algorithms map[string]*Algorithm
	problems   map[string]*Problem
}

// NewGrid indexes a dataset.
func NewGrid(d *Dataset) *Grid {
	g := &Grid{d, map[string]*Algorithm{}, map[string]*Problem{}}
	for _, a := range d.Algorithms {
		g.algorithms[a.Label] = a
	}
	for _, p := range d.Problems {
		g.problems[p.Title] = p
	}
	return g
}

// Problem returns the problem that has a title.
func (g *Grid) Problem(title string) *Problem { return g.problems[title] }

// Find returns the cell of an algorithm and a problem, or nil if it has no runs.
func (g *Grid) Find(algorithm, problem string) *Cell {
	if c := g.Cell(g.algorithms[algorithm], g.problems[problem]); c != nil && len(c.Runs) > 0 {
		return c
	}
	return nil
}

// Reconstructed returns why an algorithm is a reconstruction, or "".
func (g *Grid) Reconstructed(algorithm string) string {
	if a := g.algorithms[algorithm]; a != nil {
		return a.Reconstructed
	}
	return ""
}

// Labels returns the label of every algorithm.
func (g *Grid) Labels() (labels []string) {
	for _, a := range g.Algorithms {
		labels = append(labels, a.Label)
	}
	return labels
}

// Titles returns the title of every problem that passes a test.
func (g *Grid) Titles(keep func(*Problem) bool) (titles []string) {
	for _, p := range g.Problems {
		if keep(p) {
			titles = append(titles, p.Title)
		}
	}
	return titles
}

// BestOf returns the best run of some algorithms on a problem, and its cell; nil if there is none.
func (g *Grid) BestOf(algorithms []string, p *Problem) (cell *Cell, best *Run) {
	for _, label := range algorithms {
		if c := g.Find(label, p.Title); c != nil {
			if run := BestRun(p, c.Runs); run != nil && (best == nil || beats(p, run, best)) {
				cell, best = c, run
			}
		}
	}
	return cell, best
}

// Evaluable reports whether a report may evaluate a problem: it has its model, which is no command.
func Evaluable(p *Problem) bool { return p.Model != nil && p.Name != commandName }

// commandName is the name of every problem that is an outside program.
const commandName = "command"
