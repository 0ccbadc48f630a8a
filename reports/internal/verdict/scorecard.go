package verdict

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/table"
)

// A Row is one line of scorecard.csv.
type Row struct {
	// Item is the ID of a table or claim. Row is a problem and Column an algorithm.
	Paper, Item, Row, Column, Statistic string
	// Published is as printed.
	Published string
	// Low and High are the range in which the published number counts as reproduced.
	// Each of the three is NaN where there is none.
	Measured, Low, High float64
	Verdict             Verdict
	Note                string

	Origin   Origin
	Basis    []Basis
	Readings Readings
	// Finding is the same for all rows that have one cause, in whichever paper. Only rows that
	// are refuted, worse or better have one. Sentence, which the CSV lacks, says it in plain words.
	Finding, Sentence string
}

// An Origin says whose number a paper prints.
type Origin string

// The origins.
const (
	Own    Origin = "own"
	Copied Origin = "copied"
)

// A Basis is a reason why a hit says less than it seems to.
type Basis string

// The bases.
const (
	Fitted           Basis = "fitted"            // our settings were chosen against this very table
	Reconstructed    Basis = "reconstructed"     // the algorithm or the problem is
	MarkedAfterwards Basis = "marked-afterwards" // the test or its marks were set after its result was seen
)

// Readings counts those under which a claim was judged, ours included, and those under which
// its test comes out as under ours. It is zero where no reading applies.
type Readings struct{ Agreeing, All int }

func (r Readings) String() string {
	if r.All == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", r.Agreeing, r.All)
}

// The statistics of the rows that judge no number. An extension is a statement that the paper does not state.
const (
	Design    = "design"
	Claim     = "claim"
	Extension = "extension"
)

// Split separates the rows on what a paper prints from those on extensions.
func Split(rows []Row) (papers, extensions []Row) {
	for _, r := range rows {
		if r.Statistic == Extension {
			extensions = append(extensions, r)
		} else {
			papers = append(papers, r)
		}
	}
	return papers, extensions
}

// WriteScorecard writes the rows as CSV, under a header.
func WriteScorecard(w io.Writer, rows []Row) error {
	records := [][]string{{"paper", "item", "row", "column", "statistic", "published", "measured", "low", "high", "verdict", "note", "origin", "basis", "readings", "finding"}}
	for _, r := range rows {
		record := []string{r.Paper, r.Item, r.Row, r.Column, r.Statistic, r.Published, number(r.Measured), number(r.Low), number(r.High), string(r.Verdict), r.Note}
		record = append(record, string(r.Origin), strings.Join(layout.Names(r.Basis), ";"), r.Readings.String(), r.Finding)
		for i, field := range record {
			record[i] = table.GuardCSV(field)
		}
		records = append(records, record)
	}
	return csv.NewWriter(w).WriteAll(records)
}

// number keeps ten digits, more than any paper prints.
func number(value float64) string {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return ""
	}
	return strconv.FormatFloat(value, 'g', 10, 64)
}

// Count returns how many rows have each verdict.
func Count(rows []Row) map[Verdict]int {
	counts := map[Verdict]int{}
	for _, r := range rows {
		counts[r.Verdict]++
	}
	return counts
}
