package table

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/render/words"
)

// EscapeLaTeX returns ASCII source that pdflatex sets as text, with no package
// and in either of the usual font encodings. A character that LaTeX's base
// fonts lack is shown by its code point, as [U+4E2D].
func EscapeLaTeX(text string) string {
	runes := []rune(norm.NFC.String(words.OneLine(text)))
	var b strings.Builder
	for i, r := range runes {
		b.WriteString(latexRune(r))
		// Pairs such as -- and '' would be joined into another character.
		if strings.ContainsRune("-',", r) && i+1 < len(runes) && runes[i+1] == r {
			b.WriteString("{}")
		}
	}
	return b.String()
}

// EscapeLaTeXBreakable is [EscapeLaTeX] for narrow columns: it lets a line
// break within very long words, such as paths and hashes.
func EscapeLaTeXBreakable(text string) string {
	const longWord, pieceLength = 28, 7
	fields := strings.Split(norm.NFC.String(text), " ")
	for i, field := range fields {
		runes := []rune(field)
		if len(runes) <= longWord {
			fields[i] = EscapeLaTeX(field)
			continue
		}
		var pieces []string
		for piece := range slices.Chunk(runes, pieceLength) {
			pieces = append(pieces, EscapeLaTeX(string(piece)))
		}
		fields[i] = strings.Join(pieces, `\allowbreak{}`)
	}
	return strings.Join(fields, " ")
}

func latexRune(r rune) string {
	if source, ok := latexText[r]; ok {
		return source
	}
	if source, ok := latexMath[r]; ok {
		return `\ensuremath{` + source + "}"
	}
	switch {
	case r < unicode.MaxASCII:
		return string(r)
	case unicode.IsSpace(r):
		return " "
	case unicode.Is(unicode.Cf, r):
		return ""
	}
	if source, ok := latexComposed(r); ok {
		return source
	}
	return fmt.Sprintf("{[}U+%04X{]}", r)
}

// latexComposed sets accented letters, superscripts, subscripts and ligatures
// from the parts that Unicode gives them.
func latexComposed(r rune) (string, bool) {
	parts := []rune(norm.NFKD.String(string(r)))
	if parts[0] == r {
		return "", false
	}
	source := latexRune(parts[0])
	switch {
	case strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵀ", r):
		return `\textsuperscript{` + source + "}", true
	case r >= '₀' && r <= 'ₜ', r == 'ᵢ', r == 'ⱼ':
		return `\textsubscript{` + source + "}", true
	}
	for _, part := range parts[1:] {
		if accent, ok := latexAccents[part]; ok {
			source = fmt.Sprintf(accent, source)
		} else {
			source += latexRune(part)
		}
	}
	return source, true
}

// inT1 sets a letter that only the T1 encoding has.
func inT1(source string) string { return `{\fontencoding{T1}\selectfont` + source + "}" }

var latexAccents = map[rune]string{
	0x300: "\\`{%s}", 0x301: `\'{%s}`, 0x302: `\^{%s}`, 0x303: `\~{%s}`, 0x304: `\={%s}`,
	0x306: `\u{%s}`, 0x307: `\.{%s}`, 0x308: `\"{%s}`, 0x30A: `\r{%s}`, 0x30B: `\H{%s}`,
	0x30C: `\v{%s}`, 0x323: `\d{%s}`, 0x326: `\textcommabelow{%s}`, 0x327: `\c{%s}`, 0x328: inT1(`\k{%s}`),
}

// latexText braces [ and *, which \\ and \midrule would take for an option.
var latexText = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`,
	'"': `\texttt{\symbol{34}}`, '`': "\\`{}", '[': "{[}", ']': "{]}", '*': "{*}", '\u00a0': "~",
	'–': `\textendash{}`, '—': `\textemdash{}`, '‐': "-", '‘': `\textquoteleft{}`, '’': `\textquoteright{}`,
	'“': `\textquotedblleft{}`, '”': `\textquotedblright{}`, '…': `\dots{}`, '§': `\S{}`, '¶': `\P{}`, '⁄': "/",
	'†': `\dag{}`, '‡': `\ddag{}`, '©': `\copyright{}`, '£': `\pounds{}`, '€': `\texteuro{}`,
	'¡': `\textexclamdown{}`, '¿': `\textquestiondown{}`, '«': inT1(`\guillemotleft`), '»': inT1(`\guillemotright`),
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'ø': `\o{}`, 'Ø': `\O{}`,
	'ł': `\l{}`, 'Ł': `\L{}`, 'ı': `\i{}`, 'ð': inT1(`\dh`), 'Ð': inT1(`\DH`), 'þ': inT1(`\th`), 'Þ': inT1(`\TH`),
	'đ': inT1(`\dj`), 'Đ': inT1(`\DJ`),
	'Α': "A", 'Β': "B", 'Ε': "E", 'Ζ': "Z", 'Η': "H", 'Ι': "I", 'Κ': "K", 'Μ': "M", 'Ν': "N", 'Ο': "O", 'Ρ': "P", 'Τ': "T", 'Χ': "X",
}

var latexMath = map[rune]string{
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ϵ': `\epsilon`, 'ζ': `\zeta`,
	'η': `\eta`, 'θ': `\theta`, 'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`,
	'ο': "o", 'π': `\pi`, 'ρ': `\rho`, 'σ': `\sigma`, 'ς': `\varsigma`, 'τ': `\tau`, 'υ': `\upsilon`,
	'φ': `\varphi`, 'ϕ': `\phi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
	'Υ': `\Upsilon`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,
	'±': `\pm`, '∓': `\mp`, '−': "-", '×': `\times`, '÷': `\div`, '·': `\cdot`, '⋅': `\cdot`, '•': `\bullet`,
	'√': `\surd`, '∞': `\infty`, '≤': `\leq`, '≥': `\geq`, '≠': `\neq`, '≈': `\approx`, '∼': `\sim`, '≡': `\equiv`,
	'≪': `\ll`, '≫': `\gg`, '∝': `\propto`, '∈': `\in`, '∉': `\notin`, '∑': `\Sigma`, '∏': `\Pi`, '∆': `\Delta`,
	'∂': `\partial`, '∇': `\nabla`, '∫': `\int`, '∅': `\emptyset`, '∩': `\cap`, '∪': `\cup`, '⊂': `\subset`, '¬': `\neg`,
	'→': `\rightarrow`, '←': `\leftarrow`, '↑': `\uparrow`, '↓': `\downarrow`, '↔': `\leftrightarrow`, '⇒': `\Rightarrow`,
	'°': `^\circ`, '′': `^\prime`, '‖': `\|`, 'ℓ': `\ell`, '⌊': `\lfloor`, '⌋': `\rfloor`, '⌈': `\lceil`, '⌉': `\rceil`,
	'⟨': `\langle`, '⟩': `\rangle`, '✓': `\surd`, '✗': `\times`, '★': `\star`, '▲': `\bigtriangleup`, '▼': `\bigtriangledown`,
}
