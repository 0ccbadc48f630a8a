// Package model holds what trusses and frames have in common: the interface of
// an analysis, and the plain records that describe its result.
package model

// A Model is a structure whose members' sizes are to be chosen. It does not
// change, so that runs can share it.
type Model interface {
	// Variables returns a variable for each group of members.
	Variables() []Variable
	// NewAnalyzer returns an analyzer with scratch space of its own.
	NewAnalyzer() Analyzer
}

// An Analyzer analyses one design at a time.
type Analyzer interface {
	// Evaluate analyses design x. It allocates nothing.
	Evaluate(x []float64) Outcome
	// Respond returns the same analysis in full.
	Respond(x []float64) Response
	// Band returns the stiffness matrix of the last design in LAPACK's lower band
	// storage, so that a benchmark can give it to another solver.
	Band() [][]float64
}

// An Outcome is what an optimiser needs to know of a design.
type Outcome struct {
	Weight float64
	// Violation is the largest amount by which a ratio of value to limit exceeds
	// 1, and Excess the sum of those amounts.
	Violation, Excess float64
}

// Check takes in one ratio of value to limit. NaN makes the outcome NaN.
func (o *Outcome) Check(ratio float64) {
	if !(ratio <= 1) {
		o.Violation = max(o.Violation, ratio-1)
		o.Excess += ratio - 1
	}
}

// MechanismViolation is the violation of a design that cannot carry load, whose
// displacements have no bound.
const MechanismViolation = 1e6

// A Variable is the size of one group: an area from Min to Max, or one of Values,
// which are areas or the numbers of the sections named in Sections.
type Variable struct {
	Name     string
	Min, Max float64
	Values   []float64
	Sections []string
}

// A Response is the analysis of one design.
type Response struct {
	Outcome
	WeightUnit, LengthUnit string
	SizeName               string // what a design chooses: "Area (in²)", "Section"
	Nodes                  [][]float64
	Supports               []int    // indices into Nodes
	Cases                  []string // the names of the load cases
	Groups                 []Group
	Members                []Member
	// Mechanism says where a design that cannot carry load is free to move. Such
	// a design has no checks.
	Mechanism string
	// Strength has a check for each member and load case. Movement has the limits
	// on displacement, if any.
	Strength Quantity
	Movement []Quantity
}

// A Group is a set of members of one size. A removed group has no area.
type Group struct {
	Name, Section string // only frames have sections
	Members       int
	Area, Weight  float64
}

// A Member joins two nodes. Its fields are indices, from 0.
type Member struct{ From, To, Group int }

// A Quantity is a family of like checks.
type Quantity struct {
	Name, Unit string // "Stress", "ksi"
	Subject    string // what the checks' Number counts: "Member"
	Checks     []Check
}

// A Check holds one value against its limits.
type Check struct {
	Number, Case int    // from 1
	Mode, Place  string // "compression", "member 3 (4-6)"
	Value        float64
	Lower, Upper float64 // Lower is NaN where the value has no sign
	Ratio        float64 // above 1 breaks the limit
}

// String says what is checked and where.
func (c Check) String() string { return c.Mode + ", " + c.Place }

// Limit returns the limit on the side of the value.
func (c Check) Limit() float64 {
	if c.Value < 0 {
		return c.Lower
	}
	return c.Upper
}

// Exceeds reports whether c is nearer its limit than other, by more than the
// rounding error between symmetric members.
func (c Check) Exceeds(other Check) bool {
	return c.Ratio > other.Ratio*(1+1e-12) || c.Ratio > 1 && other.Ratio <= 1
}

// Worst returns the first check of the largest ratio, or the zero Check.
func (q Quantity) Worst() (worst Check) {
	for i, c := range q.Checks {
		if i == 0 || c.Exceeds(worst) {
			worst = c
		}
	}
	return worst
}

// Quantities returns the strength and then the movements.
func (r Response) Quantities() []Quantity { return append([]Quantity{r.Strength}, r.Movement...) }

// Governing returns the check of the largest ratio.
func (r Response) Governing() Check {
	var all Quantity
	for _, q := range r.Quantities() {
		all.Checks = append(all.Checks, q.Checks...)
	}
	return all.Worst()
}
