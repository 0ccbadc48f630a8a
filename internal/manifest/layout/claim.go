package layout

import (
	"slices"
	"strings"

	"reprise/internal/input/tomlfile"
)

// A Claim is a statement in a paper's prose, with the test that we hold it to.
type Claim struct {
	ID, Text, Note string
	// Test is the test as typed. Without one, Untestable says why.
	Test, Untestable string
	// Unsure, if not empty, is why a failed test is inconclusive.
	Unsure string
	// Extension marks a statement of the manifest's own, which the paper does not make.
	Extension bool
	// Afterwards says that the test or its marks were set after a result was seen.
	Afterwards bool
	// Phrase, if not empty, words the measured side, whose range takes the place of its PhraseGap.
	Phrase string
	// Cases has the test once, or once for each algorithm or problem.
	Cases []Case
}

// A Case is one use of a claim's test. Algorithm and Problem are set where it varies with them.
type Case struct {
	Algorithm, Problem string
	Test               *Term
	Wordings           []Wording
}

// A Wording is another reading of a claim's sentence, with its own test.
type Wording struct {
	Label, Text string
	Test        *Term
}

// PhraseGap is where a claim's phrase takes the measured value.
const PhraseGap = "{}"

const maxCases = 1000

func (r *reader) readClaim(entry tomlfile.Value, number int) {
	entry.Only("id", "text", "test", "untestable", "unsure", "extension", "note", "algorithms", "problems", "each", "afterwards", "phrase", "readings")
	heading, entry := r.readHeading(entry, "claim", number)
	c := Claim{ID: heading.ID, Text: prose(entry.Get("text")), Note: prose(entry.Get("note")), Unsure: prose(entry.Get("unsure"))}
	c.Test, c.Untestable = prose(entry.Get("test")), prose(entry.Get("untestable"))
	c.Extension = entry.Get("extension").Or(false).Bool()
	c.Afterwards, c.Phrase = entry.Get("afterwards").Or(false).Bool(), prose(entry.Get("phrase"))
	switch {
	case c.Phrase != "" && !strings.Contains(c.Phrase, PhraseGap):
		entry.Get("phrase").Errorf(`mark the place of the number with {}, as in "A leads on {} of the ten functions"`)
	case c.Text == "":
		entry.Errorf("say what is claimed, in `text`")
	case c.Untestable != "":
		entry.Forbid(`does not go with "untestable"`, "test", "unsure", "algorithms", "problems", "each", "phrase", "readings")
	case c.Test == "":
		entry.Errorf("give the claim a `test`, or say in `untestable` why it can have none")
	default:
		c.Cases = r.readCases(entry)
	}
	r.Claims = append(r.Claims, c)
}

func (r *reader) readCases(entry tomlfile.Value) (cases []Case) {
	s := scope{reader: r, at: entry.Get("test"), algorithms: r.grid.algorithms(entry.Get("algorithms")), problems: r.grid.problems(entry.Get("problems"))}
	each := readChoices(entry.Get("each"), []string{"algorithm", "problem"})
	algorithms, problems := []string{""}, []string{""}
	if slices.Contains(each, "algorithm") {
		algorithms = s.algorithms
	}
	if slices.Contains(each, "problem") {
		problems = s.problems
	}
	if len(algorithms)*len(problems) > maxCases {
		entry.Get("each").Errorf("a claim has at most %d cases; narrow its `algorithms` or `problems`", maxCases)
	}
	for _, s.problem = range problems {
		for _, s.algorithm = range algorithms {
			if entry.Failed() {
				return nil
			}
			cases = append(cases, Case{s.algorithm, s.problem, s.parse(), s.readWordings(entry.Get("readings"))})
		}
	}
	return cases
}

// readWordings reads a claim's other tests, each under its label.
func (s *scope) readWordings(readings tomlfile.Value) (wordings []Wording) {
	other := *s
	for _, label := range readings.Keys() {
		other.at = readings.Get(label)
		wordings = append(wordings, Wording{label, prose(other.at), other.parse()})
	}
	return wordings
}
