package contest

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"reprise/internal/competition"
	"reprise/internal/render/table"
	"reprise/internal/stats"
	"reprise/reports/internal/dataset"
)

// A standing is a score's terms, and for each algorithm their values. The score is their sum.
type standing struct {
	rule     string
	terms    []string
	values   [][]float64
	decimals int
	warnings []string
}

// scorers has the competitions that state a score. That of 2014 does not.
var scorers = map[string]func(contest) (standing, error){"cec2017": score2017, "cec2022": score2022}

// Score ranks a dataset's algorithms by a competition's rule. All its problems must be of that suite.
func Score(data *dataset.Dataset, name string) (table.Table, error) {
	i := slices.IndexFunc(competition.All, func(c *competition.Competition) bool { return strings.EqualFold(c.Name, name) })
	if i < 0 || scorers[competition.All[i].Name] == nil {
		return table.Table{}, fmt.Errorf("there is no score %q; choose from %s", name, strings.Join(slices.Sorted(maps.Keys(scorers)), ", "))
	}
	c, err := named(competition.All[i], data)
	if err == nil {
		err = c.checkFiles()
	}
	var t table.Table
	if err == nil {
		t, err = c.score()
	}
	if err != nil {
		return t, fmt.Errorf("there is no score, since %w", err)
	}
	return t, nil
}

// checkFiles refuses other tools' results that look as if they meant something else.
func (c contest) checkFiles() error {
	has := map[int]bool{}
	files, belowOptimum := 0, false
	for _, r := range c.rows {
		for _, a := range c.data.Algorithms {
			cell := c.data.Cell(a, r.Problem)
			if cell == nil || cell.HasOutcomes() {
				continue
			}
			has[r.number] = true
			optimum := c.Functions()[r.number-1].Optimum()
			files++
			belowOptimum = belowOptimum || slices.ContainsFunc(cell.Runs, func(run dataset.Run) bool { return run.Best < optimum-1 })
			if r.offset != 0 {
				return fmt.Errorf("it is not clear whether %s on %s has errors or values of F; compare the files of `export --format cec`", a.Label, r.Title)
			}
		}
	}
	switch {
	case has[c.Withdrawn] && !has[len(c.Functions())]:
		return errors.New("the files have an F2 and no F30, so they may count 1 to 29. If so, add 1 to each number from 2; if not, leave F2 out")
	case files > 0 && !belowOptimum:
		return errors.New("no value in the files is below its function's optimum, so they seem to be F and not errors; subtract F*")
	}
	return nil
}

// score returns the table of the scored functions, best algorithm first.
func (c contest) score() (table.Table, error) {
	c.rows = slices.DeleteFunc(slices.Clone(c.rows), func(r row) bool { return r.number == c.Withdrawn || !slices.Contains(c.Dims, r.Dim) })
	switch {
	case len(c.rows) == 0:
		return table.Table{}, fmt.Errorf("none of the problems was scored in %s", c.Title)
	case len(c.data.Algorithms) < 2:
		return table.Table{}, errors.New("it takes at least two algorithms")
	}
	if err := c.checkDistinct(); err != nil {
		return table.Table{}, err
	}
	s, err := scorers[c.Name](c)
	if err != nil {
		return table.Table{}, err
	}
	t := table.Table{
		ID: c.Name + "-score", Title: "Score of " + c.Title, Caption: s.rule + " Higher is better, and a score depends on who else takes part.",
		Columns: table.Columns(slices.Concat([]string{"Algorithm", "Score"}, s.terms)...), Warnings: s.warnings,
	}
	for i, a := range c.data.Algorithms {
		total := 0.0
		var terms []table.Cell
		for _, value := range s.values[i] {
			total += value
			terms = append(terms, table.Num(value, table.Fixed(value, s.decimals)))
		}
		t.Add(append([]table.Cell{table.Str(a.Label), table.Num(total, table.Fixed(total, s.decimals))}, terms...)...)
	}
	slices.SortStableFunc(t.Rows, func(a, b table.Row) int { return cmp.Compare(*b.Cells[1].Value, *a.Cells[1].Value) })
	if whole := c.scoredProblems(); len(c.rows) < whole {
		t.Notes = append(t.Notes, fmt.Sprintf("This is over %d of the %d pairs of function and dimension that the competition scored.", len(c.rows), whole))
	}
	if departures := c.departures(); departures != "" {
		t.Notes = append(t.Notes, departures)
	}
	return t, nil
}

func (c contest) scoredProblems() int {
	functions := len(c.Functions())
	if c.Withdrawn != 0 {
		functions--
	}
	return functions * len(c.Dims)
}

