package tomlfile

import (
	"strconv"
	"strings"
)

// separator joins the keys and list indices of a path.
const separator = "\x00"

func keyPath(parent, key string) string    { return parent + separator + key }
func itemPath(parent string, i int) string { return parent + separator + "#" + strconv.Itoa(i) }

// A locator walks the tokens of a file and records the place of each value.
type locator struct {
	*scanner
	places  map[string]place
	entries map[string]int // how many [[path]] headers have been seen
}

// locate maps the path of every value in valid TOML to where it first appears.
func locate(text string) map[string]place {
	l := locator{newScanner(text), map[string]place{}, map[string]int{}}
	table := ""
	for l.kind != end {
		switch l.kind {
		case '[':
			table = l.header()
		case word, quoted:
			l.pair(table)
		default:
			l.next()
		}
	}
	return l.places
}

func (l *locator) record(path string, at place) {
	if _, seen := l.places[path]; !seen {
		l.places[path] = at
	}
}

// header reads [table] or [[list]], and returns the path of the table that it opens.
func (l *locator) header() (path string) {
	at := l.place
	l.next()
	isList := l.kind == '['
	if isList {
		l.next()
	}
	keys := l.dottedKey()
	for i, key := range keys {
		path = keyPath(path, key)
		l.record(path, at)
		if isList && i == len(keys)-1 {
			l.entries[path]++
		}
		if n := l.entries[path]; n > 0 {
			path = itemPath(path, n-1)
			l.record(path, at)
		}
	}
	return path
}

func (l *locator) dottedKey() (keys []string) {
	for ; l.kind == word || l.kind == quoted; l.next() {
		text := l.token.text
		if l.kind == word {
			keys = append(keys, strings.FieldsFunc(text, func(r rune) bool { return r == '.' })...)
		} else if key, err := strconv.Unquote(text); err == nil {
			keys = append(keys, key)
		} else {
			keys = append(keys, strings.Trim(text, text[:1]))
		}
	}
	return keys
}

// pair reads key = value within the table at path.
func (l *locator) pair(path string) {
	at := l.place
	for _, key := range l.dottedKey() {
		path = keyPath(path, key)
		l.record(path, at)
	}
	l.next() // "="
	l.value(path)
}

func (l *locator) value(path string) {
	opening := l.kind
	if opening != '[' && opening != '{' {
		l.next()
		for l.kind == word { // a date may hold a space
			l.next()
		}
		return
	}
	l.next()
	for i := 0; l.kind != ']' && l.kind != '}' && l.kind != end; {
		switch {
		case l.kind == ',' || l.kind == '\n':
			l.next()
		case opening == '{':
			l.pair(path)
		default:
			l.record(itemPath(path, i), l.place)
			l.value(itemPath(path, i))
			i++
		}
	}
	l.next()
}
