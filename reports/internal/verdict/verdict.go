// Package verdict judges a published number against our runs, and against the rest of
// its own table. docs/verdicts.md states the rule.
package verdict

import "reprise/internal/render/table"

// A Verdict is one word on a published number, design or claim.
type Verdict string

// The verdicts.
const (
	Reproduced   Verdict = "reproduced"
	Close        Verdict = "close"
	Better       Verdict = "better"
	Worse        Verdict = "worse"
	Refuted      Verdict = "refuted"
	Inconclusive Verdict = "inconclusive"
	Quoted       Verdict = "quoted"
)

// All lists the verdicts in the order of a report.
var All = []Verdict{Reproduced, Close, Better, Worse, Refuted, Inconclusive, Quoted}

// Tone returns the colour in which a table shows the verdict.
func (v Verdict) Tone() table.Tone {
	switch v {
	case Reproduced:
		return table.Good
	case Close, Better:
		return table.Caution
	case Worse, Refuted:
		return table.Bad
	}
	return table.Muted
}

// Cell returns the verdict as a cell of its own.
func (v Verdict) Cell() table.Cell { return table.Cell{Text: string(v), Tone: v.Tone()} }
