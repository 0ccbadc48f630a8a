// Package export writes stored runs for other programs: as CSV or JSON, a row each, without
// holding them in memory, or as the logs of IOHprofiler and COCO, which IOHanalyzer and cocopp read.
package export

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"io"

	"reprise/internal/render/table"
)

// CSV writes the rows. A label that a spreadsheet would take for a formula
// gets a leading apostrophe.
func CSV(w io.Writer, rows Rows) error {
	out := csv.NewWriter(bufio.NewWriterSize(w, 64<<10))
	if err := out.Write(rows.header()); err != nil {
		return err
	}
	err := rows.each(func(row []string) error {
		for i := range labels {
			row[i] = table.GuardCSV(row[i])
		}
		return out.Write(row)
	})
	if err != nil {
		return err
	}
	out.Flush()
	return out.Error()
}

// JSON writes the same rows as an array of objects. A missing value is null, and so is
// an infinite violation, for which JSON has no number.
func JSON(w io.Writer, rows Rows) error {
	out := bufio.NewWriterSize(w, 64<<10)
	columns := rows.header()
	lead, line := "[", []byte(nil)
	err := rows.each(func(row []string) error {
		line = appendJSON(append(append(line[:0], lead...), '\n'), columns, row)
		lead = ","
		_, err := out.Write(line)
		return err
	})
	if err != nil {
		return err
	}
	end := "\n]\n"
	if lead == "[" {
		end = "[]\n"
	}
	if _, err := out.WriteString(end); err != nil {
		return err
	}
	return out.Flush()
}

func appendJSON(line []byte, columns, row []string) []byte {
	separator := `{"`
	for i, field := range row {
		line = append(append(append(line, separator...), columns[i]...), `":`...)
		separator = `,"`
		switch {
		case i < labels || columns[i] == "status" || columns[i] == "fingerprint":
			quoted, _ := json.Marshal(field) // a string always can be
			line = append(line, quoted...)
		case field == "" || field == "+Inf" || field == "-Inf":
			line = append(line, "null"...)
		default:
			line = append(line, field...)
		}
	}
	return append(line, '}')
}
