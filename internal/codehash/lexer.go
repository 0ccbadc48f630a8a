package codehash

import "strings"

// A lexer splits Go source that compiles into tokens. It drops spaces, comments but
// //go: lines, and the line ends that close no statement. Adjacent operators stay
// together, as in "*-".
//
// Every command that plans runs reads a few hundred kilobytes with it, which go/scanner
// does several times slower. A test holds the two together.
type lexer struct {
	source string
	at     int
	// complete says that a line end here would close a statement.
	complete bool
}

const lineEnd = "\n"

type byteClass uint8

const (
	single byteClass = iota
	space
	operator
	letter
	digit
)

var classes = func() (classes [256]byteClass) {
	for b := range classes {
		switch {
		case b >= 0x80, b == '_', 'a' <= b && b <= 'z', 'A' <= b && b <= 'Z':
			classes[b] = letter
		case '0' <= b && b <= '9':
			classes[b] = digit
		case strings.ContainsRune(" \t\r", rune(b)):
			classes[b] = space
		case strings.ContainsRune("+-*%&|^<>=!:~", rune(b)):
			classes[b] = operator
		}
	}
	return classes
}()

// next returns the next token, or "" at the end.
func (l *lexer) next() string {
	for {
		l.at = l.skip(l.at, space, space)
		rest := l.source[l.at:]
		var gap string
		switch {
		case rest == "":
			return ""
		case rest[0] == '\n':
			gap = lineEnd
		case strings.HasPrefix(rest, "//"):
			gap, _, _ = strings.Cut(rest, "\n")
		case strings.HasPrefix(rest, "/*"):
			gap = rest[:through(rest, 2, "*/")]
		default:
			return l.token()
		}
		l.at += len(gap)
		if strings.HasPrefix(gap, "//go:") {
			return strings.TrimSpace(gap)
		}
		if l.complete && strings.Contains(gap, "\n") {
			l.complete = false
			return lineEnd
		}
	}
}

func (l *lexer) token() string {
	start, first := l.at, l.source[l.at]
	end := start + 1
	l.complete = true
	switch class := classes[first]; {
	case class == letter:
		end = l.skip(end, letter, digit)
	case class == digit:
		end = l.skip(end, letter, digit)
		if strings.HasPrefix(l.source[end:], ".") {
			end = l.skip(end+1, letter, digit)
		}
	case class == operator:
		end = l.skip(end, operator, operator)
		l.complete = l.source[start:end] == "++" || l.source[start:end] == "--"
	case first == '`':
		end = through(l.source, end, "`")
	case first == '"', first == '\'':
		end = closingQuote(l.source, end, first)
	default:
		l.complete = first == ')' || first == ']' || first == '}'
	}
	l.at = end
	return l.source[start:end]
}

// skip returns the first position from at on whose byte is of neither class.
func (l *lexer) skip(at int, a, b byteClass) int {
	for at < len(l.source) && (classes[l.source[at]] == a || classes[l.source[at]] == b) {
		at++
	}
	return at
}

// skipBlock passes the rest of a block whose "{" was the last token.
func (l *lexer) skipBlock() {
	for depth := 1; depth > 0 && l.at < len(l.source); {
		b := l.source[l.at]
		l.at++
		if !mattersInBlock[b] {
			continue
		}
		switch rest := l.source[l.at:]; {
		case b == '{':
			depth++
		case b == '}':
			depth--
		case b == '`':
			l.at = through(l.source, l.at, "`")
		case b != '/':
			l.at = closingQuote(l.source, l.at, b)
		case strings.HasPrefix(rest, "/"):
			l.at = through(l.source, l.at, "\n")
		case strings.HasPrefix(rest, "*"):
			l.at = through(l.source, l.at+1, "*/")
		}
	}
	l.complete = true
}

var mattersInBlock = [256]bool{'{': true, '}': true, '`': true, '"': true, '\'': true, '/': true}

// through returns the position after the first end in text from at on.
func through(text string, at int, end string) int {
	i := strings.Index(text[at:], end)
	if i < 0 {
		return len(text)
	}
	return at + i + len(end)
}

// closingQuote returns the position after the first quote from at on that is not escaped.
func closingQuote(text string, at int, quote byte) int {
	for at < len(text) && text[at] != quote {
		if text[at] == '\\' {
			at++
		}
		at++
	}
	return min(at+1, len(text))
}
