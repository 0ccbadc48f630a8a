package gate

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
)

// What is printed for people has limits, so that it fits a pull request's comment.
const (
	mostExplained = 20
	mostRows      = 200 // in Markdown
)

// mostDetailed is how many failing cells are explained, and how many identical ones are
// listed and not just counted. Text should fit a screen.
func mostDetailed(format table.Format) int {
	if format == table.Text {
		return 3
	}
	return mostExplained
}

// Print writes the result. JSON and CSV have every cell.
func (r *Result) Print(w io.Writer, format table.Format) error {
	if format == table.JSON {
		return table.EncodeJSON(w, r.json())
	}
	d := document.Document{Title: "Regression gate: " + r.Experiment.Name, Banner: r.Summary(), Warnings: r.Warnings}
	if t := r.table(format); len(t.Rows) > 0 {
		d.Sections = []document.Section{{Tables: []table.Table{t}}}
	}
	var commands []string
	failing := r.Failing()
	most := mostDetailed(format)
	for _, c := range failing[:min(len(failing), most)] {
		d.Findings = append(d.Findings, r.Explain(c))
		if command := r.Replay(c); command != "" {
			commands = append(commands, command)
		}
	}
	if more := len(failing) - most; more > 0 {
		d.Findings = append(d.Findings, fmt.Sprintf("And %d more; --format json has them all.", more))
	}
	if err := d.Print(w, format); err != nil {
		return err
	}
	if commands == nil || format != table.Text && format != table.Markdown {
		return nil
	}
	// Commands are set apart, since a wrapped or escaped one could not be pasted.
	_, err := fmt.Fprintf(w, "\nTo see where the runs part, run these on the old code and the new, and diff the output:\n\n    %s\n", strings.Join(commands, "\n    "))
	return err
}

var tones = map[Verdict]table.Tone{Regressed: table.Bad, Improved: table.Good, Identical: table.Muted}

func (r *Result) table(format table.Format) table.Table {
	t := table.Table{ID: "gate", Title: "Verdicts for " + r.Experiment.Name, Columns: table.Columns("Algorithm", "Problem", "Verdict")}
	if format == table.CSV || slices.ContainsFunc(r.Cells, func(c *Judgement) bool { return len(c.Tests) > 0 }) {
		t.Columns = append(t.Columns, table.Columns("Measure", "Baseline", "Now", "p")...)
		rule := r.Experiment.Gate
		t.Notes = []string{fmt.Sprintf("A row has the measure behind its verdict, or else the one with the least p. p is two-sided and corrected by Holm's method for %s; a verdict needs p < %g and an effect of at least %.4g%%.",
			words.Count(r.Family, "test"), rule.Alpha, 100*rule.MinEffect)}
	}
	for _, v := range verdicts {
		if v == Identical && format != table.CSV && r.Count(v) > mostDetailed(format) {
			continue
		}
		for _, c := range r.Cells {
			if c.Verdict == v {
				t.Add(c.row()...)
			}
		}
	}
	if more := len(t.Rows) - mostRows; more > 0 && format == table.Markdown {
		t.Rows = t.Rows[:mostRows]
		t.Notes = append(t.Notes, words.Count(more, "more cell")+" left out.")
	}
	return t
}

func (c *Judgement) row() []table.Cell {
	row := []table.Cell{table.Str(c.Algorithm.Label), table.Str(c.Problem.Title), {Text: string(c.Verdict), Tone: tones[c.Verdict]}}
	tests := c.decisiveTests()
	if len(tests) == 0 {
		return row
	}
	t := tests[0]
	before, after := t.figures()
	return append(row, table.Str(t.label()), table.Num(t.Before, before), table.Num(t.After, after), table.Num(t.Holm, table.PValue(t.Holm)))
}
