package assembly

import (
	"fmt"
	"slices"

	"reprise/internal/render/document"
	"reprise/internal/render/words"
	"reprise/reports/internal/verdict"
)

// tally has a bar for each origin among the rows. Unless filter is nil, each share narrows it to its own rows.
func tally(rows []verdict.Row, filter map[string]string) document.Tally {
	t, summary := document.Tally{Note: caveat(rows)}, verdict.Summarise(rows)
	for _, kind := range []struct {
		label, origin string
		counts        verdict.Counts
	}{
		{"Own results", string(verdict.Own), summary.Own},
		{"Copied from others", string(verdict.Copied), summary.Copied},
		{"Our extensions", verdict.Extension, summary.Extensions},
	} {
		bar := document.Bar{Label: kind.label}
		for _, v := range verdict.All {
			count := kind.counts.Rows[v]
			if count == 0 {
				continue
			}
			alone := verdict.Counts{Rows: map[verdict.Verdict]int{v: count}, Findings: kind.counts.Findings}
			share := document.Share{Verdict: string(v), Count: count, Text: alone.String()}
			if filter != nil {
				share.Filter = map[string]string{paperHeader: filter[paperHeader], verdictHeader: string(v), originHeader: kind.origin}
			}
			bar.Shares = append(bar.Shares, share)
		}
		if len(bar.Shares) > 0 {
			t.Bars = append(t.Bars, bar)
		}
	}
	return t
}

// caveat says once what the reproduced rows rest on. A row may rest on several things.
func caveat(rows []verdict.Row) string {
	hits := slices.DeleteFunc(slices.Clone(rows), func(r verdict.Row) bool { return r.Verdict != verdict.Reproduced })
	var clauses []string
	for _, each := range []struct {
		basis  verdict.Basis
		phrase string
	}{
		{verdict.Fitted, "settings that we fitted to the published values"},
		{verdict.Reconstructed, "a reconstructed algorithm or problem"},
		{verdict.MarkedAfterwards, "a test that we set after seeing its result"},
	} {
		count := countWithBasis(hits, each.basis)
		switch {
		case count == 0:
		case len(clauses) == 0:
			clauses = append(clauses, fmt.Sprintf("%d %s on %s", count, words.Agree(count, "rests", "rest"), each.phrase))
		default:
			clauses = append(clauses, fmt.Sprintf("%d on %s", count, each.phrase))
		}
	}
	if len(clauses) == 0 {
		return ""
	}
	return fmt.Sprintf("Of the %d reproduced, %s.", len(hits), words.ListAll(clauses))
}

func countWithBasis(rows []verdict.Row, basis verdict.Basis) (count int) {
	for _, r := range rows {
		if slices.Contains(r.Basis, basis) {
			count++
		}
	}
	return count
}
