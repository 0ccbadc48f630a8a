package tabular

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// usualLength is the number of cells in the rows that hold most of the numbers.
func usualLength(rows []sheet.Row) (usual int) {
	weights := map[int]int{}
	for _, r := range rows {
		weights[len(r.Cells)] += r.Count(sheet.IsNumber)
		if weights[len(r.Cells)] > weights[usual] {
			usual = len(r.Cells)
		}
	}
	return usual
}

// rolesNamed counts the cells of a row that name an algorithm, a problem, a run or a result.
func rolesNamed(r sheet.Row) int {
	return r.Count(func(text string) bool {
		role, sure := vocabulary.RoleOf(text)
		measure, _ := vocabulary.MeasureOf(text)
		return sure && role <= vocabulary.Iteration || measure.Metric != "" && len(text) > 1 || measure.Statistic == vocabulary.Best
	})
}

// findHeader gives the rows from start up to end that make the header. Both are 0 if there is none.
func findHeader(rows []sheet.Row) (start, end int) {
	rows = rows[:min(len(rows), headerRows)]
	usual := usualLength(rows)
	isWide := func(r sheet.Row) bool {
		return len(r.Cells) >= min(usual, 2) && (2*len(r.Cells) > usual || rolesNamed(r) >= 2) && len(r.Cells) > 0
	}
	block, passed := 0, 0 // where the present rows of words start, and how many rows of numbers came before
	for i, r := range rows {
		if r.Count(sheet.IsNumber) == 0 {
			continue
		}
		if len(r.Cells) >= min(usual, 2) && slices.ContainsFunc(rows[block:i], isWide) {
			start, end = headerIn(rows[block:i], r, isWide)
			return block + start, block + end
		}
		if isWide(r) && i+1 < len(rows) && headsNumbers(r, rows[i+1]) {
			return i, i + 1
		}
		if len(r.Cells) >= usual {
			passed++
		}
		if passed > 2 {
			return 0, 0
		}
		block = i + 1
	}
	// No numbers follow. Reading what does will name the fault.
	at := slices.IndexFunc(rows, func(r sheet.Row) bool { return rolesNamed(r) >= 2 })
	return max(at, 0), at + 1
}

// headsNumbers reports whether a row is a header although some of its names are numbers.
func headsNumbers(r, next sheet.Row) bool {
	if next.Count(sheet.IsNumber) == 0 {
		return false
	}
	isCount := len(r.Cells) > 2 && counts(r.Cells) && r.Cells[0] == "0" && !counts(next.Cells)
	for i, cell := range r.Cells {
		if sheet.IsWord(cell) && sheet.IsNumber(next.Cell(i)) {
			return len(next.Cells) <= len(r.Cells)
		}
	}
	return isCount || rolesNamed(r) > 0 || r.Cells[0] == "" && next.Cells[0] != ""
}

// counts reports whether labels count up from 0 or 1.
func counts(labels []string) bool {
	if len(labels) == 0 || labels[0] != "0" && labels[0] != "1" {
		return false
	}
	for i, label := range labels {
		if label != strconv.Itoa(i+int(labels[0][0]-'0')) {
			return false
		}
	}
	return true
}

// headerIn picks the header from the rows of words above the first row of numbers. The others are titles, or
// rows without results.
func headerIn(block []sheet.Row, data sheet.Row, isWide func(sheet.Row) bool) (start, end int) {
	// namesUnder joins what some rows say above each number.
	namesUnder := func(rows []sheet.Row) (names []string) {
		levels := append(levelsOf(rows, data), make([][]string, len(data.Cells))...)
		for i, cell := range data.Cells {
			if sheet.IsNumber(cell) && (i > 0 || len(levels[i]) > 0) {
				names = append(names, strings.Join(levels[i], " "))
			}
		}
		return names
	}
	last, best := 0, -1
	for i, r := range block {
		if isWide(r) {
			last = i
		}
		if isWide(r) && (best < 0 || rolesNamed(r) >= rolesNamed(block[best])) {
			best = i
		}
	}
	if best < last && len(block[best].Cells) >= len(data.Cells) && !repeats(namesUnder(block[best:best+1])) &&
		block[best+1].Cells[0] != "" && !slices.Contains(block[best].Cells[1:], "") {
		return best, best + 1
	}
	start, end = last, last+1
	for start > 0 && end-start < 4 && block[start-1].Filled() > 1 {
		names := namesUnder(block[start:end])
		namesLabels := block[start].Cells[0] == "" && rolesNamed(sheet.Row{Cells: block[start-1].Cells[:1]}) > 0
		if !repeats(names) && !slices.Contains(names, "") && !namesLabels {
			break
		}
		start--
	}
	// pandas puts the names of the index in a row of their own.
	if end < len(block) && !isWide(block[end]) && (end-start > 1 && block[end].Width > 1 && !vocabulary.IsProblem(block[end].Cells[0]) &&
		vocabulary.DimIn(block[end].Cells[0]) == 0 || rolesNamed(block[end]) > 0) {
		end++
	}
	return start, end
}

func repeats(names []string) bool { return len(distinct(names)) < len(names) }

