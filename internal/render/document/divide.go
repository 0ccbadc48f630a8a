package document

// MostPanels is how many panels of a figure fit on a page.
const MostPanels = 12

// Divide cuts the panels of a figure, or the columns of a table, into the fewest parts
// of at most the given size, as even as can be.
func Divide[T any](items []T, most int) [][]T {
	parts := make([][]T, (len(items)+most-1)/most)
	for i := range parts {
		parts[i] = items[i*len(items)/len(parts) : (i+1)*len(items)/len(parts)]
	}
	return parts
}
