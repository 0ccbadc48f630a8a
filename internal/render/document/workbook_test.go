package document

import (
	"archive/zip"
	"encoding/json"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"reprise/internal/render/table"
)

// workbookText returns all the text in a workbook's cells.
func workbookText(t *testing.T, workbook string) string {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(workbook), int64(len(workbook)))
	must(t, err)
	text, err := fs.ReadFile(archive, "xl/sharedStrings.xml")
	must(t, err)
	return string(text)
}

// debianPython is the interpreter for which python3-openpyxl is installed.
const debianPython = "/usr/bin/python3"

const readWorkbook = `
import json, openpyxl
book = openpyxl.load_workbook("tables.xlsx")
cells = [cell for sheet in book for row in sheet.rows for cell in row]
print(json.dumps({
    "Names": book.sheetnames,
    "Rows": list(book.worksheets[0].values),
    "Bold": [cell.value for cell in cells if cell.font.b and cell.row > 1],
    "Formulas": sum(cell.data_type == "f" for cell in cells),
}))`

func TestOpenpyxlFindsTheSameNumbers(t *testing.T) {
	if exec.CommandContext(t.Context(), debianPython, "-c", "import openpyxl").Run() != nil && os.Getenv("CI") == "" {
		t.Skip("python3-openpyxl is not installed")
	}
	values := table.Table{ID: "values", Title: "=Title", Columns: []table.Column{{Header: "Problem"}, {Header: "DE", Aside: "SD"}}}
	best := table.Float(0.30000000000000004, 2)
	best.Aside, best.AsideValue, best.Verdict, best.Winner = "0.33", new(1.0/3), "+", true
	values.Add(table.Str("=1+1"), best)
	values.Add(table.Str("007"), table.Float(1.2345678901234567e-200, 3))
	values.Add(table.Str("1e5 é"), table.Float(-math.MaxFloat64, 3))
	values.Add(table.Str("MAR-1"), table.Float(math.NaN(), 3))
	values.Add(table.Str("_x0041_"), table.Float(math.Inf(1), 3))
	long := strings.Repeat("x", 40)
	tables := []table.Table{values, {ID: "History"}, {ID: long + "1"}, {ID: long + "2"}}
	dir := t.TempDir()
	must(t, Document{Sections: []Section{{Tables: tables}}}.Write(dir))

	type workbook struct {
		Names    []string
		Rows     [][]any
		Bold     []any
		Formulas int
	}
	var got workbook
	must(t, json.Unmarshal([]byte(run(t, dir, debianPython, "-c", readWorkbook)), &got))
	want := workbook{
		Names: []string{"values", "history-2", long[:26], long[:26] + "-2"},
		Rows: [][]any{
			{"Problem", "DE", "DE SD", "DE verdict"},
			{"=1+1", 0.30000000000000004, 1.0 / 3, "+"},
			{"007", 1.2345678901234567e-200, nil, nil},
			{"1e5 é", -math.MaxFloat64, nil, nil},
			{"MAR-1", nil, nil, nil},
			{"_x0041_", "∞", nil, nil},
			{nil, nil, nil, nil},
			{"=Title", nil, nil, nil},
		},
		Bold: []any{0.30000000000000004},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
