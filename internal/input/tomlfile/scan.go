package tomlfile

import "strings"

// A token is punctuation, a line end, a quoted string or a run of anything else.
type token struct {
	kind byte // the punctuation itself, '\n', quoted, word or end
	text string
	place
}

const (
	end    = 0
	quoted = 's'
	word   = 'w'
)

type place struct{ line, offset int }

// A scanner splits TOML into tokens. The TOML library checks the syntax but does
// not say where a value stands, and puts no limit on nesting.
type scanner struct {
	text  string
	at    place // where the next token is looked for
	token       // the current one
}

func newScanner(text string) *scanner {
	s := &scanner{text: text, at: place{line: 1}}
	s.next()
	return s
}

func (s *scanner) next() {
	rest := strings.TrimLeft(s.text[s.at.offset:], " \t")
	if strings.HasPrefix(rest, "#") {
		rest = rest[indexOrEnd(rest, "\n"):]
	}
	s.at.offset = len(s.text) - len(rest)
	var kind byte
	length := 1
	switch {
	case rest == "":
		kind, length = end, 0
	case strings.IndexByte("[]{},=\n", rest[0]) >= 0:
		kind = rest[0]
	case rest[0] == '"' || rest[0] == '\'':
		kind, length = quoted, stringLength(rest)
	default:
		kind, length = word, indexOrEnd(rest, "[]{},=\n \t#\"'")
	}
	s.token = token{kind: kind, text: rest[:length], place: s.at}
	s.at.line += strings.Count(s.token.text, "\n")
	s.at.offset += length
}

func indexOrEnd(text, chars string) int {
	if i := strings.IndexAny(text, chars); i >= 0 {
		return i
	}
	return len(text)
}

// stringLength measures the string that text starts with, quotes included.
func stringLength(text string) int {
	quote := text[:1]
	if triple := strings.Repeat(quote, 3); strings.HasPrefix(text, triple) {
		quote = triple
	}
	for i := len(quote); i < len(text); i++ {
		switch {
		case text[i] == '\\' && text[0] == '"':
			i++
		case text[i] == '\n' && len(quote) == 1:
			return i
		case strings.HasPrefix(text[i:], quote):
			i += len(quote)
			for len(quote) == 3 && i < len(text) && text[i] == text[0] {
				i++ // quotes just before the closing three belong to the string
			}
			return i
		}
	}
	return len(text)
}

// firstLineTooDeep returns the first line where brackets or a dotted key pass MaxNesting, or 0.
func firstLineTooDeep(text string) int {
	brackets, dots := 0, 0
	for s := newScanner(text); s.kind != end; s.next() {
		switch s.kind {
		case word:
			dots += strings.Count(s.token.text, ".")
		case quoted:
		case '[', '{':
			brackets++
		case ']', '}':
			brackets = max(brackets-1, 0)
			dots = 0
		default:
			dots = 0
		}
		if brackets > MaxNesting || dots > MaxNesting {
			return s.line
		}
	}
	return 0
}
