package tomlfile_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"reprise/internal/input/tomlfile"
)

// In this file every number is the number of its own line.
const numbered = `a = 1 # [not] a = "table"
text = """
[[b]] \""" ''' """""
"quoted.key" = 4
when = 1979-05-27 07:32:00
[[b]]
c.d = 7
[[b.e]]
f = [9, 9,
  # comment ]
  { g = 11, h = [[11], [
  12]] },
]
[[b]]
[[b.e]]
'f' = 16
[b.i]
j = 18
`

func walk(v tomlfile.Value, visit func(tomlfile.Value)) {
	visit(v)
	switch {
	case v.IsTable():
		for _, key := range v.Keys() {
			walk(v.Get(key), visit)
		}
	case v.IsList():
		for _, item := range v.List() {
			walk(item, visit)
		}
	}
}

func TestEveryValueKnowsItsLine(t *testing.T) {
	file, err := tomlfile.Parse("f", []byte(numbered))
	if err != nil {
		t.Fatal(err)
	}
	var lines []int64
	walk(file.Root(), func(v tomlfile.Value) {
		if line, ok := v.Raw().(int64); ok {
			lines = append(lines, line)
			if want := fmt.Sprint("f:", line); v.Place() != want {
				t.Errorf("got %s, want %s", v.Place(), want)
			}
		}
	})
	if want := []int64{1, 4, 7, 9, 9, 11, 11, 12, 16, 18}; !slices.Equal(lines, want) {
		t.Errorf("visited %v, want the order of the file, %v", lines, want)
	}
}

func TestParseRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"\na = " + strings.Repeat("[", 1e6):     "f:2: nested deeper than the limit of 32 levels",
		strings.Repeat("a.", 1e6) + "a = 1":     "f:1: nested deeper",
		strings.Repeat(`"a".`, 1e5) + "a = 1":   "f:1: nested deeper",
		"a = “de”":                              "write straight quotes",
		`a = "C:\users"`:                        "write a path with /",
		strings.Repeat(" ", tomlfile.MaxSize+1): "larger than the limit of 8 MB",
	} {
		if _, err := tomlfile.Parse("f", []byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(numbered)
	f.Add("a = {\n b = 1, # TOML 1.1\n}")
	f.Fuzz(func(t *testing.T, text string) {
		file, err := tomlfile.Parse("f", []byte(text))
		if err != nil {
			return
		}
		walk(file.Root(), func(v tomlfile.Value) {
			var line int
			_, _ = fmt.Sscanf(v.Place(), "f:%d", &line)
			if line > 1+strings.Count(file.Text, "\n") {
				t.Errorf("%s is past the end", v.Place())
			}
		})
	})
}
