package table

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"reprise/internal/render/words"
)

// markdown sets a GitHub table. That has one header line, so a group's name
// joins each of its headers, and row groups become a first column.
func markdown(t Table) (string, error) {
	var blocks []string
	if t.Title != "" {
		blocks = append(blocks, "### "+EscapeMarkdown(t.Title))
	}
	blocks = append(blocks, EscapeMarkdown(t.Caption))
	if len(t.Columns) > 0 {
		grid, err := markdownGrid(t)
		if err != nil {
			return "", err
		}
		blocks = append(blocks, strings.TrimRight(grid, "\n"))
	}
	for _, note := range t.Notes {
		blocks = append(blocks, EscapeMarkdown(note))
	}
	for _, warning := range t.Warnings {
		blocks = append(blocks, "**Warning:** "+EscapeMarkdown(warning))
	}
	return joinNonEmpty("\n\n", blocks...) + "\n", nil
}

func markdownGrid(t Table) (string, error) {
	var (
		header  []string
		aligns  tw.Alignment
		grouped = t.hasRowGroups()
	)
	if grouped {
		header, aligns = []string{"Group"}, tw.Alignment{tw.AlignLeft}
	}
	for _, c := range t.Columns {
		header = append(header, escapeInline(c.Name()))
		aligns = append(aligns, c.Align.inTablewriter())
	}
	var b strings.Builder
	grid := tablewriter.NewTable(&b,
		tablewriter.WithRenderer(renderer.NewMarkdown()),
		tablewriter.WithAlignment(aligns),
		tablewriter.WithHeaderAutoFormat(tw.Off),
		tablewriter.WithHeaderAutoWrap(tw.WrapNone),
		tablewriter.WithRowAutoWrap(tw.WrapNone),
		tablewriter.WithEastAsian(tw.Off),
	)
	grid.Header(header)
	for _, row := range t.Rows {
		var fields []string
		if grouped {
			fields = append(fields, escapeInline(row.Group))
		}
		for _, c := range row.Cells {
			fields = append(fields, markdownCell(c))
		}
		if err := grid.Append(fields); err != nil {
			return "", err
		}
	}
	err := grid.Render()
	return b.String(), err
}

func markdownCell(c Cell) string {
	figure := escapeInline(strings.TrimSpace(c.Figure()))
	if c.Winner && figure != "" {
		figure = "**" + figure + "**"
	}
	return joinNonEmpty(" ", figure, escapeInline(c.Verdict))
}

// blockStart matches the text before a character that would open a heading or a list.
var blockStart = regexp.MustCompile(`^(\d+)([.)] )|^()(#|[-+] |[-=]+$)`)

// EscapeMarkdown returns a paragraph that Markdown displays as text.
func EscapeMarkdown(text string) string {
	return blockStart.ReplaceAllString(escapeInline(strings.TrimSpace(text)), `$1$3\$2$4`)
}

// escapeInline escapes no more than it must, so that the source stays readable.
func escapeInline(text string) string {
	runes := []rune(" " + words.OneLine(text) + " ")
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	var b strings.Builder
	for i := 1; i < len(runes)-1; i++ {
		before, r, after := runes[i-1], runes[i], runes[i+1]
		switch {
		case strings.ContainsRune("\\`*[]|~$", r),
			r == '_' && (!inWord(before) || !inWord(after)),
			r == '>' && i == 1,
			(r == '<' || r == '&') && after != ' ':
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
