package verdict

import (
	"cmp"
	"strconv"
	"strings"

	"reprise/internal/manifest/layout"
	"reprise/reports/internal/dataset"
)

// Recalled reports whether a problem's data are ours rather than the paper's.
func Recalled(paper layout.Paper, p *dataset.Problem) bool {
	return p.Reconstructed != "" || paper.Recalled[p.Title] != ""
}

// BasisOf says what qualifies a hit on a problem. The algorithm is nil where no run is measured.
func BasisOf(paper layout.Paper, a *dataset.Algorithm, p *dataset.Problem) (basis []Basis) {
	if a != nil && paper.IsFitted(a.Label) {
		basis = append(basis, Fitted)
	}
	if a != nil && a.Reconstructed != "" || Recalled(paper, p) {
		basis = append(basis, Reconstructed)
	}
	return basis
}

// FindingID names a finding of a paper's own, as in "rpo/always-succeeds".
func FindingID(parts ...string) string { return strings.Join(parts, "/") }

// PrintedFinding names a fault in a printed number by the number itself, as in
// "pressure-vessel/best=6059.1313". So it is one finding in every table and paper that repeats it.
func PrintedFinding(p *dataset.Problem, s layout.Statistic, printed layout.Printed) string {
	return FindingID(cmp.Or(p.Name, p.Title), string(s)+"="+strconv.FormatFloat(printed.Value, 'g', -1, 64))
}

// DesignFinding names a fault in a column's design, or in its best value. The column
// is part of the name only where that value does not tell it from the others.
func DesignFinding(t *layout.Table, p *dataset.Problem, column string) string {
	best := t.Best(p.Title, column)
	id := PrintedFinding(p, layout.Best, best)
	for _, other := range t.Labels() {
		if !best.Given() || other != column && t.Best(p.Title, other).Value == best.Value {
			return FindingID(id, column)
		}
	}
	return id
}
