package verdict

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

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
}

// The statistics of the rows that judge a sentence. An extension is one that the paper does not state.
const (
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
	records := [][]string{{"paper", "item", "row", "column", "statistic", "published", "measured", "low", "high", "verdict", "note"}}
	for _, r := range rows {
		record := []string{r.Paper, r.Item, r.Row, r.Column, r.Statistic, r.Published, number(r.Measured), number(r.Low), number(r.High), string(r.Verdict), r.Note}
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

// Tally lists the counts, as in "12 reproduced, 3 close, 1 refuted". Extensions are counted apart.
func Tally(rows []Row) string {
	papers, extensions := Split(rows)
	if len(extensions) == 0 {
		return tally(papers)
	}
	return strings.TrimPrefix(tally(papers)+"; of our own extensions, "+tally(extensions), "; ")
}

func tally(rows []Row) string {
	var parts []string
	counts := Count(rows)
	for _, v := range All {
		if counts[v] > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", counts[v], v))
		}
	}
	return strings.Join(parts, ", ")
}
