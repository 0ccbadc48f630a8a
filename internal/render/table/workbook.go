package table

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"reprise/internal/render/words"
)

const (
	// sheetNameStem leaves room for a number within Excel's 31 characters.
	sheetNameStem = 26
	// The widths of columns are in characters.
	narrowestColumn, widestColumn = 10, 60
)

// WriteWorkbook writes an Excel workbook with a sheet for each table. A sheet has the columns of
// the table's CSV, with the header in its first row and the title and notes below the last.
// Numbers are unrounded, and no text is ever a formula. The same tables give the same bytes.
func WriteWorkbook(w io.Writer, tables ...Table) (err error) {
	file := excelize.NewFile()
	defer func() { err = errors.Join(err, file.Close()) }()
	bold, err := file.NewStyle(&excelize.Style{Font: &excelize.Font{Bold: true}})
	if err != nil {
		return err
	}
	for i, name := range sheetNames(tables) {
		if i == 0 {
			err = file.SetSheetName(file.GetSheetName(0), name)
		} else {
			_, err = file.NewSheet(name)
		}
		if err == nil {
			err = writeSheet(file, name, tables[i].Normalized(), bold)
		}
		if err != nil {
			return fmt.Errorf("sheet %q: %w", name, err)
		}
	}
	return file.Write(w)
}

// sheetNames gives each table a name that Excel allows, and that no other has in any letter case.
func sheetNames(tables []Table) []string {
	taken := map[string]bool{"history": true} // Excel keeps this name for itself
	names := make([]string, len(tables))
	for i, t := range tables {
		stem := cmp.Or(strings.Trim(notInLabel.ReplaceAllString(t.ID, "-"), "-"), "table")
		stem = strings.ToLower(stem[:min(len(stem), sheetNameStem)])
		names[i] = stem
		for n := 2; taken[names[i]]; n++ {
			names[i] = stem + "-" + strconv.Itoa(n)
		}
		taken[names[i]] = true
	}
	return names
}

// writeSheet does without excelize's stream writer, whose sheets are zipped in no fixed order.
func writeSheet(file *excelize.File, sheet string, t Table, bold int) (err error) {
	set := func(column, row int, c Cell) {
		address, errAddress := excelize.CoordinatesToCellName(column+1, row+1)
		switch {
		case errAddress != nil || c.Text == "" || c.Text == Missing:
			err = cmp.Or(err, errAddress)
		case c.showsValue():
			// SetCellFloat would keep only 15 digits.
			err = cmp.Or(err, file.SetCellDefault(sheet, address, c.exactText()))
		default:
			err = cmp.Or(err, file.SetCellStr(sheet, address, c.Text))
		}
		if c.Winner {
			err = cmp.Or(err, file.SetCellStyle(sheet, address, address, bold))
		}
	}
	for j, column := range t.flatColumns() {
		width := max(words.Width(column.header), narrowestColumn)
		set(j, 0, Cell{Text: column.header, Winner: true})
		for i, row := range t.Rows {
			c := column.cell(row)
			set(j, i+1, c)
			width = max(width, words.Width(c.Text))
		}
		letter, errLetter := excelize.ColumnNumberToName(j + 1)
		err = cmp.Or(err, errLetter, file.SetColWidth(sheet, letter, letter, float64(min(width, widestColumn)+2)))
	}
	texts := slices.Concat([]string{t.Title, t.Caption}, t.Notes, t.Warnings)
	for i, text := range slices.DeleteFunc(texts, func(text string) bool { return text == "" }) {
		set(0, len(t.Rows)+2+i, Str(text))
	}
	return cmp.Or(err, file.SetPanes(sheet, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
}
