package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/render/words"
)

const (
	latexPageLines = 40 // lines of \small type on a page
	// latexFloatQueue stays well under the number of floats that LaTeX can hold back.
	latexFloatQueue = 16
)

// latex sets tables as booktabs floats. One that is too wide or too long for a
// page continues in further floats, which unlike longtable can be scaled to the
// line and work in two columns.
func latex(tables []Table) string {
	var b strings.Builder
	b.WriteString("% Needs \\usepackage{booktabs,graphicx}\n")
	floats := 0
	for _, t := range tables {
		parts := latexParts(t)
		for k, part := range parts {
			if floats > 0 && floats%latexFloatQueue == 0 {
				b.WriteString("\\clearpage\n")
			}
			floats++
			float, place := "table", "htbp"
			if t.Dense && part.printWidth() > columnWidth {
				float, place = "table*", "tp"
			}
			b.WriteString("\\begin{" + float + "}[" + place + "]\n\\centering\n" + latexCaption(t, k > 0) + latexBody(part))
			if k == len(parts)-1 {
				b.WriteString(latexNotes(t))
			}
			b.WriteString("\\end{" + float + "}\n")
		}
	}
	return b.String()
}

// latexBody scales a part down if it is wider than the line, or a dense one if it leaves no room for its caption.
func latexBody(part Table) string {
	if len(part.Columns) == 0 {
		return "\\small\n"
	}
	body := "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n" + latexTabular(part) + "}"
	if !part.Dense {
		return "\\small\n" + body + "\n"
	}
	return "\\footnotesize\\setlength{\\tabcolsep}{3pt}\n" +
		"\\resizebox*{!}{\\ifdim\\totalheight>0.72\\textheight0.72\\textheight\\else\\totalheight\\fi}{%\n" + body + "}\n"
}

var notInLabel = regexp.MustCompile(`[^A-Za-z0-9]+`)

func latexCaption(t Table, continued bool) string {
	switch {
	case t.Title == "" && t.Caption == "":
		return ""
	case continued:
		return "\\addtocounter{table}{-1}\n\\caption[]{" + EscapeLaTeX(joinNonEmpty(" ", t.Title, "(continued)")) + "}\n\\smallskip\n"
	}
	return LaTeXCaption("tab", t.ID, t.Title, t.Caption) + "\\smallskip\n"
}

// LaTeXCaption returns the \caption of a float, and a \label "kind:id" if id is given.
func LaTeXCaption(kind, id, title, caption string) string {
	if title != "" && caption != "" && !strings.ContainsAny(title[len(title)-1:], ".?!:") {
		title += "."
	}
	out := "\\caption{" + EscapeLaTeX(joinNonEmpty(" ", title, caption)) + "}\n"
	if id != "" {
		out += "\\label{" + kind + ":" + notInLabel.ReplaceAllString(id, "-") + "}\n"
	}
	return out
}

func latexNotes(t Table) string {
	var lines []string
	for _, note := range t.Notes {
		lines = append(lines, EscapeLaTeX(note)+"\\par\n")
	}
	for _, warning := range t.Warnings {
		lines = append(lines, "\\textbf{Warning:} "+EscapeLaTeX(warning)+"\\par\n")
	}
	if lines == nil {
		return ""
	}
	return "\\par\\smallskip\\footnotesize\\raggedright\n" + strings.Join(lines, "")
}

// latexParts cuts a table into parts that each fit a page.
func latexParts(t Table) []Table {
	if t.Dense {
		return t.denseParts()
	}
	var parts []Table
	for _, part := range t.PageWide() {
		parts = append(parts, part.splitRows()...)
	}
	return parts
}

// splitRows cuts a long table into pages, between row groups where it can.
func (t Table) splitRows() []Table {
	room := latexPageLines - len(words.Wrap(t.Title+t.Caption, 80))
	for _, note := range slices.Concat(t.Notes, t.Warnings) {
		room -= len(words.Wrap(note, 100))
	}
	room = max(room, latexPageLines/3)
	page := t
	page.Rows = nil
	var pages []Table
	used := 0
	newPageUnlessRoomFor := func(lines int) {
		if len(page.Rows) > 0 && used+lines > room {
			pages = append(pages, page)
			page.Rows, used = nil, 0
		}
	}
	for _, block := range t.Blocks() {
		if lines := latexHeight(block...) + 1; lines <= room {
			newPageUnlessRoomFor(lines)
		}
		used++
		for _, row := range block {
			newPageUnlessRoomFor(latexHeight(row))
			page.Rows = append(page.Rows, row)
			used += latexHeight(row)
		}
	}
	return append(pages, page)
}

