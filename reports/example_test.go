package reports_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"strings"

	"reprise/harness"
	"reprise/reports"
	"reprise/results"
)

// runAndReport runs a manifest, prints its tables and writes its report under dir.
func runAndReport(ctx context.Context, w io.Writer, manifest, dir string) error {
	store := filepath.Join(dir, "runs.db")
	revision, err := harness.Run(ctx, manifest, harness.RunOptions{Store: store, Log: os.Stderr})
	if err != nil {
		return err
	}
	return reports.Experiment(ctx, w, revision.Experiment, reports.ExperimentOptions{
		Store: store, Revision: revision.Hash, Out: dir, Format: "markdown", Log: os.Stderr,
	})
}

// A program that runs a manifest and writes its report.
func Example() {
	dir, remove := scratch()
	defer remove()

	check(runAndReport(context.Background(), io.Discard, "testdata/study.toml", dir))
	page, err := os.Stat(filepath.Join(dir, "study", "index.html"))
	check(err)
	fmt.Println(page.Name())
	// Output: index.html
}

// scratch returns a new folder, and a function that removes it.
func scratch() (dir string, remove func()) {
	dir, err := os.MkdirTemp("", "example")
	check(err)
	return dir, func() { _ = os.RemoveAll(dir) }
}

// stored returns a new store with some seeds of an experiment, and a function that removes it.
func stored(experiment string, seeds int) (store string, remove func()) {
	dir, remove := scratch()
	store = filepath.Join(dir, "runs.db")
	_, err := harness.Run(context.Background(), experiment, harness.RunOptions{Store: store, Seeds: seeds})
	check(err)
	return store, remove
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// JSON and CSV are for programs: later releases only add keys and columns to them.
func ExampleExperiment() {
	store, remove := stored("testdata/study.toml", 10)
	defer remove()

	var text bytes.Buffer
	check(reports.Experiment(context.Background(), &text, "study", reports.ExperimentOptions{Store: store, Format: "json"}))
	var report struct{ Tables []struct{ Title string } }
	check(json.Unmarshal(text.Bytes(), &report))
	fmt.Println(report.Tables[0].Title)
	// Output: Best values found
}

// The scorecard of one experiment. Its verdicts on printed designs do not depend on the runs.
func ExamplePapers() {
	store, remove := stored("nc/table3", 2)
	defer remove()

	var text bytes.Buffer
	revisions := []results.Revision{{Experiment: "nc/table3"}}
	check(reports.Papers(context.Background(), &text, revisions, reports.PapersOptions{Store: store, Format: "csv"}))
	rows, err := csv.NewReader(&text).ReadAll()
	check(err)
	for _, row := range rows {
		column, statistic, verdict := row[3], row[4], row[9]
		if column == "NC" && statistic == "design" {
			fmt.Println(row[0], row[1], verdict)
		}
	}
	// Output: nc table3 refuted
}

// Five runs that all beat five others: p is 2 of the 252 ways to split ten runs.
func ExampleCompare() {
	var text bytes.Buffer
	check(reports.Compare(context.Background(), &text, []string{"testdata/results.csv"}, reports.CompareOptions{Format: "json"}))
	var statistics struct {
		Pairs []struct {
			Better string
			P      float64
		}
	}
	check(json.Unmarshal(text.Bytes(), &statistics))
	fmt.Printf("%s, p = %.4f\n", statistics.Pairs[0].Better, statistics.Pairs[0].P)
	// Output: ours, p = 0.0079
}

func ExampleDesign() {
	var text bytes.Buffer
	check(reports.Design(context.Background(), &text, "sphere", "3,4", reports.DesignOptions{Format: "json"}))
	var design struct {
		Objective float64
		Feasible  bool
	}
	check(json.Unmarshal(text.Bytes(), &design))
	fmt.Println(design.Objective, design.Feasible)
	// Output: 25 true
}

func ExampleExport() {
	store, remove := stored("testdata/study.toml", 1)
	defer remove()

	var text bytes.Buffer
	check(reports.Export(context.Background(), &text, "study", reports.ExportOptions{Store: store}))
	rows, err := csv.NewReader(&text).ReadAll()
	check(err)
	for _, row := range rows {
		fmt.Println(strings.Join(row[:7], " "))
	}
	// Output:
	// experiment algorithm problem dim seed status evaluations
	// study de sphere 2 1 ok 200
	// study random sphere 2 1 ok 200
}
