package document

import (
	"slices"
	"strings"
)

// A Tally counts verdicts: in bars on the page, and elsewhere in sentences.
type Tally struct {
	Bars []Bar
	Note string // qualifies the counts
}

// tallySentences words the tally, without what the headline or the cards' table says.
func (a Answer) tallySentences() (sentences []string) {
	if len(a.Cards) == 0 {
		for _, bar := range a.Tally.Bars {
			sentences = append(sentences, bar.Sentence())
		}
	}
	return slices.DeleteFunc(append(sentences, a.Tally.Note), func(s string) bool { return s == "" || s == a.Headline })
}

// A Bar shows how the verdicts on one kind of thing are divided.
type Bar struct {
	Label  string
	Shares []Share
}

// A Share is the part of a bar that one verdict has.
type Share struct {
	Verdict string // picks the colour and pattern
	Count   int
	Text    string // written under the bar, as in "4 refuted (1 finding)"
	// Filter, if any, picks these rows from the page's table with [Section.Filters]. Its keys are headers.
	Filter map[string]string
}

// Total is the count of all shares.
func (b Bar) Total() (total int) {
	for _, share := range b.Shares {
		total += share.Count
	}
	return total
}

// Sentence words the bar, as in "Own results: 3 reproduced, 1 close."
func (b Bar) Sentence() string {
	texts := make([]string, len(b.Shares))
	for i, share := range b.Shares {
		texts[i] = share.Text
	}
	return b.Label + ": " + strings.Join(texts, ", ") + "."
}

// A Card sums up a set of other pages, and leads to them.
type Card struct {
	Title, Subtitle string
	Tally           Tally
	Findings, More  []string // More are folded
	Links           []Link
}
