// Package console sends results to one stream, and progress and warnings to another.
package console

import (
	"fmt"
	"io"
	"os"

	"reprise/internal/render/document"
	"reprise/internal/render/table"
)

// A Log takes progress and warnings. A fault in writing them is not worth stopping for.
type Log struct{ Writer io.Writer }

// NewLog returns a Log that writes to w, or nowhere if w is nil.
func NewLog(w io.Writer) Log { return Log{orDiscard(w)} }

// Say writes one line.
func (l Log) Say(format string, args ...any) { _, _ = fmt.Fprintf(l.Writer, format+"\n", args...) }

// Warn writes a line for each warning.
func (l Log) Warn(warnings ...string) {
	for _, warning := range warnings {
		l.Say("warning: %s", warning)
	}
}

// A Console prints results in a format, with a Log beside them.
type Console struct {
	Log
	Results io.Writer
	Format  table.Format
	// Full has text show all of a document, and not its answer alone.
	Full bool
}

// New returns a Console for the name of a format, or for text if that is empty. Either
// writer may be nil.
func New(results, log io.Writer, format string) (Console, error) {
	c := Console{Log: NewLog(log), Results: orDiscard(results)}
	if format == "" {
		return c, nil
	}
	err := c.Format.Set(format)
	return c, err
}

func orDiscard(w io.Writer) io.Writer {
	if w == nil {
		return io.Discard
	}
	return w
}

// PrintTable prints one table.
func (c Console) PrintTable(t table.Table) error { return table.Write(c.Results, c.Format, t) }

// Print prints a document, and logs its warnings. CSV has no place for a banner either.
func (c Console) Print(d *document.Document) error {
	if c.Format == table.CSV && d.Banner != "" {
		c.Say("%s", d.Banner)
	}
	c.WarnBeside(d.PrintedWarnings())
	if c.Brief() && !d.Answer.Empty() {
		return d.PrintAnswer(c.Results)
	}
	return d.Print(c.Results, c.Format)
}

// Brief reports whether a document that has an answer is printed as that alone.
func (c Console) Brief() bool { return c.Format == table.Text && !c.Full }

// WarnBeside logs the warnings of printed results. Every format but CSV has them too, so
// they are not said twice where both streams lead to one place, as on a terminal.
func (c Console) WarnBeside(warnings []string) {
	if c.Format == table.CSV || !sameFile(c.Results, c.Writer) {
		c.Warn(warnings...)
	}
}

func sameFile(a, b io.Writer) bool {
	fileA, isFileA := a.(*os.File)
	fileB, isFileB := b.(*os.File)
	if !isFileA || !isFileB {
		return false
	}
	infoA, errA := fileA.Stat()
	infoB, errB := fileB.Stat()
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}
