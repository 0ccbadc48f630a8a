// Speed measures `reprise run` beside pagmo, scipy, gonum and OpenBLAS, and against
// itself on two cores, more variables and larger budgets. benchmarks/run.sh builds what
// it needs and starts it; docs/performance.md gives the method.
package main

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"

	"reprise/internal/render/table"
)

// A bench has the programs to measure and a folder for their files.
type bench struct {
	reprise, pagmo, python, scripts string
	dir                             string
	rounds                          int
	// missed names the rows that miss their targets.
	missed []string
}

type section struct {
	name    string
	measure func(*bench) (table.Table, error)
}

var sections = []section{
	{"optimisers", (*bench).optimisers},
	{"structures", (*bench).structures},
	{"cec", (*bench).cec},
	{"workers", (*bench).workers},
	{"growth", (*bench).growth},
	{"memory", (*bench).memory},
	{"python", (*bench).pythonClient},
}

func main() {
	var b bench
	flag.StringVar(&b.reprise, "reprise", "bin/reprise", "the program to measure")
	flag.StringVar(&b.pagmo, "pagmo", "bin/pagmo", "the program built from benchmarks/peers/pagmo.cpp")
	flag.StringVar(&b.python, "python", "/usr/bin/python3", "a Python with scipy")
	flag.StringVar(&b.scripts, "scripts", "benchmarks/peers", "the folder of the Python peers")
	flag.IntVar(&b.rounds, "rounds", 5, "times to repeat each comparison")
	flag.Parse()
	if err := b.measure(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "speed:", err)
		os.Exit(2)
	}
	if len(b.missed) > 0 {
		fmt.Fprintln(os.Stderr, "speed: targets missed:", strings.Join(b.missed, "; "))
		os.Exit(1)
	}
}

// measure prints the table of each named section, or of all.
func (b *bench) measure(names []string) (err error) {
	if b.rounds < 1 {
		return fmt.Errorf("-rounds must be at least 1, not %d", b.rounds)
	}
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	b.dir, err = os.MkdirTemp("", "reprise-bench-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.dir) }()
	for _, s := range chosen {
		t, err := s.measure(b)
		if err == nil {
			err = table.Write(os.Stdout, table.Markdown, t)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
		fmt.Println()
	}
	return nil
}

func choose(names []string) ([]section, error) {
	if len(names) == 0 {
		return sections, nil
	}
	var known []string
	for _, s := range sections {
		known = append(known, s.name)
	}
	var chosen []section
	for _, name := range names {
		i := slices.Index(known, name)
		if i < 0 {
			return nil, fmt.Errorf("there is no section %q; choose from %s", name, strings.Join(known, ", "))
		}
		chosen = append(chosen, sections[i])
	}
	return chosen, nil
}
