// Package catalog lists and describes the algorithms, problems and experiments that a
// program has, from their own declarations.
package catalog

import (
	"io"
	"strings"

	"reprise/algorithms"
	"reprise/internal/manifest"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/internal/store"
	"reprise/problems"
)

// Algorithms returns a row for each algorithm.
func Algorithms() table.Table {
	t := table.Table{ID: "algorithms", Title: "Algorithms", Columns: table.Columns("name", "summary")}
	for _, d := range algorithms.All() {
		t.Add(table.Str(d.Name), table.Str(markIfReconstructed(d.Summary, d.Reconstructed)))
	}
	return t
}

// Problems returns a row for each problem.
func Problems() table.Table {
	t := table.Table{ID: "problems", Title: "Problems", Columns: table.Columns("name", "dim", "summary")}
	for _, d := range problems.All() {
		dim := table.Str("any")
		if d.Dim > 0 {
			dim = table.Int(d.Dim)
		} else if len(d.Dims) > 0 {
			dim = table.Str(listDims(d.Dims))
		}
		t.Add(table.Str(d.Name), dim, table.Str(markIfReconstructed(d.Summary, d.Reconstructed)))
	}
	return t
}

func markIfReconstructed(summary, reconstructed string) string {
	if reconstructed != "" {
		return summary + " (reconstructed)"
	}
	return summary
}

// Experiments returns a row for each bundled experiment.
func Experiments() (table.Table, error) {
	t := table.Table{ID: "experiments", Title: "Bundled experiments", Columns: table.Columns("name", "title")}
	for _, name := range manifest.Bundled() {
		source, err := manifest.FindBundled(name)
		if err != nil {
			return t, err
		}
		_, title, _, err := manifest.Heading(source)
		if err != nil {
			return t, err
		}
		t.Add(table.Str(name), table.Str(title))
	}
	return t, nil
}

// Revisions returns a row for each revision in a store.
func Revisions(s *store.Store) (table.Table, error) {
	t := table.Table{ID: "revisions", Title: "Revisions", Columns: table.Columns("experiment", "revision", "state", "runs", "of", "seeds", "code", "last run")}
	all, err := s.Revisions()
	if err != nil {
		return t, err
	}
	for _, r := range all {
		stored, total, err := s.Count(r)
		if err != nil {
			return t, err
		}
		state := "old"
		if r.Latest {
			state = "latest"
		}
		if r.Quick {
			state += ", quick"
		}
		t.Add(table.Str(r.Experiment), table.Str(r.Hash), table.Str(state), table.Int(stored), table.Int(total),
			table.Int(len(r.Seeds)), table.Str(r.Code), table.Str(r.LastRun))
	}
	return t, nil
}

// WriteList writes a table in any format, and as text without title, header or rules,
// so that scripts can cut out the names. On a terminal the last column wraps under itself.
func WriteList(w io.Writer, format table.Format, t table.Table) error {
	if format != table.Text {
		return table.Write(w, format, t)
	}
	_, err := io.WriteString(w, plainLines(t, table.LineWidth(w)))
	return err
}

func plainLines(t table.Table, lineWidth int) string {
	const gap = 2
	last := len(t.Columns) - 1
	widths := make([]int, last)
	for j := range widths {
		for _, row := range t.Rows {
			widths[j] = max(widths[j], words.Width(row.Cells[j].Text)+gap)
		}
	}
	var b strings.Builder
	for _, row := range t.Rows {
		lead := ""
		for j, width := range widths {
			text := row.Cells[j].Text
			lead += text + words.Padding(text, width)
		}
		b.WriteString(words.Paragraph(lead, strings.Repeat(" ", words.Width(lead)), row.Cells[last].Text, lineWidth))
	}
	return b.String()
}
