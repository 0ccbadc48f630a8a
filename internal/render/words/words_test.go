package words

import (
	"strings"
	"testing"
)

func TestLists(t *testing.T) {
	for _, c := range []struct{ items, list, all string }{
		{"", "", ""},
		{"a", "a", "a"},
		{"ab", "a and b", "a and b"},
		{"abcdefgh", "a, b, c, d, e, f, g and h", "a, b, c, d, e, f, g and h"},
		{"abcdefghi", "a, b, c, d, e, f, g and 2 more", "a, b, c, d, e, f, g, h and i"},
	} {
		items := strings.Split(c.items, "")
		if got := List(items); got != c.list {
			t.Errorf("List(%q) = %q, want %q", items, got, c.list)
		}
		if got := ListAll(items); got != c.all {
			t.Errorf("ListAll(%q) = %q, want %q", items, got, c.all)
		}
	}
}

func TestWrap(t *testing.T) {
	for text, want := range map[string]string{
		"":                  "",
		"a  b":              "a  b",
		"one two three":     "one two|three",
		"a unbreakable b c": "a|unbreakable|b c",
		"粒子 群 最適化":          "粒子 群|最適化",
		"a\nb\x1b[2J":       "a b [2J",
	} {
		if got := strings.Join(Wrap(text, 7), "|"); got != want {
			t.Errorf("Wrap(%q, 7) = %q, want %q", text, got, want)
		}
	}
}

func TestParagraphCountsItsPrefix(t *testing.T) {
	if got, want := Paragraph("-", "   ", "one two six ten", 8), "-one two\n   six\n   ten\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
