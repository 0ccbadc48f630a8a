package vocabulary

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// IsAlgorithm reports whether a label holds the name of a well-known algorithm.
func IsAlgorithm(label string) bool {
	words := Words(label)
	known := lists().algorithms.any(words) || lists().algorithms[Key(label)]
	return known && !lists().problems.any(words) || slices.ContainsFunc(words, func(word string) bool {
		return strings.HasSuffix(word, "pso") || strings.HasSuffix(word, "shade") || strings.HasPrefix(word, "nsga")
	})
}

// MayBeAlgorithm reports whether a label is a well-known algorithm or looks like one, by its capitals or digits.
func MayBeAlgorithm(label string) bool {
	capitals := 0
	for _, word := range strings.Fields(label) {
		capitals = max(capitals, len(slices.DeleteFunc([]rune(word), func(r rune) bool { return !unicode.IsUpper(r) })))
	}
	return capitals > 1 || strings.ContainsAny(label, "0123456789") || IsAlgorithm(label)
}

// IsProblem reports whether a label names a test problem: F7, ZDT1, Shifted Sphere.
func IsProblem(label string) bool {
	words := Words(label)
	numbered := len(words) > 1 && lists().numberedProblems[words[0]] && isNumber(words[1])
	endsNumbered := len(words) > 2 && words[len(words)-2] == "f" && isNumber(words[len(words)-1]) && !IsAlgorithm(label)
	return numbered || endsNumbered || lists().problems.any(words)
}

func isNumber(word string) bool { return strings.Trim(word, "0123456789") == "" }

// Most reports whether at least half of the labels, and at least one, pass a test.
func Most(labels []string, test func(string) bool) bool {
	passed := 0
	for _, label := range labels {
		if test(label) {
			passed++
		}
	}
	return passed > 0 && 2*passed >= len(labels)
}

// Numbered splits a label such as "Run 12" or "Iter3". Its role is Run, Iteration or Dim, or Index for a bare
// number and for the names that R and MATLAB make up. It is Unknown for any other label.
func Numbered(label string) (role Role, number int) {
	words := Words(label)
	at := slices.IndexFunc(words, isNumber)
	if at < 0 || at != 0 && at != len(words)-1 {
		return Unknown, 0
	}
	number, err := strconv.Atoi(words[at])
	stem := strings.Join(slices.Delete(words, at, at+1), "")
	role, _ = RoleOf(stem)
	switch {
	case err != nil:
	case role == Run, role == Iteration, role == Dim:
		return role, number
	case role == Evaluations:
		return Iteration, number
	case stem == "", stem == "v", stem == "var", stem == "column":
		return Index, number
	}
	return Unknown, 0
}

// DimIn finds a dimension in a phrase such as "Results for D = 30" or "cec_10D". It is 0 unless there is just one.
func DimIn(text string) (dim int) {
	words := Words(text)
	for i := 0; i+1 < len(words); i++ {
		role, number := Numbered(words[i] + " " + words[i+1])
		takenByNext := isNumber(words[i]) && i+2 < len(words) && isNumber(words[i+2])
		if role != Dim || takenByNext {
			continue
		}
		if dim != 0 && dim != number {
			return 0
		}
		dim = number
		i++
	}
	return dim
}

// SuiteIn gives "CEC 2017" for a path whose last such word is "CEC_2017" or "cec17". It is empty if there is none.
func SuiteIn(path string) string {
	words := Words(path)
	for i, word := range slices.Backward(words) {
		isYear := len(word) == 4 && strings.HasPrefix(word, "20") || len(word) == 2 && strings.Contains(strings.ToLower(path), "cec"+word)
		isDim := len(word) == 2 && i+1 < len(words) && words[i+1] == "d" && (i+2 == len(words) || !isNumber(words[i+2]))
		if i > 0 && words[i-1] == "cec" && isNumber(word) && isYear && !isDim {
			return "CEC 20" + word[len(word)-2:]
		}
	}
	return ""
}

// IsBareNumber reports whether a problem is called only "5" or "F5", which says nothing of its suite.
func IsBareNumber(problem string) bool {
	words := Words(problem)
	if len(words) == 2 && lists().numberedProblems[words[0]] {
		words = words[1:]
	}
	return len(words) == 1 && len(words[0]) <= 2 && isNumber(words[0])
}
