package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	"reprise/internal/render/table"
)

func (b *bench) memory() (table.Table, error) {
	const budget, factor, allowance = 10_000, 1000, 1.1
	t := table.Table{
		Title:   "Memory",
		Caption: fmt.Sprintf("Peak resident megabytes of one run on %d-variable Rastrigin, by its evaluations.", dim),
		Columns: table.Columns("Algorithm", "10 thousand", "10 million", "Ratio", "Target"),
	}
	for _, a := range []struct{ name, params string }{{"de", ""}, {"pso", ""}, {"lshade", ""}, {"sg", ""}, {"cmaes", "population = 50, growth = 1"}} {
		short := grid{row(a.name, a.params), sized("rastrigin", dim), budget, 1}
		long := short
		long.evaluations *= factor
		peaks, err := interleave(1, b.peak(short), b.peak(long))
		if err != nil {
			return t, err
		}
		ratio := peaks[1].over(peaks[0])
		t.Add(table.Str(a.name), peaks[0].in(1e6), peaks[1].in(1e6), ratio.in(1), b.atMost("memory of "+a.name, ratio, allowance))
	}
	return t, nil
}

// peak measures resident bytes by GNU time. Linux would start the count of a child of
// this program from this program's own peak.
func (b *bench) peak(g grid) trial {
	return func() (float64, error) {
		p, err := b.prepare(g, 1, "1/1")
		if err != nil {
			return 0, err
		}
		file := filepath.Join(p.dir, "peak")
		if _, err := output(exec.Command("time", append([]string{"-f", "%M", "-o", file}, p.Args...)...)); err != nil {
			return 0, err
		}
		text, err := os.ReadFile(file)
		if err != nil {
			return 0, err
		}
		kibibytes, err := strconv.ParseFloat(strings.TrimSpace(string(text)), 64)
		return 1024 * kibibytes, err
	}
}
