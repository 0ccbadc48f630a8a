package algorithms

import "reprise/numeric"

// A meanPosition is the mean of some members, kept up to date as they move.
type meanPosition struct {
	x      []float64
	weight float64 // of one member
}

// reset computes the mean anew. Once in a generation keeps its rounding errors on the
// scale of a population that contracts.
func (m *meanPosition) reset(members Population) {
	m.weight = 1 / float64(len(members))
	clear(m.x)
	for i := range members {
		numeric.AddScaled(m.x, m.x, m.weight, members[i].X)
	}
}

// move puts one of the members in another place.
func (m *meanPosition) move(member, to *Member) {
	numeric.AddScaledDiff(m.x, m.x, m.weight, to.X, member.X)
	member.Set(to)
}
