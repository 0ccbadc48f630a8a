package layout

import (
	"math"
	"slices"

	"reprise/internal/input/tomlfile"
)

// A Statistic is one number made from the runs of one algorithm on one problem.
type Statistic string

// The statistics. Those of values cover the feasible runs.
const (
	Evaluations Statistic = "evaluations" // mean over the successful runs
	Success     Statistic = "success"     // share of the runs
	Best        Statistic = "best"
	Mean        Statistic = "mean"
	Median      Statistic = "median"
	Worst       Statistic = "worst"
	SD          Statistic = "sd"
	Analyses    Statistic = "analyses" // mean evaluations until a run's best point
	ERT         Statistic = "ert"      // expected running time: the evaluations of all runs for each success
	Cost        Statistic = "cost"     // ERT, under the column heading that it was first released with
	Spent       Statistic = "spent"    // mean evaluations of all runs
	Feasible    Statistic = "feasible" // count of runs
	Failed      Statistic = "failed"   // count of runs
)

var (
	publishable = []Statistic{Evaluations, Success, Best, Mean, Median, Worst, SD, Analyses}
	statistics  = append(slices.Clone(publishable), ERT, Cost, Spent, Feasible, Failed)
)

// Names returns statistics or parts as a manifest spells them.
func Names[T ~string](list []T) []string {
	texts := make([]string, len(list))
	for i, s := range list {
		texts[i] = string(s)
	}
	return texts
}

// readChoices reads a list of known names, without repeats.
func readChoices[T ~string](list tomlfile.Value, known []T) (chosen []T) {
	for _, name := range distinct(list, func(v tomlfile.Value) []string { return []string{v.Choice(Names(known)...)} }) {
		chosen = append(chosen, T(name))
	}
	return chosen
}

// A Table shows statistics of algorithms on problems, and perhaps a paper's values beside them.
type Table struct {
	Heading
	Notes      []string
	Columns    []Column
	Problems   []string
	Statistics []Statistic
	// Digits is the number of significant digits, or 0 to choose.
	Digits int

	// Published has no entry for a gap. It is nil in a table without published values.
	Published map[Place]Entry
	Margins   map[Statistic]float64
	// Negligible is a difference in the objective that is within any margin.
	Negligible float64
	// Leeway is the relative miss that the reconstruction of a problem leaves open.
	Leeway float64
	// LeewayKnown says that the manifest states it. Only then does it bound the doubt about a design.
	LeewayKnown bool

	// Designs has each column's printed variables, for the table's one problem.
	Designs map[string][]string
	// ShowDesigns asks for each algorithm's best design, variable by variable.
	ShowDesigns bool
	// Tolerance is how far, relatively, a design may be from its printed objective.
	Tolerance float64
	// AlsoOn lists other problems on which the printed designs are analysed.
	AlsoOn []string
}

// A Column is one method of a table.
type Column struct {
	Label string
	// Quoted says that we do not run it.
	Quoted bool
	// Copied says that the paper took its numbers from someone else.
	Copied bool
	// Runs is the paper's count, or 0. RunsAssumed says that the paper does not state it.
	Runs        int
	RunsAssumed bool
	// ToStop counts a successful run's evaluations to its end, and not to its first success.
	ToStop bool
	// ToPrinted counts analyses until a run reaches the printed best, and not its own.
	ToPrinted bool
	Note      string
	// Unsure, if not empty, is why a miss by our runs is inconclusive. UnsureDesign
	// is the same for a fault in the printed design.
	Unsure, UnsureDesign string
}

// A Place is one cell of a table.
type Place struct {
	Problem, Column string
	Statistic       Statistic
}

// An Entry is a published cell. Ratio is the success ratio in its brackets.
type Entry struct {
	Printed
	Ratio Printed
}

// String returns the cell as printed.
func (e Entry) String() string {
	if e.Ratio.Given() {
		return e.Text + " (" + e.Ratio.Text + ")"
	}
	return e.Text
}

// Best returns the best value that the table prints for a column, which may be a gap.
func (t *Table) Best(problem, column string) Printed {
	return t.Published[Place{problem, column, Best}].Printed
}

// Labels returns the labels of the table's columns.
func (t *Table) Labels() []string {
	labels := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		labels[i] = c.Label
	}
	return labels
}

const (
	defaultLeeway    = 0.05
	defaultTolerance = 1e-5
	maxRuns          = 10_000
)

var (
	columnKeys = []string{"runs", "assumed_runs", "count", "unsure", "unsure_design"}
	tableKeys  = append([]string{
		"id", "title", "caption", "notes", "algorithms", "quoted", "own", "problems", "statistics", "digits",
		"published", "margin", "negligible", "leeway", "designs", "tolerance", "also_on",
	}, columnKeys...)
)

