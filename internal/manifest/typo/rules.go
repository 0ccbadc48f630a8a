package typo

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// A rule rewrites a line that has one kind of mistake, and leaves others as they are.
type rule struct {
	reason string
	apply  func(line string) string
}

// Parts of the rules' patterns.
const (
	text   = `\p{Co}` // a quoted text, once hidden
	number = `\d[\d_]*(?:\.\d+)?(?:[eE]-?\d+)?`
	// before and after are what stands round a value.
	before = `([=\[,]\s*)`
	after  = `(\s*(?:[,\]};]|$))`
	// closed is after, where a comma must lead to another key and not to more of a list.
	closed = `(\s*(?:,\s*[A-Za-z_]\w*\s*=|[};]|$))`

	pathKey = `(?i:file|files|python|octave|interpreter|command)`
	textKey = `(?i:name|label|title|description|minimize|maximize|file|python|octave)`
	listKey = `(?i:seeds|dim|algorithms|problems|functions|instance|snapshots)`
)

// rules lists the mistakes in the order in which they are mended: a later rule may count on an earlier one.
func rules() []rule {
	const thousands, decimal, brackets = "thousands are set apart by _", "a decimal has a point with a digit on each side", "a list is in square brackets"
	return []rule{
		{"quotes are straight, not curly", strings.NewReplacer("“", `"`, "”", `"`, "„", `"`, "‘", "'", "’", "'").Replace},
		{"the line has a no-break space", strings.NewReplacer("\u00a0", " ").Replace},
		{`a path is written with /, since \ starts an escape`, forwardSlashes},
		{`text with \ goes in single quotes`, singleQuotes},
		{"a comment starts with #", comment},
		{"a key is followed by =", replace(`((?:^|[{,])\s*(?:[A-Za-z_][\w.-]*|`+text+`))\s*(?::=|==|=>|<-|:)\s*`, "$1 = ")},
		{"a key is followed by =", replace(`^(\s*[A-Za-z_]\w*)\s+([\d\[{`+text+`])`, "$1 = $2")},
		{"a key has no spaces", replace(`^(\s*[A-Za-z_]+) ([A-Za-z_ ]*[A-Za-z]\s*=)`, "${1}_$2")},
		{"a line does not end in a semicolon", replace(`\s*;\s*$`, "")},
		{"true and false are in lower case", replace(`(=\s*)(?i:true|yes|on)`+after, "${1}true$2")},
		{"true and false are in lower case", replace(`(=\s*)(?i:false|no|off)`+after, "${1}false$2")},
		{"text goes in quotes", replace(`^(\s*`+textKey+`\s*=\s*)([^\s"'\[{`+text+`][^"'`+text+`]*?)\s*$`, `$1"$2"`)},
		{"a minus sign is a plain -", replace(`[−–]`, "-")},
		{"TOML has no ranges", rewrite(`(\w+)(\s*=\s*)[\[(]?\s*(\d+)\s*(?:\.{2,3}|…|:|-|to)\s*(\d+)(?:\s*[\])])?`+closed, span(0))},
		{"TOML has no ranges", rewrite(`(\w+)(\s*=\s*)(?:list\()?range\((?:(\d+),\s*)?(\d+)\)\)?`+closed, span(-1))},
		{thousands, rewrite(before+`([1-9]\d{0,2}[, ']0\d\d(?:[, ']\d{3})*|[1-9]\d{0,2}(?:\.\d{3}){2,})`+after, underscores)},
		{brackets, replace(`^(\s*`+listKey+`\s*=\s*)([\w`+text+`-]+(?:\s*,\s*[\w`+text+`-]+)+)\s*$`, "$1[$2]")},
		{thousands, rewrite(`(=\s*)([1-9]\d{0,2}(?:[, ']\d{3})+)`+closed, underscores)},
		{decimal, replace(`(=\s*-?\d+),(\d+(?:[eE]-?\d+)?)`+closed, "$1.$2$3")},
		{decimal, replace(`([=\[,]\s*-?)\.(\d)`, "${1}0.$2")},
		{decimal, replace(`([=\[,]\s*-?\d+)\.([eE\s,\]}]|$)`, "$1.0$2")},
		{"a number has no leading zero", replace(`([=\[,]\s*-?)0+(\d)`, "$1$2")},
		{"a budget that grows with the dimension has its own key", replace(`\bevaluations\s*=\s*(`+number+`)\s*[*x×]?\s*(?i:d|n|dim\w*)\b`, "evaluations_per_dim = $1")},
		{"a power of ten is written with e", replace(before+`(`+number+`)\s*[*x×·]\s*10\s*(?:\^|\*\*)\s*[({]?(-?\d+)(?:\)|\b)`, "$1${2}e$3")},
		{"a power of ten is written with e", replace(before+`10\s*(?:\^|\*\*)\s*\(?(-?\d+)\)?`+after, "${1}1e$2$3")},
		{"a number has no unit", replace(`(=\s*\d+)\s*[kK]`+after, "${1}_000$2")},
		{"a number has no unit", replace(`(=\s*\d+)\s*M`+after, "${1}_000_000$2")},
		{"a number cannot be calculated here", rewrite(before+`(`+number+`)\s*(\*\*|[*×/^])\s*(`+number+`)`+after, calculate)},
		{brackets, replace(`(=\s*)[({]([^=(){}]+)[)}]`+closed, "$1[$2]$3")},
		{"keys with values go in braces", replace(`(=\s*)[\[(]\s*(\w+\s*=[^\[\](){}]*?)\s*[\])]`, "$1{ $2 }")},
		{"text goes in quotes", rewrite(`(=\s*|=\s*\[\s*|,\s*|^\s+)([A-Za-z][\w./+-]*)`+after, quote)},
		{"a comma is missing", replace(`([\d}`+text+`])(?:\s*;\s*|\s+)([\d{`+text+`]|[A-Za-z_]\w*\s*=)`, "$1, $2")},
		{"a line does not end in a comma", replace(`\s*,\s*$`, "")},
	}
}

