// Package typo turns the TOML parser's complaints into the line that the user meant to write.
//
// It proposes a line only after the parser has accepted it. It stands apart from package
// tomlfile, which is part of some cells' code, so that better advice makes no run stale.
package typo

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/input/tomlfile"
)

// Each proposal costs a parse of the file, so the search has limits, in bytes.
const (
	longestText = 256 << 10
	longestLine = 300
)

// Explain returns err with the fix in place of the parser's words, if it holds a
// syntax error whose fix can be found.
func Explain(err error) error {
	syntax, ok := errors.AsType[*tomlfile.SyntaxError](err)
	if !ok || len(syntax.Text) > longestText {
		return err
	}
	f := fault{lines: strings.Split(strings.TrimRight(syntax.Text, "\n"), "\n"), message: syntax.Message}
	f.at = min(max(syntax.Line, 1), len(f.lines)) - 1
	for _, diagnose := range []func() (line int, advice string){f.repeated, f.misspelt, f.incomplete} {
		line, advice := diagnose()
		if advice != "" {
			return errors.New(strings.Replace(err.Error(), syntax.Error(), fmt.Sprintf("%s:%d: %s", syntax.Name, line+1, advice), 1))
		}
	}
	return err
}

// A fault is where the parser stopped. Lines count from 0.
type fault struct {
	lines   []string
	at      int
	message string
}

// isMendedBy reports whether the parser gets past the fault with other text for line i.
func (f *fault) isMendedBy(i int, text string) bool {
	lines := slices.Clone(f.lines)
	lines[i] = text
	_, err := tomlfile.Parse("", []byte(strings.Join(lines, "\n")+"\n"))
	syntax, ok := errors.AsType[*tomlfile.SyntaxError](err)
	return err == nil || ok && min(syntax.Line, len(lines))-1 > f.at
}

func proposal(reasons []string, line string) string {
	return strings.Join(reasons, ", and ") + "; write: " + strings.TrimSpace(line)
}

// repeated explains a section or a key that is given twice.
func (f *fault) repeated() (int, string) {
	opening := regexp.MustCompile(`^\s*(\[*)\s*([\w.-]+)\s*[\]=]`)
	this := opening.FindStringSubmatch(f.lines[f.at])
	if this == nil || !strings.Contains(f.message, "already") || !strings.Contains(f.message, this[2]+"'") {
		return 0, ""
	}
	name := this[2]
	isList := slices.Contains([]string{"algorithms", "problems", "variables", "tables", "plots", "claims", "readings"}, name[strings.LastIndex(name, ".")+1:])
	for i := f.at - 1; i >= 0; i-- {
		earlier := opening.FindStringSubmatch(f.lines[i])
		switch {
		case earlier == nil || earlier[2] != name:
			continue
		case this[1] == "":
			return f.at, fmt.Sprintf("%q is given on line %d too; remove one, or start the next entry with a [[section]] line of its own", name, i+1)
		case isList && earlier[1] == "":
			return f.at, fmt.Sprintf("line %d lists the %s already; move those to [[%[2]s]] sections too, or this one into that list as { name = ... }", i+1, name)
		case isList && earlier[1] == "[":
			return i, fmt.Sprintf("each entry of a list starts with double brackets; write: [[%s]]", name)
		case isList:
			return f.at, fmt.Sprintf("each entry of a list starts with double brackets; write: [[%s]]", name)
		}
		return f.at, fmt.Sprintf("%q is given on line %d too; put all its keys in one place", name, i+1)
	}
	return 0, ""
}

// misspelt applies one rule after another to the line, until it can be read.
func (f *fault) misspelt() (int, string) {
	line := f.lines[f.at]
	if len(line) > longestLine {
		return 0, ""
	}
	var reasons []string
	for _, r := range rules() {
		changed := r.apply(line)
		if changed == line {
			continue
		}
		line = changed
		if !slices.Contains(reasons, r.reason) {
			reasons = append(reasons, r.reason)
		}
		if f.isMendedBy(f.at, line) {
			return f.at, proposal(reasons, line)
		}
	}
	return 0, ""
}

// incomplete looks for a missing bracket, comma or quote. The parser may notice that only on the next line.
func (f *fault) incomplete() (int, string) {
	before := f.at - 1
	for before >= 0 && strings.TrimSpace(hide(f.lines[before]).code) == "" {
		before--
	}
	for _, i := range []int{before, f.at} {
		if i < 0 || len(f.lines[i]) > longestLine {
			continue
		}
		for _, c := range completions(f.lines[i]) {
			if f.isMendedBy(i, c.line) {
				return i, proposal([]string{c.what + " is missing"}, c.line)
			}
		}
	}
	return 0, ""
}

type completion struct{ what, line string }

// completions lists the line with each mark that it may lack, the likeliest first.
func completions(line string) (all []completion) {
	h := hide(line)
	code := strings.TrimRight(h.code, " \t")
	if strings.ContainsAny(code, `"'`) {
		line = strings.TrimRight(line, " \t")
		for _, at := range regexp.MustCompile(`\b|$`).FindAllStringIndex(line, -1) {
			for _, quote := range []string{`"`, `'`} {
				all = append(all, completion{"a quote", line[:at[0]] + quote + line[at[0]:]})
			}
		}
		return all
	}
	for _, end := range []string{"]", " }", "]]", " }]", "] }"} {
		all = append(all, completion{"a closing bracket", h.show(code + end)})
	}
	for _, at := range regexp.MustCompile(`\s*[\]}]`).FindAllStringIndex(code, -1) {
		for _, end := range []string{"]", " }"} {
			all = append(all, completion{"a closing bracket", h.show(code[:at[0]] + end + code[at[0]:])})
		}
	}
	return append(all, completion{"a comma", h.show(code + ",")})
}

// Doubts warns of counts such as 10.000, which TOML reads as ten.
func Doubts(file *tomlfile.File) (warnings []string) {
	if !strings.Contains(file.Text, ".000") {
		return nil
	}
	count := regexp.MustCompile(`(?i)\b(evaluations|evaluations_per_dim|iterations|seeds|population)\s*=\s*([1-9]\d{0,2})\.000\b`)
	for i, line := range strings.Split(file.Text, "\n") {
		for _, m := range count.FindAllStringSubmatch(hide(line).code, -1) {
			warnings = append(warnings, fmt.Sprintf("%s:%d: %[4]s.000 is read as %[4]s; for thousands write: %[3]s = %[4]s_000", file.Name, i+1, m[1], m[2]))
		}
	}
	return warnings
}