// latexHeight estimates the lines that rows take in print.
func latexHeight(rows ...Row) int {
	total := 0
	for _, row := range rows {
		height := 1
		for _, c := range row.Cells {
			height = max(height, len(words.Wrap(c.Text, proseWidth)))
		}
		total += height
	}
	return total
}

// latexTabular gives a column of numbers a second LaTeX column for its asides
// and verdicts, so that the digits line up.
func latexTabular(t Table) string {
	var spec strings.Builder
	starts := make([]int, len(t.Columns)+1) // the first LaTeX column of each of ours
	headers := make([]string, len(t.Columns))
	for j, c := range t.Columns {
		headers[j] = latexCellText(c.Header, "b")
		starts[j+1] = starts[j] + 1
		switch {
		case c.Align == Left:
			spec.WriteString("l")
		case t.anyInColumn(j, func(c Cell) bool { return c.Aside != "" || c.Verdict != "" }):
			spec.WriteString(`r@{\ }l`)
			headers[j] = `\multicolumn{2}{c}{` + headers[j] + "}"
			starts[j+1]++
		default:
			spec.WriteString("r")
		}
	}
	var b strings.Builder
	line := func(fields ...string) { b.WriteString(strings.Join(fields, " & ") + " \\\\\n") }
	b.WriteString("\\begin{tabular}{" + spec.String() + "}\n\\toprule\n")
	if spans := t.Spans(); spans != nil {
		var names, rules []string
		for _, s := range spans {
			from, to := starts[s.First], starts[s.First+s.Count]
			names = append(names, fmt.Sprintf(`\multicolumn{%d}{c}{%s}`, to-from, latexCellText(s.Group, "b")))
			if s.Group != "" {
				rules = append(rules, fmt.Sprintf(`\cmidrule(lr){%d-%d}`, from+1, to))
			}
		}
		line(names...)
		b.WriteString(strings.Join(rules, " ") + "\n")
	}
	line(headers...)
	for _, block := range t.Blocks() {
		b.WriteString("\\midrule\n")
		if block[0].Group != "" {
			line(fmt.Sprintf(`\multicolumn{%d}{l}{\textit{%s}}`, starts[len(t.Columns)], EscapeLaTeX(block[0].Group)))
		}
		for _, row := range block {
			fields := make([]string, len(row.Cells))
			for j, c := range row.Cells {
				fields[j] = latexCell(c, starts[j+1]-starts[j] == 2)
			}
			line(fields...)
		}
	}
	return b.String() + "\\bottomrule\n\\end{tabular}"
}

func latexCell(c Cell, twoColumns bool) string {
	body := latexCellText(c.Text, "t")
	var aside, verdict string
	if c.Winner {
		body = `\textbf{` + body + "}"
	}
	if c.Aside != "" {
		aside = "(" + latexCellText(c.Aside, "t") + ")"
	}
	if c.Verdict != "" {
		verdict = `{\footnotesize ` + EscapeLaTeX(c.Verdict) + "}"
	}
	if twoColumns {
		return body + " & " + joinNonEmpty(" ", aside, verdict)
	}
	return joinNonEmpty(" ", body, aside, verdict)
}

// latexCellText sets a number with true minus signs, and long text as a paragraph
// that lines up with its neighbours at the given edge: "t" for top, "b" for bottom.
func latexCellText(text, edge string) string {
	switch {
	case isNumber(strings.Trim(text, "()")) || text == "-∞":
		return EscapeLaTeX(strings.ReplaceAll(text, "-", "−"))
	case words.Width(text) > proseWidth:
		return fmt.Sprintf(`\parbox[%s]{%dem}{\raggedright %s\strut}`, edge, proseWidth/2, EscapeLaTeXBreakable(text))
	}
	return EscapeLaTeX(text)
}
