// Package vocabulary knows what this field calls things in its tables: the roles of columns, statistics and
// metrics, and the best-known algorithms and problems. Letter case and word separators never matter.
package vocabulary

import (
	"slices"
	"strings"
	"unicode"
)

// A Role is what a column is for.
type Role int

// The roles. Those up to Ignored can be given with --columns.
const (
	Unknown Role = iota
	Algorithm
	Problem
	Dim
	Run
	Iteration
	Value
	Ignored
	Evaluations
	Experiment
	Status
	Feasible
	Violation
	ToSuccess
	Metric    // says which quantity a row holds
	Statistic // says whether a row holds means, deviations and so on
	Setting   // describes a problem or a budget
	Aside     // was measured beside the result, as a time is
	Index     // numbers the rows
)

// FlagNames has the word of each role in --columns.
var FlagNames = []string{Algorithm: "algorithm", Problem: "problem", Dim: "dim", Run: "run", Iteration: "iteration", Value: "value", Ignored: "ignore"}

func (r Role) String() string { return FlagNames[r] }

type set map[string]bool

func setOf(list string) set {
	s := set{}
	for word := range strings.FieldsSeq(list) {
		s[word] = true
	}
	return s
}

func (s set) any(words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return s[word] })
}

// Words splits a name in lower case: "bestFitness_2" gives best, fitness and 2.
func Words(name string) (words []string) {
	var word []rune
	var previous rune
	for _, r := range name + " " {
		inWord := unicode.IsLetter(r) || unicode.IsDigit(r)
		starts := unicode.IsUpper(r) && unicode.IsLower(previous) || unicode.IsDigit(r) != unicode.IsDigit(previous)
		if len(word) > 0 && (!inWord || starts) {
			words = append(words, string(word))
			word = word[:0]
		}
		if inWord {
			word = append(word, unicode.ToLower(r))
		}
		previous = r
	}
	return words
}

// Key is a name without letter case and separators.
func Key(name string) string { return strings.Join(Words(name), "") }

// RoleOf gives the role that a header names. If it is not sure, the word has other uses too ("D" may be an
// algorithm, "Step" a function), and the column's contents must bear it out.
func RoleOf(header string) (role Role, sure bool) {
	key := Key(header)
	if key == "" || strings.HasPrefix(key, "unnamed") {
		return Index, false
	}
	role, sure = lookUp(key)
	for _, suffix := range []string{"name", "names", "id", "no", "nr", "num", "number", "idx", "index", "label", "type"} {
		stem, found := strings.CutSuffix(key, suffix)
		if role == Unknown && found {
			role, sure = lookUp(stem)
			if role == Index || role == Setting || role == Problem && suffix == "type" {
				role = Unknown
			}
		}
	}
	if role == Unknown && isAside(header) {
		return Aside, true
	}
	if role == Unknown && (strings.HasPrefix(header, "n_") || strings.HasPrefix(header, "num_")) {
		return Setting, false
	}
	return role, sure
}

func lookUp(key string) (role Role, sure bool) {
	for _, names := range lists().roles {
		if names.sure[key] || names.possible[key] {
			return names.role, names.sure[key]
		}
	}
	return Unknown, false
}

// The statistics. Other is one that says nothing of where the results lie, such as a rank or a time.
const (
	Mean   = "mean"
	Median = "median"
	Best   = "best"
	Worst  = "worst"
	Min    = "min"
	Max    = "max"
	SD     = "sd"
	Other  = "other"
)

// A Measure is what a name such as "Mean IGD" says of the numbers under it. Either part may be empty.
type Measure struct{ Statistic, Metric string }

// MeasureOf reads a name that has only words for statistics and results.
func MeasureOf(name string) (m Measure, ok bool) {
	role, _ := RoleOf(name)
	if role == Aside || role == Evaluations || role == Iteration || lists().counts[Key(name)] {
		return Measure{Statistic: Other}, true
	}
	words := Words(name)
	if key := Key(name); lists().statistics[key] != "" || isResult(key) { // S.D., f(x)
		words = []string{key}
	}
	for _, word := range words {
		statistic := lists().statistics[word]
		switch {
		case statistic != "":
			// "Mean best" and "Mean (SD)" are means; "SD of the mean" is none.
			if m.Statistic == "" || m.Statistic == Best || m.Statistic == Min {
				m.Statistic = statistic
			}
		case isResult(word):
			m.Metric += word
		case !lists().fillers[word]:
			return Measure{}, false
		}
	}
	return m, m != Measure{}
}

