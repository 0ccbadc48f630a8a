package words

import "strings"

// Sentences joins those of its arguments that are not empty, each with a full stop.
func Sentences(parts ...string) string {
	var all []string
	for _, part := range parts {
		if part != "" {
			all = append(all, strings.TrimSuffix(part, ".")+".")
		}
	}
	return strings.Join(all, " ")
}

// Agree picks the form that agrees with n subjects, as in Agree(n, "has", "have").
func Agree(n int, one, several string) string {
	if n == 1 {
		return one
	}
	return several
}
