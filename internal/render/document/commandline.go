package document

import (
	"regexp"
	"strings"
)

// plainWord needs no quotes. It cannot start with =, which zsh would expand.
var plainWord = regexp.MustCompile(`^[\w./:+,-][\w./:+,=-]*$`)

// CommandLine joins words into a line that a POSIX shell reads back as those words.
func CommandLine(words ...string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = word
		if !plainWord.MatchString(word) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}
