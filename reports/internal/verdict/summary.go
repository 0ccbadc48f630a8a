package verdict

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/render/words"
)

// A Summary is what some rows of the scorecard come to.
type Summary struct {
	// Own counts what the papers found themselves, Copied what they took from others,
	// and Extensions our own statements.
	Own, Copied, Extensions Counts
	// Findings has each cause once, those that matter most first: what is refuted before what we
	// missed, a paper's own before what it copied, and extensions last.
	Findings []Finding
}

// Counts are of one kind of rows.
type Counts struct {
	// Rows counts the rows of each verdict. Findings counts the causes behind those that are refuted, worse or better.
	Rows, Findings map[Verdict]int
	// The reproduced rows are PlainHits, or QualifiedHits if they have a Basis.
	PlainHits, QualifiedHits int
}

// A Finding is one cause, with all the rows that it explains.
type Finding struct {
	ID        string
	Verdict   Verdict
	Origin    Origin
	Extension bool
	// Sentence says what was printed and what we get.
	Sentence string
	// Papers has each paper that prints it.
	Papers []string
	Rows   []Row
}

// Summarise counts rows and gathers their findings.
func Summarise(rows []Row) Summary {
	var s Summary
	for _, c := range []*Counts{&s.Own, &s.Copied, &s.Extensions} {
		c.Rows, c.Findings = map[Verdict]int{}, map[Verdict]int{}
	}
	for _, r := range rows {
		c := s.countsOf(r)
		c.Rows[r.Verdict]++
		switch {
		case r.Verdict != Reproduced:
		case len(r.Basis) == 0:
			c.PlainHits++
		default:
			c.QualifiedHits++
		}
	}
	s.Findings = gather(rows)
	for _, f := range s.Findings {
		s.countsOf(f.Rows[0]).Findings[f.Verdict]++
	}
	return s
}

func (s *Summary) countsOf(r Row) *Counts {
	switch {
	case r.Statistic == Extension:
		return &s.Extensions
	case r.Origin == Copied:
		return &s.Copied
	}
	return &s.Own
}

// gather groups rows by their finding. The weightiest row of each comes first, and speaks for it.
func gather(rows []Row) (findings []Finding) {
	rows = slices.DeleteFunc(slices.Clone(rows), func(r Row) bool { return r.Finding == "" })
	slices.SortStableFunc(rows, func(a, b Row) int { return slices.Compare(weight(a), weight(b)) })
	places := map[string]int{}
	for _, r := range rows {
		i, seen := places[r.Finding]
		if !seen {
			i = len(findings)
			places[r.Finding] = i
			findings = append(findings, Finding{
				ID: r.Finding, Verdict: r.Verdict, Origin: r.Origin, Extension: r.Statistic == Extension, Sentence: cmp.Or(r.Sentence, r.Note),
			})
		}
		f := &findings[i]
		f.Rows = append(f.Rows, r)
		if !slices.Contains(f.Papers, r.Paper) {
			f.Papers = append(f.Papers, r.Paper)
		}
	}
	return findings
}

// weight orders rows by how much they matter, least value first.
func weight(r Row) []int {
	last := func(holds bool) int {
		if holds {
			return 1
		}
		return 0
	}
	return []int{last(r.Statistic == Extension), last(r.Verdict != Refuted), last(r.Origin == Copied), last(r.Verdict == Better), last(r.Statistic != Design)}
}

// String lists the counts, as in "12 reproduced (5 of them fitted, reconstructed or marked afterwards), 4 refuted (1 finding)".
func (c Counts) String() string {
	var parts []string
	for _, v := range All {
		part := fmt.Sprintf("%d %s", c.Rows[v], v)
		switch {
		case c.Rows[v] == 0:
			continue
		case v == Reproduced && c.QualifiedHits > 0:
			part += fmt.Sprintf(" (%d of them fitted, reconstructed or marked afterwards)", c.QualifiedHits)
		case v == Refuted && c.Findings[v] > 0 && c.Findings[v] < c.Rows[v]:
			part += " (" + words.Count(c.Findings[v], "finding") + ")"
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ", ")
}

// Tally lists the counts of some rows. Copied numbers and extensions are counted apart.
func Tally(rows []Row) string {
	s := Summarise(rows)
	parts := []string{s.Own.String()}
	if copied := s.Copied.String(); copied != "" {
		parts = append(parts, "of the numbers copied from others, "+copied)
	}
	if extensions := s.Extensions.String(); extensions != "" {
		parts = append(parts, "of our own extensions, "+extensions)
	}
	return strings.TrimPrefix(strings.Join(parts, "; "), "; ")
}
