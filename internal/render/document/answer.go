package document

import (
	"io"
	"slices"
	"strings"

	"reprise/internal/render/table"
	"reprise/internal/render/words"
)

// An Answer is what a reader came for, short enough for a first screen. It adds no fact to
// the rest of its document.
type Answer struct {
	// Headline says in a sentence or two who won, or how the paper fared.
	Headline string
	// Tables bear it out. They are cut down for a screen, and are not written as files. Where one
	// has the ID of a section's table, the page and report.tex have that table in its place.
	Tables []Views
	Tally  Tally
	// Findings are the few that matter most. More are counted on a terminal, and folded on the page.
	Findings, More []string
	// LeadTable and LeadFigure are the IDs of a table and a figure, among the sections,
	// that the page and report.tex move up to the answer. Either may be empty.
	LeadTable, LeadFigure string
	// Cards take the place of all tables and findings on the page.
	Cards []Card
}

// Views show one thing, from the fullest to the narrowest.
type Views []table.Table

// fitting returns the fullest view that fits the screen, else the fullest that is narrow enough, else the last.
func (v Views) fitting(screen table.Screen) table.Table {
	const linesBeside = 6 // for the headline and the first findings
	narrow := slices.DeleteFunc(slices.Clone(v), func(t table.Table) bool { return !screen.Fits(t) })
	for _, t := range narrow {
		t.Warnings = nil
		if strings.Count(screen.Text(t), "\n")+linesBeside <= screen.Height {
			return t
		}
	}
	return append(narrow, v[len(v)-1])[0]
}

// Empty reports whether there is no answer, so that only the whole document can be printed.
func (a Answer) Empty() bool { return a.Headline == "" && len(a.Tables)+len(a.Findings) == 0 }

// answerWidth is the longest line of an answer in a file or a pipe, and of its prose anywhere.
const answerWidth = 100

// PrintAnswer writes the answer as text, with the banner and every warning that [Document.Print] has.
func (d Document) PrintAnswer(w io.Writer) error {
	screen := table.ScreenOf(w)
	if !screen.Terminal {
		screen.Width = answerWidth
	}
	_, err := io.WriteString(w, d.answerText(screen))
	return err
}

func (d Document) answerText(screen table.Screen) string {
	var b strings.Builder
	paragraph := func(prefix, text string, paint func(string) string) {
		if text == "" {
			return
		}
		wrapped := words.Paragraph(prefix, strings.Repeat(" ", min(len(prefix), 2)), text, min(screen.Width, answerWidth))
		for line := range strings.Lines(wrapped) {
			b.WriteString(paint(strings.TrimSuffix(line, "\n")) + "\n")
		}
	}
	in := func(tone table.Tone) func(string) string {
		return func(line string) string { return screen.Paint(line, tone) }
	}
	opening := func() {
		paragraph("", d.Banner, in(table.Caution))
		paragraph("", d.Answer.Headline, screen.Bold)
	}
	tables := func() {
		for i, views := range d.Answer.Tables {
			if i > 0 {
				b.WriteString("\n")
			}
			t := views.fitting(screen)
			t.Warnings = nil // they are gathered below
			b.WriteString(screen.Text(t))
		}
	}
	findings := func() {
		for _, finding := range slices.Concat(d.Answer.tallySentences(), d.Answer.Findings) {
			paragraph("- ", finding, in(table.Plain))
		}
		if more := len(d.Answer.More); more > 0 {
			paragraph("- ", "The page has "+words.Count(more, "more finding")+".", in(table.Plain))
		}
	}
	warnings := func() {
		for _, warning := range d.PrintedWarnings() {
			paragraph("Warning: ", warning, in(table.Caution))
		}
	}
	source := func() {
		paragraph("", words.Sentences(d.revisionSentence(), "--full prints the rest"), in(table.Muted))
	}
	opening()
	tables()
	findings()
	warnings()
	source()
	// The lines after the answer are the path of the page and the prompt.
	const linesAfter = 2
	if strings.Count(b.String(), "\n")+linesAfter > screen.Height {
		// The top will scroll out of sight, so what matters most goes last.
		b.Reset()
		source()
		findings()
		tables()
		warnings()
		opening()
	}
	return b.String()
}

func (d Document) revisionSentence() string {
	if d.Revision == "" {
		return ""
	}
	return "From the runs of revision " + d.Revision + "."
}
