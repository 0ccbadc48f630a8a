package table

import (
	"bytes"
	"encoding/json"
	"io"
	"strconv"
)

type jsonTable struct {
	ID       string       `json:"id"`
	Title    string       `json:"title"`
	Caption  string       `json:"caption,omitempty"`
	Columns  []jsonColumn `json:"columns"`
	Rows     []jsonRow    `json:"rows"`
	Notes    []string     `json:"notes,omitempty"`
	Warnings []string     `json:"warnings,omitempty"`
}

type jsonColumn struct {
	Header string `json:"header"`
	Group  string `json:"group,omitempty"`
}

type jsonRow struct {
	Group   string     `json:"group,omitempty"`
	Summary bool       `json:"summary,omitempty"`
	Cells   []jsonCell `json:"cells"`
}

type jsonCell struct {
	Text    string   `json:"text"`
	Value   *float64 `json:"value,omitempty"`
	Aside   string   `json:"aside,omitempty"`
	Verdict string   `json:"verdict,omitempty"`
	Winner  bool     `json:"winner,omitempty"`

	AsideValue *float64 `json:"aside_value,omitempty"`
}

// MarshalJSON encodes the table. A value that JSON cannot hold, NaN or an
// infinity, is left out; the cell's text still tells it.
func (t Table) MarshalJSON() ([]byte, error) {
	t = t.Normalized()
	out := jsonTable{
		ID: t.ID, Title: t.Title, Caption: t.Caption, Notes: t.Notes, Warnings: t.Warnings,
		Columns: make([]jsonColumn, len(t.Columns)), Rows: make([]jsonRow, len(t.Rows)),
	}
	for j, c := range t.Columns {
		out.Columns[j] = jsonColumn{Header: c.Header, Group: c.Group}
	}
	for i, row := range t.Rows {
		cells := make([]jsonCell, len(row.Cells))
		for j, c := range row.Cells {
			cells[j] = jsonCell{Text: c.Text, Aside: c.Aside, Verdict: c.Verdict, Winner: c.Winner}
			if c.Value != nil {
				cells[j].Value = JSONNumber(*c.Value)
			}
			if c.AsideValue != nil {
				cells[j].AsideValue = JSONNumber(*c.AsideValue)
			}
		}
		out.Rows[i] = jsonRow{Group: row.Group, Summary: row.Summary, Cells: cells}
	}
	var buffer bytes.Buffer
	err := EncodeJSON(&buffer, out)
	return buffer.Bytes(), err
}

// EncodeJSON writes any value as indented JSON, with <, > and & left as typed.
func EncodeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}

// AppendJSONNumber appends the shortest text that reads back as v, or null
// for NaN and the infinities. It serves writers that stream their JSON.
func AppendJSONNumber(text []byte, v float64) []byte {
	if !finite(v) {
		return append(text, "null"...)
	}
	return strconv.AppendFloat(text, v, 'g', -1, 64)
}

// JSONNumber returns nil, which is written as null, for NaN and the infinities.
func JSONNumber(v float64) *float64 {
	if !finite(v) {
		return nil
	}
	return &v
}
