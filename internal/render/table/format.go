package table

import (
	"fmt"
	"io"
	"slices"
	"strings"
)

// Format is a way to write tables. Its zero value is [Text], and a *Format
// serves as a command-line flag.
type Format int

// The formats.
const (
	Text Format = iota
	Markdown
	CSV
	LaTeX
	JSON
)

// Formats lists every format.
func Formats() []Format { return []Format{Text, Markdown, CSV, LaTeX, JSON} }

// FormatNames lists the names that [ParseFormat] accepts.
func FormatNames() []string { return []string{"text", "markdown", "csv", "latex", "json"} }

// ParseFormat finds a format by its name or file extension, in any letter case.
func ParseFormat(name string) (Format, error) {
	formats := Formats()
	i := slices.IndexFunc(formats, func(f Format) bool {
		return strings.EqualFold(name, f.String()) || strings.EqualFold("."+name, f.Ext())
	})
	if i < 0 {
		return Text, fmt.Errorf("unknown format %q; choose one of %s", name, strings.Join(FormatNames(), ", "))
	}
	return formats[i], nil
}

// String returns the format's name.
func (f Format) String() string { return FormatNames()[f] }

// Ext returns the format's file extension, with the dot.
func (f Format) Ext() string { return [...]string{".txt", ".md", ".csv", ".tex", ".json"}[f] }

// Set parses the value of a flag.
func (f *Format) Set(name string) (err error) {
	*f, err = ParseFormat(name)
	return err
}

// Type names the flag's value in help text.
func (*Format) Type() string { return "format" }

// Write writes tables in a format. JSON is always one array of tables. CSV always
// has one header: a single table keeps its shape, and several get a line per cell.
func Write(w io.Writer, format Format, tables ...Table) error {
	normalized := make([]Table, len(tables))
	for i, t := range tables {
		normalized[i] = t.Normalized()
	}
	switch format {
	case CSV:
		return writeCSV(w, normalized)
	case JSON:
		return EncodeJSON(w, normalized)
	case Markdown:
		return writeEach(w, normalized, markdown)
	case LaTeX:
		_, err := io.WriteString(w, latex(normalized))
		return err
	default:
		screen := ScreenOf(w)
		return writeEach(w, normalized, func(t Table) (string, error) { return screen.Text(t), nil })
	}
}

// writeEach writes the rendered tables with an empty line between them.
func writeEach(w io.Writer, tables []Table, render func(Table) (string, error)) error {
	for i, t := range tables {
		out, err := render(t)
		if err != nil {
			return fmt.Errorf("table %q: %w", t.Title, err)
		}
		if i > 0 {
			out = "\n" + out
		}
		if _, err := io.WriteString(w, out); err != nil {
			return err
		}
	}
	return nil
}
