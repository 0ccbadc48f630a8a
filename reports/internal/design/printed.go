package design

import (
	"math"
	"strings"

	"reprise/internal/manifest/layout"
)

// maxPadding is the most zeros that unpadded takes from one number.
const maxPadding = 3

// unpadded reads the numbers of one design. Tables pad quoted designs to a common
// width, 30.521 to 30.5210, so a final zero counts as a digit only if another
// number of the design has as many decimals, and another as many significant
// digits, without such zeros. A text that is no number gives the value 0.
func unpadded(texts []string) []layout.Printed {
	numbers := make([]layout.Printed, len(texts))
	finest, longest := math.MaxInt, 0
	for i, text := range texts {
		numbers[i], _ = layout.ParsePrinted(strings.TrimSpace(text))
		finest = min(finest, numbers[i].LastPlace+numbers[i].FinalZeros)
		longest = max(longest, numbers[i].Digits-numbers[i].FinalZeros)
	}
	for i, n := range numbers {
		padding := min(max(0, finest-n.LastPlace, n.Digits-longest), n.FinalZeros, maxPadding)
		numbers[i] = n.RoundedAt(n.LastPlace + padding)
	}
	return numbers
}
