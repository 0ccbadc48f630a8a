package main

import (
	"bytes"
	"database/sql"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	_ "github.com/mattn/go-sqlite3" // to count what a run stored
)

// A grid is a manifest. Algorithms and problems are TOML inline tables.
type grid struct {
	algorithms, problems string
	evaluations, seeds   int
}

func (g grid) manifest() string {
	return fmt.Sprintf("name = \"bench\"\nseeds = %d\nbudget = { evaluations = %d }\nalgorithms = [%s]\nproblems = [%s]\n",
		g.seeds, g.evaluations, g.algorithms, g.problems)
}

func row(name, params string) string {
	return fmt.Sprintf("{ name = %q, params = { %s } }", name, params)
}

func sized(name string, dim int) string { return fmt.Sprintf("{ name = %q, dim = %d }", name, dim) }

// A process is one `reprise run` into a new store.
type process struct {
	*exec.Cmd
	dir string
}

// prepare returns the process for a part of the grid. A shard, even 1/1, writes no report.
func (b *bench) prepare(g grid, workers int, shard string) (process, error) {
	dir, err := os.MkdirTemp(b.dir, "")
	if err != nil {
		return process{}, err
	}
	manifest := filepath.Join(dir, "bench.toml")
	cmd := exec.Command(b.reprise, "run", manifest, "--db", filepath.Join(dir, "bench.db"), "--workers", strconv.Itoa(workers), "--shard", shard,
		"--allow-commands")
	return process{cmd, dir}, os.WriteFile(manifest, []byte(g.manifest()), 0o600)
}

// collect returns the number of evaluations in the store, and deletes it.
func (p process) collect() (evaluations float64, err error) {
	db, err := sql.Open("sqlite3", filepath.Join(p.dir, "bench.db"))
	if err != nil {
		return 0, err
	}
	err = db.QueryRow("SELECT sum(evaluations) FROM runs").Scan(&evaluations)
	return evaluations, errors.Join(err, db.Close(), os.RemoveAll(p.dir))
}

// cost runs the grid on one worker, and returns the CPU time of all the process's
// threads, from start to exit.
func (b *bench) cost(g grid) (seconds, evaluations float64, err error) {
	p, err := b.prepare(g, 1, "1/1")
	if err != nil {
		return 0, 0, err
	}
	if _, err := output(p.Cmd); err != nil {
		return 0, 0, err
	}
	evaluations, err = p.collect()
	return (p.ProcessState.UserTime() + p.ProcessState.SystemTime()).Seconds(), evaluations, err
}

// ours measures seconds per evaluation.
func (b *bench) ours(g grid) trial {
	return func() (float64, error) {
		seconds, evaluations, err := b.cost(g)
		return seconds / evaluations, err
	}
}

// output runs a command and returns what it prints. A failure quotes its complaint.
func output(cmd *exec.Cmd) (string, error) {
	var complaint bytes.Buffer
	cmd.Stderr = &complaint
	text, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", cmd, err, strings.TrimSpace(complaint.String()))
	}
	return string(text), nil
}

// scan runs a command and reads the values that it prints.
func scan(cmd *exec.Cmd, values ...any) error {
	text, err := output(cmd)
	if err != nil {
		return err
	}
	if _, err := fmt.Sscan(text, values...); err != nil {
		return fmt.Errorf("%s printed %q: %w", cmd, text, err)
	}
	return nil
}
