package assembly

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/render/document"
	"reprise/reports/internal/dataset"
)

// provenance has no time in it, so that the same runs give the same bytes.
func provenance(d *dataset.Dataset) []document.Fact {
	var versions, compilers, platforms []string
	for _, b := range d.Builds {
		versions = append(versions, b.Version)
		compilers = append(compilers, b.GoVersion)
		platforms = append(platforms, b.Platform)
	}
	runs := 0
	for _, c := range d.Cells {
		runs += len(c.Runs)
	}
	return slices.DeleteFunc([]document.Fact{
		{Name: "Experiment", Value: d.Name},
		{Name: "Revision", Value: d.Revision.Hash},
		{Name: "Code", Value: d.Revision.Code},
		{Name: "reprise", Value: distinct(versions)},
		{Name: "Go", Value: distinct(compilers)},
		{Name: "Platform", Value: distinct(platforms)},
		{Name: "Seeds", Value: d.Revision.Seeds.String()},
		{Name: "Runs", Value: fmt.Sprint(runs)},
	}, func(f document.Fact) bool { return f.Value == "" })
}

func distinct(words []string) string {
	slices.Sort(words)
	return strings.Join(slices.Compact(words), ", ")
}

// command returns the command line that makes the runs and the report again.
func command(d *dataset.Dataset) string {
	return document.CommandLine("reprise", "run", d.Revision.Source.Ref, "--seeds", fmt.Sprint(len(d.Revision.Seeds)))
}
