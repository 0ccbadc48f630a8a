package cli_test

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// The functions here compare a release's output with today's, and list what was lost.

const allColumns = math.MaxInt

func parseCSV(t *testing.T, text string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || len(rows) == 0 {
		t.Fatalf("%v in the CSV text %q", err, text)
	}
	return rows
}

func startsWith(list, start []string) bool {
	return len(list) >= len(start) && slices.Equal(list[:len(start)], start)
}

// lostCells lets a table gain rows, and columns at the end. Each old row must still have
// the values of its first kept columns.
func lostCells(then, now [][]string, kept int) (losses []string) {
	if !startsWith(now[0], then[0]) {
		return []string{fmt.Sprintf("the columns %q became %q", then[0], now[0])}
	}
	for _, row := range then[1:] {
		row = row[:min(kept, len(row))]
		if !slices.ContainsFunc(now[1:], func(other []string) bool { return startsWith(other, row) }) {
			losses = append(losses, fmt.Sprintf("no row starts with %q", row))
		}
	}
	return losses
}

// lostKeys lets objects gain keys at the end. An object is its path, then its keys.
func lostKeys(then, now [][]string) (losses []string) {
	for _, object := range then {
		loss := fmt.Sprintf("no %s starts with %q", object[0], object[1:])
		found := slices.ContainsFunc(now, func(other []string) bool { return startsWith(other, object) })
		if !found && !slices.Contains(losses, loss) {
			losses = append(losses, loss)
		}
	}
	return losses
}

// jsonObjects lists every object of a text for lostKeys, with the type of each key's value.
func jsonObjects(t *testing.T, text string) (objects [][]string) {
	t.Helper()
	decoder := json.NewDecoder(strings.NewReader(text))
	next := func() json.Token {
		token, err := decoder.Token()
		must(t, err)
		return token
	}
	var read func(path string) (typeName string)
	read = func(path string) string {
		switch token := next(); token {
		case json.Delim('['):
			for decoder.More() {
				read(path + "[]")
			}
			next()
			return "array"
		case json.Delim('{'):
			object := []string{path}
			for decoder.More() {
				key := fmt.Sprint(next())
				object = append(object, key+": "+read(path+"."+key))
			}
			next()
			objects = append(objects, object)
			return "object"
		default:
			return fmt.Sprintf("%T", token)
		}
	}
	read("$")
	return objects
}

// xmlElements lists every element of a text for lostKeys, with its attributes.
func xmlElements(t *testing.T, text string) (elements [][]string) {
	t.Helper()
	decoder := xml.NewDecoder(strings.NewReader(text))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return elements
		}
		must(t, err)
		if start, ok := token.(xml.StartElement); ok {
			element := []string{start.Name.Local}
			for _, attribute := range start.Attr {
				element = append(element, attribute.Name.Local)
			}
			elements = append(elements, element)
		}
	}
}

// flagLine matches a flag in a command's help: its short and long name, the placeholder
// of its value, its meaning and its default.
var flagLine = regexp.MustCompile(`(?m)^ +(?:(-\w), )?(--[\w-]+)(?: (\S+))?  +(.*?)(?: \(default ([^()]*)\))?$`)

func lostFlags(then, now string) (losses []string) {
	today := flagLine.FindAllStringSubmatch(now, -1)
	for _, old := range flagLine.FindAllStringSubmatch(then, -1) {
		same := func(other []string) bool {
			short, long, isSwitch, preset := other[1], other[2], other[3] == "", other[5]
			return (old[1] == "" || short == old[1]) && long == old[2] && isSwitch == (old[3] == "") && preset == old[5]
		}
		if !slices.ContainsFunc(today, same) {
			losses = append(losses, "it lacks "+strings.Join(strings.Fields(old[0]), " "))
		}
	}
	return losses
}

// flagSettings gives each flag in a command's help a value of its type, or each of its choices.
func flagSettings(help string) (settings []string) {
	samples := map[string]string{"": "true", "N": "7", "SEED": "7", "I/N": "1/2", "KEY=VALUE": "key=1", "mark": "comma"}
	for _, match := range flagLine.FindAllStringSubmatch(help, -1) {
		name, placeholder, meaning := match[2], match[3], match[4]
		values, known := samples[placeholder]
		switch {
		case name == "--help":
			continue
		case placeholder == "format" || placeholder == "parts":
			_, values, _ = strings.Cut(meaning, ": ")
		case !known:
			values = "text"
		}
		for value := range strings.SplitSeq(values, ", ") {
			settings = append(settings, name+"="+value)
		}
	}
	return settings
}

func TestLossesAreFoundAndGainsAreNot(t *testing.T) {
	table := func(then, now string) []string { return lostCells(parseCSV(t, then), parseCSV(t, now), allColumns) }
	object := func(then, now string) []string { return lostKeys(jsonObjects(t, then), jsonObjects(t, now)) }
	element := func(then, now string) []string { return lostKeys(xmlElements(t, then), xmlElements(t, now)) }
	for _, c := range []struct {
		losses       func(then, now string) []string
		then, gained string
		broken       []string
	}{
		{table, "a,b\n1,2", "a,b,c\n0,0,0\n1,2,3", []string{"a\n1", "a,c,b\n1,3,2", "a,b\n1,3", "a,b"}},
		{object, `[{"a":1,"b":{"c":""}}]`, `[{"a":2,"b":{"c":"x","d":1},"e":1}]`, []string{
			`[{"a":1}]`, `[{"a":1,"e":1,"b":{"c":""}}]`, `[{"a":"1","b":{"c":""}}]`, `[{"a":1,"b":{}}]`, `{"a":1,"b":{"c":""}}`,
		}},
		{element, `<s a="1"><c/></s>`, `<s a="2" b="1"><d/><c/></s>`, []string{`<s><c/></s>`, `<s a="1"/>`}},
		{lostFlags, "  -k, --keep N   so many (default 1)", "  -k, --keep COUNT   reworded (default 1)\n      --new   more", []string{
			"  -k, --keep N   so many (default 2)", "  -k, --keep N   so many", "      --keep N   so many (default 1)",
			"  -k, --keep   so many (default 1)", "  -k, --hold N   so many (default 1)",
		}},
	} {
		if losses := c.losses(c.then, c.gained); losses != nil {
			t.Errorf("from %s to %s: %q", c.then, c.gained, losses)
		}
		for _, now := range c.broken {
			if c.losses(c.then, now) == nil {
				t.Errorf("from %s to %s: no loss was found", c.then, now)
			}
		}
	}
}