func isResult(word string) bool {
	return lists().results[word] || lists().smaller[word] || lists().larger[word]
}

// EndsInResult reports whether a label is like "Fuel cost ($/h)" or "f(x)", and is no mean over other rows.
func EndsInResult(label string) bool {
	name, _, _ := strings.Cut(label, " (")
	words := Words(name)
	m, _ := MeasureOf(name)
	if m.Statistic != "" && m.Statistic != Best && m.Statistic != Min || len(Key(name)) < 2 {
		return false
	}
	return m.Metric != "" || isResult(words[len(words)-1]) && len(words[len(words)-1]) > 3 || Key(name) == "optimum"
}

func isAside(name string) bool {
	words, l := Words(name), lists()
	if l.asides[Key(name)] || l.times[Key(name)] || len(words) == 2 && words[0] == "x" && unicode.IsDigit(rune(words[1][0])) {
		return true
	}
	if len(words) > 0 && l.times[words[len(words)-1]] || len(words) > 2 && slices.Contains(words, "vs") {
		return true
	}
	return (l.asides.any(words) || l.times.any(words)) && !slices.ContainsFunc(words, func(word string) bool {
		return !l.asides[word] && !l.times[word] && !l.fillers[word] && !l.results[word] && !l.smaller[word] && l.statistics[word] == ""
	})
}

// SumsUp reports whether a label is that of a row which sums up the others, or holds no results.
func SumsUp(label string) bool {
	if strings.Contains(label, "/") && strings.Trim(strings.ToLower(label), "+-−–=≈~/|wtl ()") == "" {
		return true
	}
	if len(label) < 2 {
		return false // problems may be lettered
	}
	m, ok := MeasureOf(label)
	role, _ := RoleOf(label)
	return ok && m.Statistic != "" && role != Iteration || lists().summaries[Key(label)] || IsRanking(label)
}

// PlainlySumsUp is [SumsUp] without the words that may well name a problem, as "time", "sum" and "max" do.
func PlainlySumsUp(label string) bool {
	m, _ := MeasureOf(label)
	isCentral := m.Statistic == Mean || m.Statistic == Median || m.Statistic == SD
	return isCentral || SumsUp(label) && (len(Words(label)) != 1 || slices.Contains([]string{"total", "overall"}, Key(label)))
}

// IsRanking reports whether a label speaks of ranks, wins or a test.
func IsRanking(label string) bool { return lists().tests.any(Words(label)) && !IsAlgorithm(label) }

// phrases gives the words of a name, and each two or three of them joined.
func phrases(name string) (joined []string) {
	words := Words(name)
	for start := range words {
		for end := start + 1; end <= min(start+3, len(words)); end++ {
			joined = append(joined, strings.Join(words[start:end], ""))
		}
	}
	return joined
}

// LargerIsBetter reports whether a name is that of a metric which is maximised.
func LargerIsBetter(name string) bool {
	words, l := Words(name), lists()
	return (l.larger.any(words) || l.gains.any(phrases(name))) && !l.shortfalls.any(words) && !l.times.any(words)
}

// SmallerIsBetter reports whether a name is that of a metric which is minimised. "Fitness" may be either.
func SmallerIsBetter(name string) bool { return lists().smaller.any(Words(name)) }

// NamesNoResults reports whether a title is that of a table of deviations or of p-values alone.
func NamesNoResults(title string) bool {
	hasCentre := slices.ContainsFunc(Words(title), func(word string) bool {
		return lists().statistics[word] != "" && lists().statistics[word] != SD
	})
	return !hasCentre && !IsAlgorithm(title) && setOf("std stds stdev stddev standarddeviation standarddeviations pvalue pvalues").any(phrases(title))
}