func (r *reader) readTable(entry tomlfile.Value, number int) {
	t := &Table{}
	t.Heading, entry = r.readHeading(entry.Only(tableKeys...), "table", number)
	t.Notes = tomlfile.Each(entry.Get("notes"), prose)
	t.Problems = r.grid.problems(entry.Get("problems"))
	t.Statistics = readStatistics(entry.Get("statistics"))
	if entry.Has("digits") {
		t.Digits = entry.Get("digits").Int(1, 17)
	}
	r.readColumns(entry, t)
	readOwn(entry, t)
	if entry.Failed() {
		return
	}
	if entry.Has("published") {
		readPublished(entry, t)
	} else {
		entry.Forbid("needs published values to judge; add [tables.published]", "quoted", "own", "margin", "negligible", "unsure")
	}
	t.Leeway = entry.Get("leeway").Or(defaultLeeway).FloatIn(0, 1)
	t.LeewayKnown = entry.Has("leeway")
	t.Tolerance = entry.Get("tolerance").Or(defaultTolerance).FloatIn(0, 1)
	t.Negligible = entry.Get("negligible").Or(0).FloatIn(0, math.Inf(1))
	r.readDesigns(entry, t)
	r.Tables = append(r.Tables, t)
}

func readStatistics(list tomlfile.Value) (chosen []Statistic) {
	if !list.Present() {
		return []Statistic{Best, Mean, Worst, SD}
	}
	chosen = readChoices(list, statistics)
	if len(chosen) == 0 {
		list.Errorf(`the list of statistics is empty; try ["best", "mean", "worst", "sd"]`)
	}
	return chosen
}

func (r *reader) readColumns(entry tomlfile.Value, t *Table) {
	common := readColumn(entry, Column{})
	quoted := distinct(entry.Get("quoted"), func(v tomlfile.Value) []string { return []string{readName(v)} })
	known := slices.Concat(quoted, r.grid.Algorithms)
	if !entry.Has("algorithms") {
		entry.Forbid("marks some of the table's `algorithms`; list those, in the paper's order", "quoted")
		for _, label := range r.grid.Algorithms {
			common.Label = label
			t.Columns = append(t.Columns, common)
		}
		return
	}
	orAll(entry.Get("algorithms"), nil, func(item tomlfile.Value) []string {
		if !item.IsTable() {
			item = item.AsTable("label")
		}
		item.Only(append([]string{"label", "note"}, columnKeys...)...)
		c := common
		c.Label, c.Note = choose(item.Get("label"), "algorithm or `quoted` column", known), prose(item.Get("note"))
		// A column that is taken from elsewhere need not have the paper's own run count.
		c.Quoted = slices.Contains(quoted, c.Label)
		c.RunsAssumed = c.RunsAssumed || c.Quoted
		t.Columns = append(t.Columns, readColumn(item, c))
		return []string{c.Label}
	})
	for _, item := range entry.Get("quoted").List() {
		choose(item, "column in `algorithms`", t.Labels())
	}
}

// readOwn tells the paper's own columns from those that it copied, by default the quoted ones.
func readOwn(entry tomlfile.Value, t *Table) {
	own := distinct(entry.Get("own"), func(v tomlfile.Value) []string { return []string{choose(v, "column", t.Labels())} })
	for i, c := range t.Columns {
		t.Columns[i].Copied = c.Quoted
		if entry.Has("own") {
			t.Columns[i].Copied = !slices.Contains(own, c.Label)
		}
	}
}

// readColumn reads the keys that a table sets for all its columns, and a column for itself.
func readColumn(v tomlfile.Value, c Column) Column {
	if v.Has("runs") {
		v.Forbid(`does not go with "runs"`, "assumed_runs")
		c.Runs, c.RunsAssumed = v.Get("runs").Int(1, maxRuns), false
	}
	if v.Has("assumed_runs") {
		c.Runs, c.RunsAssumed = v.Get("assumed_runs").Int(1, maxRuns), true
	}
	if v.Has("count") {
		count := v.Get("count").Choice("to-success", "to-stop", "to-printed-best")
		c.ToStop, c.ToPrinted = count == "to-stop", count == "to-printed-best"
	}
	if v.Has("unsure") {
		c.Unsure = prose(v.Get("unsure"))
	}
	if v.Has("unsure_design") {
		c.UnsureDesign = prose(v.Get("unsure_design"))
	}
	return c
}

func (r *reader) readDesigns(entry tomlfile.Value, t *Table) {
	designs := entry.Get("designs")
	if !designs.IsTable() {
		t.ShowDesigns = designs.Or(false).Bool()
		entry.Forbid("needs printed designs; add [tables.designs]", "tolerance", "also_on", "unsure_design")
		return
	}
	if len(t.Problems) != 1 {
		designs.Errorf("printed designs belong to one problem, and the table has %d; name it in `problems`", len(t.Problems))
		return
	}
	t.ShowDesigns, t.Designs = true, map[string][]string{}
	dim := r.grid.dim(t.Problems[0])
	for i, line := range complete(designs, "column", t.Labels()) {
		for _, f := range readLine(line, dim, "variables") {
			if isGap(f.text) {
				f.at.Errorf(`a design with a gap cannot be analysed; write "-" for the whole line`)
			}
			t.Designs[t.Columns[i].Label] = append(t.Designs[t.Columns[i].Label], f.text)
		}
	}
	if also := entry.Get("also_on"); also.Present() {
		t.AlsoOn = r.grid.problems(also)
		for _, title := range t.AlsoOn {
			if r.grid.dim(title) != dim {
				also.Errorf("%s has %d variables, and the designs have %d", title, r.grid.dim(title), dim)
			}
		}
	}
}
