package sheet

import (
	"math"
	"regexp"
	"strings"
	"sync"
)

// A Value is a result as a cell gives it.
type Value struct {
	// Number is NaN for a cell that is blank or not finite.
	Number float64
	// Spread is the second number of "1.5 ± 0.2" or "1.5 (0.2)", and NaN if there is none.
	Spread float64
}

// Value reads a cell as a program writes it or as a paper prints it.
func (d Decimal) Value(text string) (Value, bool) {
	v := Value{math.NaN(), math.NaN()}
	first, second := splitValue(text)
	number, ok := d.Parse(first)
	if !ok {
		return v, Blank(text) || NotFinite(first)
	}
	if !math.IsInf(number, 0) {
		v.Number = number
	}
	if second == "" || NotFinite(second) {
		return v, true
	}
	v.Spread, ok = d.Parse(second)
	return v, ok
}

// Guess reads a cell before the file's decimal mark is known. It is false unless the cell holds a finite number.
func Guess(text string) (Value, bool) {
	if !strings.ContainsAny(text, "0123456789") {
		return Value{}, false
	}
	v, ok := Point.Value(text)
	if !ok {
		v, ok = Comma.Value(text)
	}
	return v, ok && !math.IsNaN(v.Number)
}

// IsNumber reports whether a cell holds a finite number.
func IsNumber(text string) bool {
	_, ok := Guess(text)
	return ok
}

// IsWord reports whether a cell holds neither a number nor a sign that it has none.
func IsWord(text string) bool {
	if Blank(text) || IsNumber(text) {
		return false
	}
	_, ok := Point.Value(text)
	return !ok
}

// marks are what papers put after a number to say how it compares.
const marks = "+-−–=≈~∼†‡*↑↓▲▼•°§^% \u00a0"

type patterns struct {
	markup, wrapped, bracketedMark, power, exponent *regexp.Regexp
	symbols                                         *strings.Replacer
}

var decoration = sync.OnceValue(func() patterns {
	return patterns{
		markup:        regexp.MustCompile(`\\(cellcolor|textcolor|color)(\[\w+\])?\{[^}]*\}|\\(textbf|mathbf|boldsymbol|bfseries|bf|bm|textit|emph|underline|hl|num|text)\b|</?(b|strong|i|u)>|\*\*|[${}]`),
		wrapped:       regexp.MustCompile(`^(?:(?:np\.float\d+|tensor|array)\(\[?([^()\[\]]+)\]?\)|\[ *([^\[\] ]+) *\])$`),
		bracketedMark: regexp.MustCompile(`[(\[] *([-+−–=≈~]|[1-9]\d?) *[)\]]$`),
		power:         regexp.MustCompile(` *[×x*·] *10(?:\^|([-−–+]))`),
		exponent:      regexp.MustCompile(`(\d) ?[eE] ?([-−–+]) ?(\d)`),
		symbols: strings.NewReplacer(`\pm`, "±", "+/-", "±", "+/−", "±", "+-", "±", `\times`, "×", `\approx`, "≈", `\sim`, "~", `\dagger`, "†",
			`\ddagger`, "‡", `\%`, "%", `\_`, "_", `\,`, "", "（", "(", "）", ")", "\n", " ", "\u00a0", " ", "\u2009", " "),
	}
})

// withoutMarkup removes the bold type and the like of LaTeX, Markdown and HTML.
func withoutMarkup(text string) string {
	p := decoration()
	return strings.TrimSpace(p.symbols.Replace(p.markup.ReplaceAllString(text, "")))
}

// splitValue gives the text of a cell's number and of its spread, without bold type and marks. A small whole
// number in brackets is taken for a rank, not a spread.
func splitValue(text string) (number, spread string) {
	if text == "" || only(text, "0123456789+-eE.,") && !strings.ContainsAny(text[len(text)-1:], "+-") && !strings.Contains(text, "+-") {
		return text, ""
	}
	if strings.IndexAny(text, "0123456789") > 40 || len(text) > 200 {
		return text, ""
	}
	p := decoration()
	text = p.wrapped.ReplaceAllString(withoutMarkup(text), "$1$2")
	text = p.power.ReplaceAllString(raiseExponent(text), "e$1")
	text = strings.TrimLeft(p.exponent.ReplaceAllString(text, "${1}e$2$3"), "* ")
	for range 2 {
		text = p.bracketedMark.ReplaceAllString(strings.TrimRight(text, marks), "")
	}
	text = strings.TrimRight(text, marks)
	at := strings.IndexAny(text, "±([")
	if at <= 0 {
		return text, ""
	}
	return strings.TrimRight(text[:at], marks), strings.Trim(text[at:], "±()[]% ")
}

// raiseExponent writes 10⁻³ as 10^-3.
func raiseExponent(text string) string {
	const raised, plain = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+"
	at := strings.IndexAny(text, raised)
	if at < 0 {
		return text
	}
	var out strings.Builder
	inExponent := false
	for _, r := range text {
		i := strings.IndexRune(raised, r)
		if i >= 0 && !inExponent {
			out.WriteByte('^')
		}
		inExponent = i >= 0
		if inExponent {
			r = rune(plain[len([]rune(raised[:i]))])
		}
		out.WriteRune(r)
	}
	return out.String()
}
