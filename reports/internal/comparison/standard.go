package comparison

import (
	"cmp"
	"math"
	"slices"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

const (
	standardID = "standard"
	// partialMark follows a mean that leaves out runs without a value.
	partialMark = "‡"
	// errorDigits is the field's custom, and mostDigits how far a row goes to show which mean is best.
	errorDigits, mostDigits = 3, 7
)

var standardSigns = [...]string{better: "+", alike: "≈", worse: "−"}

// An entry is a cell of the standard table.
type entry struct {
	mean, sd float64 // of the errors where the optimum is known
	// Entries are ranked by the share of their runs that have no value, and then by their key.
	lost, key float64
}

func (e entry) compare(other entry) int {
	return cmp.Or(cmp.Compare(e.lost, other.lost), cmp.Compare(e.key, other.key))
}

func (p *problem) entry(c *sample) entry {
	values := make([]float64, c.count[dataset.Feasible])
	for i := range values {
		values[i] = p.shown(c.values[i])
		if c.zeroesErrors() && values[i] <= *c.Budget.Tolerance {
			values[i] = min(values[i], 0)
		}
	}
	summary := stats.Describe(values)
	e := entry{mean: summary.Mean, sd: summary.SD, lost: float64(failedOrInfeasible(c)) / float64(len(c.values))}
	if c.Summary != nil {
		e.sd = c.Summary.SD
	} else if p.statistic != ofMean && p.hasSummary() {
		e.mean = p.shown(p.centreValue(c))
	}
	switch {
	case math.IsNaN(e.mean):
		e.key = math.Inf(1)
	case c.successes == len(c.values):
		e.key = math.Inf(-1)
	case p.Optimum == nil:
		e.key = stats.Decimal(p.raw(e.mean))
	default:
		e.key = stats.Decimal(e.mean)
	}
	return e
}

// zeroesErrors reports whether the tolerance is as fine as that of the CEC's rules, which count an error within it as 0.
func (c *sample) zeroesErrors() bool { return c.CanSucceed() && *c.Budget.Tolerance <= errorFloor }

// A standardRow is a problem's entries, by algorithm. Those without runs come last in any order.
type standardRow struct {
	*problem
	entries []entry
	best    entry
}

func (c *Comparison) standardRows() []standardRow {
	rows := make([]standardRow, len(c.problems))
	for i, p := range c.problems {
		entries := make([]entry, len(p.cells))
		for a, cell := range p.cells {
			entries[a] = entry{mean: math.NaN(), lost: math.Inf(1)}
			if cell != nil {
				entries[a] = p.entry(cell)
			}
		}
		rows[i] = standardRow{p, entries, slices.MinFunc(entries, entry.compare)}
	}
	return rows
}

func (r standardRow) leads(algorithm int) bool {
	return r.entries[algorithm].compare(r.best) == 0 && !math.IsNaN(r.best.mean)
}

func (r standardRow) format(value float64, digits int) string {
	if r.Optimum != nil {
		return table.Sci(value, digits)
	}
	return table.Sig(value, digits)
}

// meanDigits gives the digits that tell the best mean from the others, if a few more can.
func (r standardRow) meanDigits() int {
	shown := digits
	if r.Optimum != nil {
		shown = errorDigits
	}
	alikeAt := func(e entry, n int) bool { return r.format(e.mean, n) == r.format(r.best.mean, n) }
	for a, e := range r.entries {
		for !r.leads(a) && alikeAt(e, shown) && !alikeAt(e, mostDigits) {
			shown++
		}
	}
	return shown
}

func (c *Comparison) standardCells(r standardRow) []table.Cell {
	cells, shown := []table.Cell{table.Str(r.Title)}, r.meanDigits()
	for a, e := range r.entries {
		cell := table.Num(e.mean, r.format(e.mean, shown))
		if r.cells[a] != nil && math.IsNaN(e.mean) {
			cell = r.quantileCell(r.cells[a], math.Inf(1))
		} else if r.cells[a] != nil && !math.IsNaN(e.sd) {
			cell.Aside, cell.AsideValue = r.format(e.sd, errorDigits), &e.sd
		}
		cell.Winner = r.leads(a) && len(r.entries) > 1
		if pr := r.pair(a, c.control); pr != nil && !c.oneRunEach {
			result := pr.value.of(a, c.control)
			cell.Verdict, cell.Tone = standardSigns[result], tones[result]
		}
		if e.lost > 0 && !math.IsNaN(e.mean) {
			cell.Verdict += partialMark
		}
		cells = append(cells, cell)
	}
	return cells
}

// meanRanks ranks the entries of each problem that every algorithm ran. It is nil if there is none.
func meanRanks(rows []standardRow) []float64 {
	var blocks [][]float64
	for _, r := range rows {
		if slices.Contains(r.cells, nil) {
			continue
		}
		ordered, places := slices.SortedFunc(slices.Values(r.entries), entry.compare), make([]float64, len(r.entries))
		for a, e := range r.entries {
			place, _ := slices.BinarySearchFunc(ordered, e, entry.compare)
			places[a] = float64(place)
		}
		blocks = append(blocks, places)
	}
	return stats.Friedman(blocks).MeanRanks
}

// tested reports whether the standard table has marks.
func (c *Comparison) tested() bool {
	return !c.oneRunEach && slices.ContainsFunc(c.problems, func(p *problem) bool {
		return slices.ContainsFunc(p.pairs, func(pr *pair) bool { return pr.a == c.control || pr.b == c.control })
	})
}

// winsTiesLosses counts each algorithm's marks against the control, or without tests its entries.
func (c *Comparison) winsTiesLosses(rows []standardRow) (label string, cells []table.Cell) {
	label, tested := "W/T/L (untested)", c.tested()
	if tested {
		label = "W/T/L (+/≈/−)"
	}
	for a := range c.algorithms {
		n := c.against(a, c.control, onValue)
		if !tested {
			n = tally{}
			for _, r := range rows {
				if r.cells[a] != nil && r.cells[c.control] != nil {
					n[alike+outcome(r.entries[a].compare(r.entries[c.control]))]++
				}
			}
		}
		cells = append(cells, n.cell("/"))
	}
	cells[c.control] = table.Str("control")
	return label, cells
}

// standardFoot has the ranks of the medians too, since the tests across problems rest on them.
func (c *Comparison) standardFoot(rows []standardRow) (foot []table.Row) {
	if len(c.algorithms) < 2 {
		return nil
	}
	add := func(label string, cells []table.Cell) {
		foot = append(foot, table.Row{Cells: append([]table.Cell{table.Str(label)}, cells...), Summary: true})
	}
	add(c.winsTiesLosses(rows))
	if c.ranked() {
		add("Mean rank", rankCells(meanRanks(rows)))
		if c.statistic() == ofMedian && !c.hasSummary() {
			add("Rank by medians", rankCells(c.across.friedman.MeanRanks))
		}
	}
	return foot
}

func rankCells(ranks []float64) []table.Cell {
	cells, least := make([]table.Cell, len(ranks)), slices.Min(ranks)
	for a, rank := range ranks {
		cells[a] = table.Num(rank, table.Fixed(rank, 2))
		cells[a].Winner = rank == least
	}
	return cells
}

// standardTable is the table that the field's papers print.
func (c *Comparison) standardTable() table.Table {
	t := table.Table{
		ID: standardID, Title: c.standardTitle(), Caption: c.standardCaption(), Dense: true,
		Columns: table.Columns("Problem"), Notes: slices.Concat(c.standardNotes(), c.reconstructedNote()), Warnings: c.Warnings(),
	}
	for _, label := range c.algorithms {
		t.Columns = append(t.Columns, table.Column{Header: label, Align: table.Right, Aside: "SD"})
	}
	rows := c.standardRows()
	for _, r := range rows {
		t.Add(c.standardCells(r)...)
	}
	t.Rows = append(t.Rows, c.standardFoot(rows)...)
	return t
}

func (c *Comparison) standardSection() document.Section {
	return document.Section{Title: "Results", Tables: []table.Table{c.standardTable()}, Appended: true}
}
