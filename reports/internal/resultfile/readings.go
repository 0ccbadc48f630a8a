package resultfile

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/render/document"
	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/tabular"
)

// mostReadings is how many files get a line each. Beyond it, those that were read alike share one.
const mostReadings = 6

// describeFiles says how each file was read.
func (r *Results) describeFiles() {
	var kinds []string
	alike := map[string][]*file{}
	for _, f := range r.files {
		how := r.describe(f.How, f.fromName, f)
		r.Sources = append(r.Sources, document.Fact{Name: f.path, Value: how + "; SHA-256 " + f.checksum})
		if len(r.files) <= mostReadings {
			r.Readings = append(r.Readings, "Read "+f.path+": "+how+".")
			continue
		}
		kind := strings.Join(f.How, "; ")
		if alike[kind] == nil {
			kinds = append(kinds, kind)
		}
		alike[kind] = append(alike[kind], f)
	}
	for _, kind := range kinds {
		var paths []string
		for _, f := range alike[kind] {
			paths = append(paths, f.path)
		}
		first := alike[kind][0]
		fromName := slices.Clone(first.fromName)
		if len(fromName) > 0 && len(paths) > 1 {
			fromName = append(fromName, "so on")
		}
		r.Readings = append(r.Readings, "Read "+words.List(paths)+": "+r.describe(first.How, fromName, alike[kind]...)+".")
	}
}

func (r *Results) describe(how, fromName []string, files ...*file) string {
	algorithms, problems, statistics := map[string]bool{}, map[tabular.Record]bool{}, map[string]int{}
	for _, f := range files {
		for _, record := range f.Records {
			algorithms[record.Algorithm] = true
			problems[tabular.Record{Problem: record.Problem, Dim: record.Dim}] = true
			statistics[record.Statistic]++
		}
	}
	var counts []string
	for _, kind := range [][2]string{{"", "run"}, {"mean", "mean"}, {"median", "median"}, {"best", "best value"}, {"worst", "worst value"}} {
		if n := statistics[kind[0]]; n > 0 {
			if kind[0] == "" && n <= len(algorithms)*len(problems) {
				kind[1] = "value"
			}
			counts = append(counts, words.Count(n, kind[1]))
		}
	}
	direction := "smaller is better"
	switch {
	case files[0].maximized != nil && !r.options.Maximize:
		direction = "better as the logs say"
	case r.options.Maximize:
		direction = "larger is better"
	}
	parts := []string{fmt.Sprintf("%s of %s on %s, %s", words.ListAll(counts), words.Count(len(algorithms), "algorithm"), words.Count(len(problems), "problem"), direction)}
	if len(fromName) > 0 {
		parts = append(parts, words.ListAll(fromName)+" from the file's name")
	}
	return strings.Join(append(parts, how...), "; ")
}
