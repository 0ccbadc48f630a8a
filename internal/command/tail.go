package command

import (
	"strings"
	"sync"
	"unicode"
)

// How much of a command's standard error a failure shows.
const (
	tailBytes = 2000
	tailLines = 20
)

// A tail keeps the end of what is written to it.
type tail struct {
	mutex sync.Mutex
	kept  []byte
}

func (t *tail) Write(data []byte) (int, error) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.kept = append(t.kept, data...)
	t.kept = append(t.kept[:0], t.kept[max(0, len(t.kept)-tailBytes):]...)
	return len(data), nil
}

func (t *tail) clear() {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.kept = t.kept[:0]
}

// String returns the last lines.
func (t *tail) String() string {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	lines := strings.Split(printable(string(t.kept)), "\n")
	return strings.Join(lines[max(0, len(lines)-tailLines):], "\n")
}

// printable returns valid text with no codes that a terminal would obey, and without its
// middle if it is very long.
func printable(text string) string {
	if len(text) > 2*tailBytes {
		text = text[:tailBytes] + "\n...\n" + text[len(text)-tailBytes:]
	}
	return strings.TrimSpace(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return -1
		}
		return r
	}, text))
}

// abridged cuts a long text short, for a message.
func abridged(text string) string {
	const longest = 120
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest], "") + "..."
}
