package words

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/olekukonko/tablewriter/pkg/twwidth"
)

// Width counts the terminal columns that text takes, whatever the locale.
func Width(text string) int {
	if utf8.RuneCountInString(text) == len(text) {
		return len(text)
	}
	return twwidth.WidthWithOptions(text, twwidth.Options{})
}

// Padding returns the spaces that bring text up to a width.
func Padding(text string, width int) string {
	return strings.Repeat(" ", max(0, width-Width(text)))
}

// OneLine replaces line breaks and other control characters with spaces, so
// that a label can neither break a layout nor steer a terminal.
func OneLine(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// WrapFunc breaks text at spaces into the longest lines that fit. A word that
// does not fit stays whole, on a line of its own; a no-break space joins two words
// into one. There is at least one line.
func WrapFunc(text string, fits func(line string) bool) []string {
	text = OneLine(text)
	if fits(text) {
		return []string{text}
	}
	var lines []string
	line := ""
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return unicode.IsSpace(r) && r != '\u00a0' }) {
		switch {
		case line == "":
			line = word
		case fits(line + " " + word):
			line += " " + word
		default:
			lines = append(lines, line)
			line = word
		}
	}
	return append(lines, line)
}

// Wrap is [WrapFunc] for lines of at most limit terminal columns.
func Wrap(text string, limit int) []string {
	return WrapFunc(text, func(line string) bool { return Width(line) <= limit })
}

// Paragraph wraps text at limit terminal columns, with one prefix before the first
// line and another before the rest. Every line ends with a line break.
func Paragraph(first, rest, text string, limit int) string {
	lines := Wrap(text, limit-Width(first))
	if len(lines) > 1 {
		remainder := strings.Join(lines[1:], " ")
		lines = append(lines[:1], Wrap(remainder, limit-Width(rest))...)
	}
	return first + strings.Join(lines, "\n"+rest) + "\n"
}
