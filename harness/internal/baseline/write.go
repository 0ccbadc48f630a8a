package baseline

import (
	"bufio"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"io"
	"strconv"
)

const (
	magic = "reprise baseline"
	// none stands for an empty field.
	none = "-"
)

// Write writes the baseline in the current version of the format.
func (b *Baseline) Write(w io.Writer) error {
	out := bufio.NewWriter(w) // keeps the first error for Flush
	_, _ = fmt.Fprintf(out, "%s %d\n# Written by `reprise baseline`; record it again rather than edit it.\n"+
		"# A run: seed, fingerprint, evaluations, evaluations to success, best, violation, checkpoints.\nexperiment %q\n",
		magic, Version, b.Experiment)
	for _, c := range b.Cells {
		lines, err := c.lines()
		if err != nil {
			return err
		}
		var sum checksum
		_ = out.WriteByte('\n')
		for _, line := range lines {
			sum.add(line)
			_, _ = fmt.Fprintln(out, line)
		}
		_, _ = fmt.Fprintf(out, "sum %s\n", sum)
	}
	_, _ = fmt.Fprintf(out, "\nend %d cells\n", len(b.Cells))
	return out.Flush()
}

func (c *CellRuns) lines() ([]string, error) {
	params, err := json.Marshal(c.Params)
	if err != nil {
		return nil, err
	}
	budget, err := json.Marshal(c.Budget)
	if err != nil {
		return nil, err
	}
	problem := "problem " + c.Definition
	for _, value := range c.Probe {
		problem += " " + strconv.FormatFloat(value, 'g', -1, 64)
	}
	lines := []string{fmt.Sprintf("cell %q %q %d", c.Algorithm, c.Problem, c.Dim), "params " + string(params), problem, "budget " + string(budget)}
	for _, r := range c.Runs {
		if r.Failure != "" {
			return nil, fmt.Errorf("%s on %s, seed %d, failed: %s", c.Algorithm, c.Problem, r.Seed, r.Failure)
		}
		toSuccess := none
		if r.ToSuccess > 0 {
			toSuccess = strconv.Itoa(r.ToSuccess)
		}
		lines = append(lines, fmt.Sprintf("%d %016x %d %s %v %v %s", r.Seed, r.Fingerprint, r.Evaluations, toSuccess, r.Best, r.Violation, r.Checkpoints))
	}
	return lines, nil
}

// A checksum covers one cell, so that git can merge branches that changed different cells.
type checksum uint32

func (s *checksum) add(line string) {
	*s = checksum(crc32.Update(uint32(*s), crc32.IEEETable, []byte(line+"\n")))
}

func (s checksum) String() string { return fmt.Sprintf("%08x", uint32(s)) }
