package declared

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/verdict"
)

// attribute gives each row of the scorecard its origin, basis and finding.
func (b *tableBuilder) attribute() {
	for i := range b.Scorecard {
		r := &b.Scorecard[i]
		column, problem := b.column(r.Column), b.data.Problem(r.Row)
		r.Origin = verdict.Own
		if column.Copied {
			r.Origin = verdict.Copied
		}
		switch cell := b.cell(column, r.Row); {
		case r.Statistic == designStatistic:
			r.Basis = verdict.BasisOf(b.data.Paper(), nil, problem)
		case cell != nil && r.Verdict != verdict.Refuted: // no run has a part in a contradiction
			r.Basis = verdict.BasisOf(b.data.Paper(), cell.Algorithm, problem)
		}
		switch r.Verdict {
		case verdict.Refuted:
			r.Finding, r.Sentence = b.fault(*r, problem)
		case verdict.Worse, verdict.Better:
			r.Finding = verdict.FindingID(cmp.Or(b.data.Paper().Name, b.data.Name), b.ID, r.Column, string(r.Verdict))
			r.Sentence = b.miss(*r)
		}
	}
}

// fault names and words the cause of a refuted row.
func (b *tableBuilder) fault(r verdict.Row, p *dataset.Problem) (finding, sentence string) {
	statistic := layout.Statistic(r.Statistic)
	sentence = fmt.Sprintf("The %s printed for %s on %s is refuted: %s", statisticName(r), r.Column, r.Row, lowerFirst(b.whyRefuted(r)))
	switch statistic {
	case designStatistic, layout.Best:
		return verdict.DesignFinding(b.Table, p, r.Column), sentence
	case layout.Success:
		return b.ratiosFault()
	}
	// What lies beyond the optimum, or beside a faulty best, most likely shares its cause.
	if best := (layout.Place{Problem: r.Row, Column: r.Column, Statistic: layout.Best}); dataset.IsValue(statistic) && b.faults[best] != "" {
		return verdict.DesignFinding(b.Table, p, r.Column), sentence
	}
	return verdict.PrintedFinding(p, statistic, b.Published[layout.Place{Problem: r.Row, Column: r.Column, Statistic: statistic}].Printed), sentence
}

// ratiosFault is the one cause of all the table's impossible success ratios: its number of runs. The first names it.
func (b *tableBuilder) ratiosFault() (finding, sentence string) {
	rows := slices.DeleteFunc(slices.Clone(b.Scorecard), func(r verdict.Row) bool {
		return r.Verdict != verdict.Refuted || r.Statistic != string(layout.Success)
	})
	first := rows[0]
	ratio, _ := layout.ParsePrinted(first.Published) // it was read once already
	return verdict.PrintedFinding(b.data.Problem(first.Row), layout.Success, ratio),
		fmt.Sprintf("The stated %d runs cannot give %d of the success ratios, such as %s for %s on %s.",
			b.column(first.Column).Runs, len(rows), first.Published, first.Column, first.Row)
}

// miss sums up the rows of a column that share a verdict of better or worse.
func (b *tableBuilder) miss(r verdict.Row) string {
	var alike []verdict.Row
	judged := 0
	for _, other := range b.Scorecard {
		if other.Column == r.Column && other.Statistic != designStatistic {
			judged++
			if other.Verdict == r.Verdict {
				alike = append(alike, other)
			}
		}
	}
	first := alike[0]
	printed := b.Published[layout.Place{Problem: first.Row, Column: first.Column, Statistic: layout.Statistic(first.Statistic)}]
	ours := table.Sig(first.Measured, max(3, printed.Digits))
	return fmt.Sprintf("Our %s does %s than printed in %d of its %d numbers, such as the %s on %s: %s against %s.",
		r.Column, r.Verdict, len(alike), judged, statisticName(first), first.Row, ours, first.Published)
}

func statisticName(r verdict.Row) string { return strings.Replace(r.Statistic, "sd", "SD", 1) }

// lowerFirst lets one of our own sentences follow a colon.
func lowerFirst(sentence string) string { return strings.ToLower(sentence[:1]) + sentence[1:] }
