package harness_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"reprise/harness"
)

// study runs two algorithms on one problem, with 10 seeds of 200 evaluations.
const study = "testdata/study.toml"

// scratch returns the path of a file in a new folder, and a function that removes the folder.
func scratch(name string) (path string, remove func()) {
	dir, err := os.MkdirTemp("", "example")
	check(err)
	return filepath.Join(dir, name), func() { _ = os.RemoveAll(dir) }
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

// The example of package reports goes on to write the report.
func ExampleRun() {
	store, remove := scratch("runs.db")
	defer remove()

	revision, err := harness.Run(context.Background(), study, harness.RunOptions{Store: store})
	check(err)
	fmt.Println(revision.Experiment)
	// Output: study
}

// One of the many shards that a cluster would share out.
func ExampleRunPapers() {
	store, remove := scratch("runs.db")
	defer remove()

	options := harness.RunOptions{Store: store, Quick: true, Shard: harness.Shard{Index: 1, Count: 1000}}
	revisions, err := harness.RunPapers(context.Background(), []string{"nc"}, options)
	check(err)
	fmt.Println(revisions[0].Experiment)
	// Output: nc/table2
}

// After a run of four seeds, six are left.
func ExamplePlan() {
	store, remove := scratch("runs.db")
	defer remove()
	ctx := context.Background()
	_, err := harness.Run(ctx, study, harness.RunOptions{Store: store, Seeds: 4})
	check(err)

	check(harness.Plan(ctx, os.Stdout, study, harness.PlanOptions{RunOptions: harness.RunOptions{Store: store}, Format: "csv"}))
	// Output:
	// Problem,Algorithm,Evaluations,Iterations,Stored,To run
	// sphere,de,200,,4,6
	// sphere,random,200,,4,6
}

func ExampleBaseline() {
	baseline, remove := scratch("study.baseline")
	defer remove()

	check(harness.Baseline(context.Background(), study, baseline, harness.RunOptions{}))
	text, err := os.ReadFile(baseline)
	check(err)
	heading, _, _ := strings.Cut(string(text), "\n")
	fmt.Println(heading)
	// Output: reprise baseline 1
}

func ExampleCheck() {
	baseline, remove := scratch("study.baseline")
	defer remove()
	ctx := context.Background()
	check(harness.Baseline(ctx, study, baseline, harness.RunOptions{}))

	check(harness.Check(ctx, os.Stdout, study, baseline, harness.CheckOptions{Exact: true, Format: "csv"}))
	// Output:
	// Algorithm,Problem,Verdict,Measure,Baseline,Now,p
	// de,sphere,identical,,,,
	// random,sphere,identical,,,,
}

// With CSV, the sentence that sums up goes to the log.
func ExampleVerify() {
	store, remove := scratch("runs.db")
	defer remove()
	ctx := context.Background()
	_, err := harness.Run(ctx, study, harness.RunOptions{Store: store})
	check(err)

	var table strings.Builder
	check(harness.Verify(ctx, &table, "study", harness.VerifyOptions{Store: store, Format: "csv", Log: os.Stdout}))
	// Output: Confirmed 20 of 20 runs checked, with 0 mismatched, 0 made by other code and 0 not run.
}

func ExampleReplay() {
	options := harness.ReplayOptions{Algorithm: "de", Problem: "sphere", Seed: 1, To: 2, Format: "csv"}
	check(harness.Replay(context.Background(), os.Stdout, study, options))
	// Output:
	// evaluation,objective,violation,x1,x2
	// 1,9035.855439189472,0,-64.77097534729599,69.57424948750398
	// 2,3513.576367144373,0,42.83702337071267,-40.970303829498135
}

// Two shards make a whole.
func ExampleMerge() {
	store, remove := scratch("runs.db")
	defer remove()
	ctx := context.Background()
	shards := []string{store + ".1", store + ".2"}
	for i, path := range shards {
		_, err := harness.Run(ctx, study, harness.RunOptions{Store: path, Shard: harness.Shard{Index: i + 1, Count: 2}})
		check(err)
	}

	check(harness.Merge(ctx, shards, harness.MergeOptions{Store: store}))
	check(harness.Plan(ctx, os.Stdout, study, harness.PlanOptions{RunOptions: harness.RunOptions{Store: store}, Format: "csv"}))
	// Output:
	// Problem,Algorithm,Evaluations,Iterations,Stored,To run
	// sphere,de,200,,10,0
	// sphere,random,200,,10,0
}

// Once its only revision is dropped, all of an experiment's runs are to be made again.
func ExamplePrune() {
	store, remove := scratch("runs.db")
	defer remove()
	ctx, run := context.Background(), harness.RunOptions{Store: store}
	revision, err := harness.Run(ctx, study, run)
	check(err)

	var dropped strings.Builder
	check(harness.Prune(ctx, &dropped, revision.Experiment, harness.PruneOptions{Store: store, Revision: revision.Hash}))
	check(harness.Plan(ctx, os.Stdout, study, harness.PlanOptions{RunOptions: run, Format: "csv"}))
	// Output:
	// Problem,Algorithm,Evaluations,Iterations,Stored,To run
	// sphere,de,200,,0,10
	// sphere,random,200,,0,10
}

// A dry run needs no Slurm. Its scripts show the calls that lead to SlurmTask and SlurmMerge.
func ExampleSubmit() {
	store, remove := scratch("runs.db")
	defer remove()

	var scripts strings.Builder
	_, err := harness.Submit(context.Background(), &scripts, study, harness.SubmitOptions{
		RunOptions: harness.RunOptions{Store: store, Log: os.Stdout},
		Shards:     4, Sbatch: []string{"--time=10"}, DryRun: true,
	})
	check(err)
	// Output: Would submit 20 runs as 4 tasks.
}