// levelsOf gives what the rows of a header say of each column, from the top down. A name in an upper row
// stands also over the unnamed columns of numbers to its right.
func levelsOf(header []sheet.Row, data sheet.Row) [][]string {
	width := 0
	for _, r := range header {
		width = max(width, len(r.Cells))
	}
	levels := make([][]string, width)
	for depth, r := range header {
		carried := ""
		for i := range levels {
			name := r.Cell(i)
			namedBelow := slices.ContainsFunc(header[depth+1:], func(r sheet.Row) bool { return r.Cell(i) != "" })
			if name == "" && namedBelow {
				name = carried
			}
			if strings.HasPrefix(name, "Unnamed: ") {
				name = ""
			}
			carried = name
			if i == 0 && len(header) > 1 && sheet.IsWord(data.Cell(i)) {
				carried = ""
			}
			if name != "" {
				levels[i] = append(levels[i], name)
			}
		}
	}
	return levels
}

// isMatrix reports whether rows hold nothing but numbers.
func isMatrix(rows []sheet.Row) bool {
	return len(rows) > 0 && !slices.ContainsFunc(rows, func(r sheet.Row) bool { return r.Count(sheet.IsWord) > 0 })
}

// fitOf scores a way to cut the top of a file, by the rows of numbers that are as wide as the header.
func fitOf(rows []sheet.Row, delimiter rune) (fit int) {
	start, end := findHeader(rows)
	if end == 0 {
		if isMatrix(rows) && (len(rows[0].Cells) > 1 || delimiter == ' ') || len(rows) > 1 && len(rows[0].Cells) > 1 && usualLength(rows) > 1 {
			return 1
		}
		return 0
	}
	width := max(rows[start].Width, rows[end-1].Width)
	if width < 2 {
		return 0
	}
	for _, r := range rows[end:] {
		if r.Width >= len(rows[start].Cells) && len(r.Cells) <= width+1 && r.Count(sheet.IsNumber) > 0 {
			fit++
		}
	}
	return fit + 2
}

// takeHeader makes the columns, and leaves the rows under the header.
func (t *table) takeHeader() error {
	t.dropMargin()
	start, end := 0, 1
	if !t.Headed {
		start, end = findHeader(t.Rows)
	}
	t.rows = t.Rows[end:]
	if end == 0 {
		return t.takeMatrix()
	}
	header := t.Rows[start:end]
	t.headerLine = header[0].Line
	if start > 0 {
		t.leftOut = append(t.leftOut, words.Count(start, "line")+" above the header")
		t.titles = collect(t.Rows[:start], textOf)
	}
	t.rows = slices.DeleteFunc(t.rows, func(r sheet.Row) bool { // where files were joined
		return slices.ContainsFunc(header, func(h sheet.Row) bool { return slices.EqualFunc(r.Cells, h.Cells, strings.EqualFold) })
	})
	if len(header) == 1 && !t.Headed {
		t.stackHalves(&header[0])
		t.joinContinuations(&header[0])
	}
	var data sheet.Row
	if at := slices.IndexFunc(t.rows, func(r sheet.Row) bool { return r.Count(sheet.IsNumber) > 0 }); at >= 0 {
		data = t.rows[at]
	}
	if t.lacksCorner(header[0], data) {
		header[0].Cells = slices.Insert(header[0].Cells, 0, "")
	}
	if t.Delimiter == ' ' && len(data.Cells) == len(header[0].Cells)+1 && vocabulary.SumsUp(data.Cell(1)) { // "F1 Mean"
		header[0].Cells = slices.Insert(header[0].Cells, 1, "")
	}
	for i, levels := range levelsOf(header, data) {
		if len(levels) > 1 && sheet.IsWord(data.Cell(i)) && (i == 0 || rolesNamed(sheet.Row{Cells: levels}) > 0) {
			levels = levels[len(levels)-1:]
		}
		t.addColumn(levels...)
	}
	for len(t.columns) < min(header[0].Width, len(data.Cells)) {
		t.addColumn()
	}
	return nil
}

// dropMargin removes the empty columns to the left of a table.
func (t *table) dropMargin() {
	margin := sheet.MaxColumns
	for _, r := range t.Rows {
		margin = min(margin, slices.IndexFunc(r.Cells, func(text string) bool { return text != "" }))
	}
	for i := range t.Rows {
		t.Rows[i].Cells = t.Rows[i].Cells[max(margin, 0):]
		t.Rows[i].Width -= max(margin, 0)
	}
}

// lacksCorner reports whether the header has no cell for the names of the rows, as R writes it. With commas, a cell
// too many is more often a decimal comma.
func (t *table) lacksCorner(header, data sheet.Row) bool {
	if t.Delimiter == 0 || len(data.Cells) != len(header.Cells)+1 || header.Width > len(header.Cells) && t.Delimiter != ' ' {
		return false
	}
	role, _ := vocabulary.RoleOf(header.Cells[0])
	numbersRows := counts(data.Cells[:1]) && sheet.IsWord(data.Cell(1))
	return numbersRows || t.Delimiter != ',' && role == vocabulary.Unknown && sheet.IsNumber(data.Cell(1))
}

func (t *table) errNoHeader() error {
	return fmt.Errorf("%s: found no header; it needs the columns algorithm, problem, seed and best, "+
		"or a first column of problems and a column for each algorithm", t.Name)
}
