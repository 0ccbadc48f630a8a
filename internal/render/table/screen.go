package table

import (
	"io"
	"math"
	"os"

	"golang.org/x/term"
)

const (
	// unlimited is the width and height of files and pipes, where a row stays on one line.
	unlimited = math.MaxInt32
	// narrowest is the least width of a terminal that text is fitted to.
	narrowest = 40
)

// A Screen is where text is shown.
type Screen struct {
	Width, Height    int
	Terminal, Colour bool
}

// ScreenOf describes the terminal behind w. Anything else has no colour, and a size that no
// text reaches. A terminal has colour unless it is dumb or NO_COLOR is set.
func ScreenOf(w io.Writer) Screen {
	if file, ok := w.(*os.File); ok {
		columns, rows, err := term.GetSize(int(file.Fd()))
		if err == nil && columns >= narrowest {
			return Screen{columns, rows, true, os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"}
		}
	}
	return Screen{Width: unlimited, Height: unlimited}
}

// LineWidth returns the width of the screen behind w.
func LineWidth(w io.Writer) int { return ScreenOf(w).Width }

// Paint colours text, if the screen has colour.
func (s Screen) Paint(text string, tone Tone) string { return s.paint(text, tone, false) }

// Bold makes text bold, if the screen has colour.
func (s Screen) Bold(text string) string { return s.paint(text, Plain, true) }

func (s Screen) paint(text string, tone Tone, bold bool) string {
	if !s.Colour || text == "" {
		return text
	}
	var codes string
	switch tone {
	case Good:
		codes = "32"
	case Caution:
		codes = "33"
	case Bad:
		codes = "31"
	case Muted:
		codes = "2"
	}
	if bold {
		codes = joinNonEmpty(";", "1", codes)
	}
	if codes == "" {
		return text
	}
	return "\x1b[" + codes + "m" + text + "\x1b[0m"
}
