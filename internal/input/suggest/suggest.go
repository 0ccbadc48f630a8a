// Package suggest finds what a user probably meant by a name that is not known.
package suggest

import (
	"fmt"
	"strings"
)

const (
	mostListed  = 16  // names in a hint
	longestName = 100 // letters; comparing longer text would be slow
)

// Hint returns the end of an error message about an unknown name: the closest
// known name, else all of them if they are few, else nothing.
func Hint(name string, known []string) string {
	if closest, ok := Closest(name, known); ok {
		return fmt.Sprintf("; did you mean %q?", closest)
	}
	if len(known) == 0 || len(known) > mostListed {
		return ""
	}
	return "; choose from " + strings.Join(known, ", ")
}

// Closest returns the known name that is the fewest typing errors away from name.
// Failing that, it returns one that is the start or end of name, or the reverse.
func Closest(name string, known []string) (string, bool) {
	typed := []rune(strings.ToLower(name))
	if len(typed) > longestName {
		return "", false
	}
	// One error is allowed and another for every four letters, but never all letters.
	allowed := min(1+len(typed)/4, len(typed)-1)
	best, fewest := "", allowed+1
	for _, candidate := range known {
		distance := editDistance(typed, []rune(strings.ToLower(candidate)))
		if distance < fewest {
			best, fewest = candidate, distance
		}
	}
	if best != "" {
		return best, true
	}
	for _, candidate := range known {
		if oneStartsOrEndsOther(string(typed), strings.ToLower(candidate)) {
			return candidate, true
		}
	}
	return "", false
}

func oneStartsOrEndsOther(a, b string) bool {
	short, long := a, b
	if len(short) > len(long) {
		short, long = long, short
	}
	return len(short) >= 3 && (strings.HasPrefix(long, short) || strings.HasSuffix(long, short))
}

// editDistance counts the insertions, deletions, replacements and swaps of neighbours
// that turn a into b.
func editDistance(a, b []rune) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			replace := d[i-1][j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			d[i][j] = min(d[i-1][j]+1, d[i][j-1]+1, replace)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
