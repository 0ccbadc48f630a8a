package gate

import (
	"fmt"
	"slices"
	"strings"

	"reprise"
	"reprise/harness/internal/runner"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/internal/store"
)

// DescribeVerification reports on stored runs that were made again: a row for each
// revision, and the reason for each cell that was not confirmed, mismatches first.
func DescribeVerification(v *runner.Verification) document.Document {
	total := v.Total()
	d := document.Document{Title: "Verification", Banner: fmt.Sprintf("Confirmed %d of %s checked, with %d mismatched, %d made by other code and %d not run.",
		total[runner.Confirmed], words.Count(sum(total), "run"), total[runner.Mismatch], total[runner.OtherCode], total[runner.NotRun])}
	if sum(total) < v.Stored {
		d.Banner += fmt.Sprintf(" They are a sample of %d.", v.Stored)
	}
	d.Sections = []document.Section{{Tables: []table.Table{tallies(v)}}}
	for _, kind := range []struct {
		conclusion runner.Conclusion
		lead       string
	}{{runner.Mismatch, "Mismatch"}, {runner.OtherCode, "Other code"}, {runner.NotRun, "Not run"}} {
		d.Findings = append(d.Findings, reasons(v, kind.conclusion, kind.lead)...)
	}
	if n := total[runner.OtherCode]; n > 0 {
		d.Warnings = append(d.Warnings, fmt.Sprintf("Runs made by other code are neither confirmed nor refuted. Verify them with the program that made them; this one has the code %s.", reprise.CodeHash()))
	}
	if v.Absent > 0 {
		d.Warnings = append(d.Warnings, fmt.Sprintf("The store lacks %s that its experiments call for.", words.Count(v.Absent, "run")))
	}
	return d
}

func sum(t runner.Tally) (n int) {
	for _, count := range t {
		n += count
	}
	return n
}

func tallies(v *runner.Verification) table.Table {
	t := table.Table{ID: "verify", Title: "Stored runs made again", Columns: table.Columns("Experiment", "Revision", "Code", "Confirmed", "Mismatch", "Other code", "Not run")}
	var revisions []*store.Revision
	cells := map[*store.Revision][]*runner.VerifiedCell{}
	for _, c := range v.Cells {
		if cells[c.Revision] == nil {
			revisions = append(revisions, c.Revision)
		}
		cells[c.Revision] = append(cells[c.Revision], c)
	}
	for _, revision := range revisions {
		code := "same"
		if i := slices.IndexFunc(cells[revision], func(c *runner.VerifiedCell) bool { return !c.SameCode }); i >= 0 {
			code = "other: " + programCode(cells[revision][i])
		}
		row := []table.Cell{table.Str(revision.Experiment), table.Str(revision.Hash), table.Str(code)}
		for _, n := range (&runner.Verification{Cells: cells[revision]}).Total() {
			row = append(row, table.Int(n))
		}
		t.Add(row...)
	}
	return t
}

// programCode names a program that has a cell's code, as --version does, and after a "+"
// its executable if the cell depends on that.
func programCode(c *runner.VerifiedCell) string {
	if strings.Contains(c.Entry.Code, "+") {
		return c.Entry.Code
	}
	return c.Revision.Code
}

// reasons explains the cells that have runs of one conclusion. A reason that holds for
// several cells is given once.
func reasons(v *runner.Verification, conclusion runner.Conclusion, lead string) (lines []string) {
	var firsts []*runner.VerifiedCell
	others := map[string]int{}
	for _, c := range v.Cells {
		if c.Tally[conclusion] == 0 {
			continue
		}
		if _, seen := others[c.Reasons[conclusion].Text]; seen {
			others[c.Reasons[conclusion].Text]++
		} else {
			firsts = append(firsts, c)
			others[c.Reasons[conclusion].Text] = 0
		}
	}
	for _, c := range firsts[:min(len(firsts), mostExplained)] {
		reason := c.Reasons[conclusion]
		line := fmt.Sprintf("%s: %s on %s in %s, %s. Seed %d: %s.", lead, c.Entry.Algorithm, c.Title, c.Revision.Experiment, words.Count(c.Tally[conclusion], "run"), reason.Seed, reason.Text)
		if n := others[reason.Text]; n > 0 {
			line += " Likewise " + words.Count(n, "more cell") + "."
		}
		lines = append(lines, line)
	}
	if more := len(firsts) - mostExplained; more > 0 {
		lines = append(lines, fmt.Sprintf("%s: %s.", lead, words.Count(more, "more cell")))
	}
	return lines
}
