package typo

import (
	"regexp"
	"strings"
	"sync"
)

// firstMark is the first character of Unicode's private use area, which \p{Co} matches.
const firstMark = 0xE000

var quotedOrComment = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`"(?:[^"\\]|\\.)*"|'[^']*'|#.*`) })

// A hidden line has one mark in place of each quoted text and no comment, so that a rule leaves those alone.
type hidden struct {
	code  string
	texts []string // mark, text, mark, text
}

func hide(line string) (h hidden) {
	h.code = quotedOrComment().ReplaceAllStringFunc(line, func(text string) string {
		if text[0] == '#' {
			return ""
		}
		mark := string(rune(firstMark + len(h.texts)))
		h.texts = append(h.texts, mark, text)
		return mark
	})
	return h
}

// show puts the texts back into code.
func (h hidden) show(code string) string { return strings.NewReplacer(h.texts...).Replace(code) }
