// Package tomlfile reads TOML files so that every complaint names a file and a line.
//
// A reader walks the values of a File and asks each for the type it needs. The
// first fault is kept and later calls return zero values, so one check of Err at
// the end is enough.
package tomlfile

import (
	"errors"
	"fmt"
	"strings"

	"github.com/BurntSushi/toml"

	"reprise/internal/input/textfile"
)

// Limits on any TOML file.
const (
	MaxSize    = 8 << 20
	MaxNesting = 32
)

// A File is a parsed TOML file and the first fault found in it.
type File struct {
	Name string
	// Text is the file as UTF-8 with "\n" line ends.
	Text string

	root   map[string]any
	places map[string]place
	err    error
}

// Parse reads data in any encoding that package textfile knows.
func Parse(name string, data []byte) (*File, error) {
	if len(data) > MaxSize {
		return nil, fmt.Errorf("%s: the file is larger than the limit of %d MB", name, MaxSize>>20)
	}
	text, err := textfile.Decode(name, data)
	if err != nil {
		return nil, err
	}
	if line := firstLineTooDeep(text); line > 0 {
		return nil, fmt.Errorf("%s:%d: nested deeper than the limit of %d levels", name, line, MaxNesting)
	}
	f := &File{Name: name, Text: text}
	if _, err := toml.Decode(text, &f.root); err != nil {
		return nil, f.syntaxError(err)
	}
	return f, nil
}

func (f *File) syntaxError(err error) error {
	syntax, ok := errors.AsType[toml.ParseError](err)
	if !ok {
		return fmt.Errorf("%s: %w", f.Name, err)
	}
	hint := ""
	lines := strings.Split(f.Text, "\n")
	if n := syntax.Position.Line; n >= 1 && n <= len(lines) {
		hint = syntaxHint(lines[n-1], syntax.Message)
	}
	return &SyntaxError{Name: f.Name, Text: f.Text, Line: syntax.Position.Line, Message: syntax.Message + hint}
}

// A SyntaxError says where and why the parser stopped in a file's Text.
type SyntaxError struct {
	Name, Text string
	Line       int
	Message    string
}

func (e *SyntaxError) Error() string { return fmt.Sprintf("%s:%d: %s", e.Name, e.Line, e.Message) }

// syntaxHint names the likely cause of a syntax error, if it is a common one.
func syntaxHint(line, message string) string {
	switch {
	case strings.ContainsAny(line, "“”‘’„"):
		return `; write straight quotes ("), not curly ones`
	case strings.ContainsRune(line, '\u00a0'):
		return "; the line has a no-break space"
	case strings.Contains(message, `\`) && strings.Contains(line, `\`):
		return `; write a path with / or in single quotes`
	}
	return ""
}

// Root returns the top-level table.
func (f *File) Root() Value {
	if f.root == nil {
		f.root = map[string]any{}
	}
	return Value{file: f, raw: f.root}
}

// Err returns the first fault that any Value of the file has reported.
func (f *File) Err() error { return f.err }

// placeOf returns where the value at path is written or, for a missing one, its
// nearest parent. The line is 0 at the top level.
func (f *File) placeOf(path string) place {
	if f.places == nil {
		f.places = locate(f.Text)
	}
	for path != "" {
		if p, ok := f.places[path]; ok {
			return p
		}
		path = path[:strings.LastIndex(path, separator)]
	}
	return place{}
}