// replace makes a rule of a pattern and a template, as for [regexp.Regexp.Expand].
func replace(pattern, template string) func(string) string {
	re := regexp.MustCompile(pattern)
	return outsideQuotes(func(code string) string { return re.ReplaceAllString(code, template) })
}

// rewrite makes a rule of a pattern and a function of its submatches.
func rewrite(pattern string, with func(m []string) string) func(string) string {
	re := regexp.MustCompile(pattern)
	return outsideQuotes(func(code string) (changed string) {
		done := 0
		for _, at := range re.FindAllStringSubmatchIndex(code, -1) {
			m := make([]string, len(at)/2)
			for i := range m {
				m[i] = code[max(at[2*i], 0):max(at[2*i+1], 0)]
			}
			changed += code[done:at[0]] + with(m)
			done = at[1]
		}
		return changed + code[done:]
	})
}

// outsideQuotes makes a change to the hidden line. It does so twice, as neighbours in a list share a comma.
func outsideQuotes(change func(code string) string) func(string) string {
	return func(line string) string {
		for range 2 {
			h := hide(line)
			changed := change(h.code)
			if changed != h.code {
				line = h.show(changed)
			}
		}
		return line
	}
}

func forwardSlashes(line string) string {
	if !regexp.MustCompile(`\b` + pathKey + `\s*=`).MatchString(line) {
		return line
	}
	return regexp.MustCompile(`\\+`).ReplaceAllString(line, "/")
}

// singleQuotes leaves alone a text whose escapes are all valid.
func singleQuotes(line string) string {
	return quotedOrComment().ReplaceAllStringFunc(line, func(quoted string) string {
		if quoted[0] != '"' || regexp.MustCompile(`^(?:[^\\]|\\[btnfr"\\]|\\u[[:xdigit:]]{4})*$`).MatchString(quoted) {
			return quoted
		}
		return "'" + quoted[1:len(quoted)-1] + "'"
	})
}

// comment mends a comment of another language, on a line of its own or after a value.
func comment(line string) string {
	line = regexp.MustCompile(`^(\s*)(?://+|%+|;+|--|/\*+|!)`).ReplaceAllString(line, "$1#")
	return replace(`([\d\]};`+text+`]|true|false)\s+(?://+|%+|/\*+|--)(\s*\pL)`, "$1 #$2")(line)
}

func underscores(m []string) string {
	return m[1] + strings.NewReplacer(",", "_", " ", "_", "'", "_", ".", "_").Replace(m[2]) + m[3]
}

func quote(m []string) string {
	switch m[2] {
	case "true", "false", "inf", "nan":
		return m[0]
	}
	return m[1] + `"` + m[2] + `"` + m[3]
}

// span writes out a range whose last number is its stated end plus offset.
func span(offset int) func(m []string) string {
	const mostListed = 60
	return func(m []string) string {
		first, _ := strconv.Atoi(m[3]) // 0 if there is none
		last, _ := strconv.Atoi(m[4])
		last += offset
		switch {
		case last < first:
			return m[0]
		case strings.EqualFold(m[1], "seeds"):
			return fmt.Sprintf("%s%s{ from = %d, to = %d }%s", m[1], m[2], first, last, m[5])
		case last-first >= mostListed:
			return m[0]
		}
		items := make([]string, last-first+1)
		for i := range items {
			items[i] = strconv.Itoa(first + i)
		}
		return m[1] + m[2] + "[" + strings.Join(items, ", ") + "]" + m[5]
	}
}

func calculate(m []string) string {
	a, _ := strconv.ParseFloat(strings.ReplaceAll(m[2], "_", ""), 64)
	b, _ := strconv.ParseFloat(strings.ReplaceAll(m[4], "_", ""), 64)
	result := a * b
	switch m[3] {
	case "/":
		result = a / b
	case "^", "**":
		result = math.Pow(a, b)
	}
	return m[1] + strconv.FormatFloat(result, 'g', 15, 64) + m[5]
}
