package manifest_test

import (
	"slices"
	"strings"
	"testing"

	"reprise/internal/manifest"
)

func TestNamesToReproduce(t *testing.T) {
	for names, want := range map[string]string{
		"gwo":                  "gwo/tables5-7",
		"JSO lshade":           "lshade/d10 jso/d10",
		"jso/d100 jso jso/d30": "jso/d10 jso/d30 jso/d100",
		"woa nc/table3 woa":    "nc/table3 woa/table6",
		"jso/d20":              `unknown experiment "jso/d20"; choose from jso/d10, jso/d30, jso/d50, jso/d100`,
		"lshad":                `unknown paper "lshad"; did you mean "lshade"?`,
	} {
		experiments, err := manifest.ToReproduce(strings.Fields(names))
		got := strings.Join(experiments, " ")
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%s: got %s, want %s", names, got, want)
		}
	}
}

func TestNoNameStandsForTheFivePapers(t *testing.T) {
	experiments, err := manifest.ToReproduce(nil)
	if err != nil {
		t.Fatal(err)
	}
	var papers []string
	for _, name := range experiments {
		paper, _, _ := strings.Cut(name, "/")
		papers = append(papers, paper)
	}
	papers = slices.Compact(papers)
	if !slices.Equal(papers, []string{"nc", "sg", "n3kca", "rpo", "diversity"}) {
		t.Errorf("got %v", papers)
	}
}
