package algorithms

import (
	"slices"

	"reprise/param"
)

// declareIndex declares a choice whose default is the first, and returns its index.
func declareIndex(p *param.Set, name string, choices []string, doc string) int {
	return slices.Index(choices, p.Choice(name, choices[0], choices, doc))
}

// declareEither declares a choice of two words and reports whether it is the other.
func declareEither(p *param.Set, name, usual, other, doc string) bool {
	return declareIndex(p, name, []string{usual, other}, doc) == 1
}

// declareAddedEither is declareEither for an algorithm that was released without it.
func declareAddedEither(p *param.Set, name, usual, other, doc string) bool {
	return p.OptionalChoice(name, []string{usual, other}, doc) == other
}
