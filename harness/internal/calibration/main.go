// Calibration measures how often the regression gate raises a false alarm, and how
// often it catches a fault that is planted in one cell. It is seeded: every machine
// prints the same tables. docs/gate.md explains them.
package main

import (
	"context"
	_ "embed"
	"flag"
	"fmt"
	"os"

	"reprise/harness/internal/baseline"
	"reprise/harness/internal/gate"
	"reprise/internal/manifest"
	"reprise/internal/render/table"
	"reprise/internal/settings"
)

//go:embed manifest.toml
var grid string

// subjects take turns. Between them they have cells from steady to very noisy.
var subjects = []string{
	`{ name = "de", params = { population = 20 } }`,
	`{ name = "pso", params = { population = 20 } }`,
	`{ name = "de", params = { population = 30, strategy = "best/1" } }`,
	`"nelder-mead"`,
}

// firstSeed is above those of any report.
const firstSeed = 1_000_001

func main() {
	comparisons := flag.Int("comparisons", 400, "pairs of grids to compare")
	workers := flag.Int("workers", 0, "runs at a time; 0 for one per CPU")
	flag.Parse()
	if err := calibrate(*comparisons, gate.Options{Workers: max(0, *workers)}); err != nil {
		fmt.Fprintln(os.Stderr, "calibration:", err)
		os.Exit(1)
	}
}

func calibrate(comparisons int, options gate.Options) error {
	var t tally
	for i := range comparisons {
		e, err := manifest.Restore(settings.Source{Ref: "calibration", Text: grid + "algorithms = [" + subjects[i%len(subjects)] + "]"})
		if err != nil {
			return err
		}
		var sides [2]*baseline.Baseline
		for side := range sides {
			e.Seeds = settings.SeedsFrom(uint64(firstSeed+(2*i+side)*len(e.Seeds)), len(e.Seeds))
			sides[side], err = gate.Collect(context.Background(), e, options)
			if err != nil {
				return err
			}
		}
		if err := t.compare(e, sides[0], sides[1]); err != nil {
			return err
		}
	}
	if err := table.Write(os.Stdout, table.Markdown, t.table()); err != nil {
		return err
	}
	return t.checkTargets()
}