// score2017 is 50·min(E)/E + 50·min(R)/R. E sums the mean errors and R their ranks, with the
// weights 0.1 to 0.4 for the four dimensions. The report has no rule for ties; they share their ranks.
func score2017(c contest) (standing, error) {
	algorithms := c.data.Algorithms
	errorSums, rankSums := make([]float64, len(algorithms)), make([]float64, len(algorithms))
	for _, r := range c.rows {
		means := make([]float64, len(algorithms))
		for i, a := range algorithms {
			errors, err := c.finalErrors(a, r)
			if err != nil {
				return standing{}, err
			}
			means[i] = stats.Mean(errors)
		}
		tenths := float64(slices.Index(c.Dims, r.Dim) + 1)
		for i, rank := range stats.Ranks(means) {
			errorSums[i] += float64(tenths * means[i])
			rankSums[i] += float64(tenths * rank)
		}
	}
	s := standing{
		rule:  "Up to 50 for the weighted sum of the mean errors, and up to 50 for that of their ranks.",
		terms: []string{"Errors", "Ranks"}, decimals: 3,
	}
	for i := range algorithms {
		s.values = append(s.values, []float64{outOf50(errorSums, i), outOf50(rankSums, i)})
	}
	return s, nil
}

func outOf50(sums []float64, i int) float64 {
	if sums[i] == 0 {
		return 50
	}
	return 50 * slices.Min(sums) / sums[i]
}

// score2022 is the U-score: the wins of an algorithm's runs over all runs of the others.
func score2022(c contest) (standing, error) {
	s := standing{
		rule: "The wins of an algorithm's runs over the others' runs, a tie counting half. " +
			"A run that reached 1e-8 wins by fewer evaluations, and any other by a lower error.",
		decimals: 1, warnings: c.doubtfulCounts(),
	}
	dims := slices.DeleteFunc(slices.Clone(c.Dims), func(dim int) bool {
		return !slices.ContainsFunc(c.rows, func(r row) bool { return r.Dim == dim })
	})
	for _, dim := range dims {
		s.terms = append(s.terms, fmt.Sprintf("D=%d", dim))
	}
	for range c.data.Algorithms {
		s.values = append(s.values, make([]float64, len(dims)))
	}
	for _, r := range c.rows {
		var all []float64
		runs := 0
		for i, a := range c.data.Algorithms {
			merits, err := c.merits(a, r)
			if err != nil {
				return s, err
			}
			if i > 0 && len(merits) != runs {
				return s, fmt.Errorf("the algorithms have different numbers of runs on %s, and each run can win", r.Title)
			}
			runs = len(merits)
			all = append(all, merits...)
		}
		for i, rank := range stats.Ranks(all) {
			// Taking off 1 to n leaves out the pairs among an algorithm's own runs.
			s.values[i/runs][slices.Index(dims, r.Dim)] += rank - float64(i%runs+1)
		}
	}
	return s, nil
}

// doubtfulCounts warns of files whose solved runs have the budget or a checkpoint's number
// for their evaluations, as several entrants' do.
func (c contest) doubtfulCounts() (warnings []string) {
	const rows = 17
	for _, a := range c.data.Algorithms {
		doubtful := slices.ContainsFunc(c.rows, func(r row) bool {
			cell := c.data.Cell(a, r.Problem)
			return cell != nil && !cell.HasOutcomes() && slices.ContainsFunc(cell.Runs, func(run dataset.Run) bool {
				count := cmp.Or(run.EvaluationsToSuccess, run.Evaluations)
				return r.errorOf(run.Best) == 0 && (count <= rows || count >= c.Evaluations(r.Dim))
			})
		})
		if doubtful {
			warnings = append(warnings, fmt.Sprintf("%s has solved runs with at most %d evaluations, or with the whole budget. "+
				"If those are not the evaluations at 1e-8, all the scores are wrong.", a.Label, rows))
		}
	}
	return warnings
}

// merits returns a number for each run, higher for a better one: positive if it reached the floor.
func (c contest) merits(a *dataset.Algorithm, r row) (merits []float64, err error) {
	if _, err := c.finalErrors(a, r); err != nil {
		return nil, err
	}
	cell := c.data.Cell(a, r.Problem)
	for _, run := range cell.Runs {
		if excess := r.errorOf(run.Best); excess > 0 {
			merits = append(merits, -excess)
			continue
		}
		count := cmp.Or(run.EvaluationsToSuccess, run.Evaluations)
		if count == 0 || cell.HasOutcomes() && !(cell.CanSucceed() && *cell.Budget.Tolerance == competition.Floor) {
			return nil, fmt.Errorf("it is not on record when %s reached 1e-8 on %s", a.Label, r.Title)
		}
		merits = append(merits, 1/float64(count))
	}
	return merits, nil
}
