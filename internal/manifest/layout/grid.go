package layout

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/input/suggest"
	"reprise/internal/input/tomlfile"
)

// A Grid is what a layout may refer to.
type Grid struct {
	Algorithms []string
	Problems   []GridProblem
}

// A GridProblem is one problem in one dimension. Its Title is its Label, with the
// dimension added where the label has several.
type GridProblem struct {
	Title, Label string
	Dim          int
}

func (g Grid) titles() []string {
	titles := make([]string, len(g.Problems))
	for i, p := range g.Problems {
		titles[i] = p.Title
	}
	return titles
}

func (g Grid) dim(title string) int {
	if i := slices.IndexFunc(g.Problems, func(p GridProblem) bool { return p.Title == title }); i >= 0 {
		return g.Problems[i].Dim
	}
	return 0
}

// named returns the titles that a name stands for: a title, or a label in all its dimensions.
func (g Grid) named(at tomlfile.Value, name string) (titles []string) {
	for _, p := range g.Problems {
		if same(p.Title, name) || same(p.Label, name) {
			titles = append(titles, p.Title)
		}
	}
	if titles == nil {
		match(at, name, "problem", g.titles())
	}
	return titles
}

// problems reads a list of problems, by default all.
func (g Grid) problems(list tomlfile.Value) []string {
	return orAll(list, g.titles(), func(item tomlfile.Value) []string { return g.named(item, readName(item)) })
}

// algorithms reads a list of algorithms, by default all.
func (g Grid) algorithms(list tomlfile.Value) []string {
	return orAll(list, g.Algorithms, func(item tomlfile.Value) []string { return []string{choose(item, "algorithm", g.Algorithms)} })
}

func orAll(list tomlfile.Value, all []string, read func(tomlfile.Value) []string) []string {
	if !list.Present() {
		return all
	}
	if len(list.List()) == 0 {
		list.Errorf("the list is empty; leave it out to take all")
	}
	return distinct(list, read)
}

// distinct joins the names that a list's items stand for, and refuses a repeat.
func distinct(list tomlfile.Value, read func(tomlfile.Value) []string) (names []string) {
	for _, item := range list.List() {
		for _, name := range read(item) {
			if index(names, name) >= 0 {
				item.Errorf("%q is listed twice", name)
			}
			names = append(names, name)
		}
		if item.Failed() {
			break
		}
	}
	return names
}

func readName(v tomlfile.Value) string {
	name := norm.NFC.String(strings.TrimSpace(v.Text()))
	if name == "" {
		v.Errorf("a name or label cannot be empty")
	}
	return name
}

func same(known, typed string) bool {
	return strings.EqualFold(known, norm.NFC.String(strings.TrimSpace(typed)))
}

func index(known []string, typed string) int {
	return slices.IndexFunc(known, func(k string) bool { return same(k, typed) })
}

// match returns the known name that was typed, in any letter case.
func match(at tomlfile.Value, typed, kind string, known []string) string {
	i := index(known, typed)
	if i < 0 {
		at.Errorf("there is no %s %q here%s", kind, typed, suggest.Hint(typed, known))
		return typed
	}
	return known[i]
}

func choose(v tomlfile.Value, kind string, known []string) string {
	return match(v, readName(v), kind, known)
}
