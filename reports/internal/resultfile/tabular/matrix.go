package tabular

import (
	"math"
	"slices"
	"strconv"

	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/vocabulary"
)

// takeMatrix reads a table that has numbers only. If they are the checkpoints of runs, as in CEC's files, it keeps
// the last of each run. Otherwise its columns get numbers for names.
func (t *table) takeMatrix() error {
	if !isMatrix(t.rows) {
		return t.errNoHeader()
	}
	width := len(t.rows[0].Cells)
	for _, r := range t.rows {
		if len(r.Cells) != width {
			return t.Errorf(r.Line, "%d numbers in a matrix whose first row has %d", len(r.Cells), width)
		}
	}
	byColumn := make([][]string, width)
	byRow := make([][]string, len(t.rows))
	for i, r := range t.rows {
		byRow[i] = r.Cells
		for j, cell := range r.Cells {
			byColumn[j] = append(byColumn[j], cell)
		}
	}
	rows := t.options.rows
	isFree := rows == vocabulary.Unknown && len(t.options.columns) == 0
	switch {
	case width == 1 && t.Delimiter != ',' || len(t.rows) == 1 && isFree:
		t.takeList(slices.Concat(byRow...))
		return nil
	case (isFree || rows == vocabulary.Iteration) && t.takeCheckpoints(byColumn, "column", "row", rows == vocabulary.Iteration):
		return nil
	case isFree && t.takeCheckpoints(byRow, "row", "column", false):
		return nil
	}
	for i := range width {
		t.addColumn(strconv.Itoa(i + 1))
	}
	return nil
}

// takeList makes a table of one column.
func (t *table) takeList(values []string) {
	lines := t.rows
	t.rows = make([]sheet.Row, len(values))
	for i, text := range values {
		t.rows[i] = sheet.Row{Line: lines[min(i, len(lines)-1)].Line, Cells: []string{text}, Width: 1}
	}
	t.addColumn("value").role = vocabulary.Value
}

// takeCheckpoints keeps the final value of each series, if they are convergence curves.
func (t *table) takeCheckpoints(texts [][]string, runIs, stepIs string, told bool) bool {
	series := make([][]float64, len(texts))
	for i, cells := range texts {
		for _, text := range cells {
			v, ok := sheet.Guess(text)
			if !ok {
				v.Number = math.NaN()
			}
			series[i] = append(series[i], v.Number)
		}
	}
	var leftOut []string
	isWhole := func(x float64) bool { return x >= 0 && x == math.Trunc(x) }
	var first trend
	first.add(series[0])
	if len(series) > 1 && all(series[0], isWhole) && first.down+first.level == 0 {
		series, texts = series[1:], texts[1:]
		leftOut = append(leftOut, "the first "+runIs+", which counts the steps")
	}
	last := len(series[0]) - 1
	if endsInCounts(series, isWhole) {
		last--
		leftOut = append(leftOut, "the last "+stepIs+", which counts evaluations")
	}
	var d trend
	for _, values := range series {
		d.add(values[:last+1])
	}
	// Some entrants to CEC record the present best, which may rise now and then.
	isCEC := runIs == "column" && slices.Contains([]int{14, 16}, last+1) && slices.Contains([]int{25, 30, 51}, len(series)) &&
		all(series, func(values []float64) bool { return values[last] <= values[0] })
	areCurves := d.isLog(t.options.Maximize) && last >= 2
	if !told && !isCEC && !areCurves {
		return false
	}
	t.takeList(collect(texts, func(cells []string) string { return cells[last] }))
	t.values, t.Checkpoints = t.columns, last+1
	if last < len(texts[0])-1 {
		t.addLabels("evaluations", func(run int) string { return texts[run][last+1] }).role = vocabulary.Evaluations
	}
	t.options.rows = vocabulary.Run
	t.say("a %s for each run, and its final value in %s %d", runIs, stepIs, last+1)
	t.leftOut = append(t.leftOut, leftOut...)
	return true
}

// endsInCounts reports whether the last number of each run is the evaluations that it took, as after the 16 errors of
// CEC 2022 and the 1,000 of CEC 2024.
func endsInCounts(series [][]float64, isWhole func(float64) bool) bool {
	n := len(series[0])
	if n < 4 || !all(series, func(values []float64) bool { return isWhole(values[n-1]) }) {
		return false
	}
	var before trend
	jumps, hasFractions := false, false
	for _, values := range series {
		before.add(values[:n-1])
		jumps = jumps || values[n-1] > values[n-2]
		hasFractions = hasFractions || !all(values, isWhole)
	}
	return jumps && before.down > before.up || hasFractions && (n == 17 || n == 1001)
}
