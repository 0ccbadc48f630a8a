package document

// A Tally counts verdicts: in a sentence as text, and in bars on the page.
type Tally struct {
	Sentence string
	Bars     []Bar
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

// A Card sums up a set of other pages, and leads to them.
type Card struct {
	Title, Subtitle string
	Bars            []Bar
	Findings, More  []string // More are folded
	Links           []Link
}
