package manifest

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/input/suggest"
)

// Papers lists the papers that are reproduced when none is named, each a folder of experiments.
func Papers() []string { return []string{"nc", "sg", "n3kca", "rpo", "diversity"} }

// Controls lists the papers that are reproduced only by name. Their programs are public,
// so they test the verdicts. A control with several experiments has one for each dimension.
func Controls() []string { return []string{"gwo", "woa", "lshade", "jso"} }

// OfPaper lists the bundled experiments of one paper.
func OfPaper(paper string) []string {
	return slices.DeleteFunc(Bundled(), func(name string) bool { return !strings.HasPrefix(name, paper+"/") })
}

// ToReproduce lists the experiments that some names stand for, each once and in the order
// of the papers. A name is a paper, a control or one experiment of either. A control stands
// for its least dimension alone, and no name at all for [Papers].
func ToReproduce(names []string) ([]string, error) {
	if len(names) == 0 {
		names = Papers()
	}
	papers := slices.Concat(Papers(), Controls())
	var all, wanted []string
	for _, paper := range papers {
		all = append(all, OfPaper(paper)...)
	}
	for _, given := range names {
		name := strings.ToLower(given)
		paper, _, _ := strings.Cut(name, "/")
		switch {
		case slices.Contains(Papers(), name):
			wanted = append(wanted, OfPaper(name)...)
		case slices.Contains(Controls(), name):
			wanted = append(wanted, OfPaper(name)[0])
		case slices.Contains(all, name):
			wanted = append(wanted, name)
		case slices.Contains(papers, paper):
			return nil, fmt.Errorf("unknown experiment %q; choose from %s", given, strings.Join(OfPaper(paper), ", "))
		default:
			return nil, fmt.Errorf("unknown paper %q%s", given, suggest.Hint(given, papers))
		}
	}
	return slices.DeleteFunc(all, func(name string) bool { return !slices.Contains(wanted, name) }), nil
}
