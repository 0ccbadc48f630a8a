package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"syscall"
	"time"

	"reprise/internal/render/table"
)

const (
	numpyEvaluations = 1_200_000
	roundTrips       = 40_000
)

func (b *bench) pythonClient() (table.Table, error) {
	t := table.Table{
		Title: "Python",
		Caption: "By the clock. The optimiser's peer is itself, alone with a numpy objective. " +
			"A point's peer is a bare round trip between two processes, and both are without their start-up.",
		Columns: table.Columns("Task", "Through reprise", "Peer", "Ratio", "Target"),
	}
	script, err := filepath.Abs(filepath.Join(b.scripts, "numpy_de.py"))
	if err != nil {
		return t, err
	}
	function := func(name, more string) string {
		return fmt.Sprintf("{ label = %q, python = %q, interpreter = %q%s }", name, script+":"+name, b.python, more)
	}
	alone := func() (float64, error) { return clock(exec.Command(b.python, script, strconv.Itoa(numpyEvaluations))) }
	box := fmt.Sprintf(`, variables = [{ name = "x", size = %d, min = 0, max = 1 }]`, dim)
	times, err := interleave(b.rounds,
		b.together(grid{function("minimize", ""), sized("rastrigin", dim), numpyEvaluations, 1}, 1, 1),
		alone,
		b.perPoint(function("one_point", ""), sized("sphere", dim)),
		func() (float64, error) { return bareRoundTrip(exec.Command(b.python, script)) },
		b.perPoint(row("random", ""), function("constant", box)),
	)
	if err != nil {
		return t, err
	}
	add := func(task string, ours, peer series, unit, target float64) {
		ratio := ours.over(peer)
		t.Add(table.Str(task), ours.in(unit), peer.in(unit), ratio.spread(), b.atMost("Python: "+task, ratio, target))
	}
	add("numpy DE, 1.2 million evaluations, s", times[0], times[1], 1, 1.25)
	add("one point from an algorithm, µs", times[2], times[3], 1e-6, 1.5)
	add("one point to a problem, µs", times[4], times[3], 1e-6, 1.5)
	return t, nil
}

func clock(cmd *exec.Cmd) (seconds float64, err error) {
	start := time.Now()
	_, err = output(cmd)
	return time.Since(start).Seconds(), err
}

// perPoint measures the seconds that each evaluation adds to a run of one.
func (b *bench) perPoint(algorithm, problem string) trial {
	return func() (float64, error) {
		short, shortErr := b.together(grid{algorithm, problem, 1, 1}, 1, 1)()
		long, longErr := b.together(grid{algorithm, problem, 1 + roundTrips, 1}, 1, 1)()
		err := errors.Join(shortErr, longErr)
		if err == nil && long <= short {
			err = errors.New("a long run took no longer than a short one: the machine is too busy to measure")
		}
		return (long - short) / roundTrips, err
	}
}

// bareRoundTrip returns the seconds in which a command answers a point with one number.
func bareRoundTrip(cmd *exec.Cmd) (float64, error) {
	theirInput, input, inputErr := os.Pipe()
	replies, theirOutput, outputErr := blockingPipe()
	cmd.Stdin, cmd.Stdout = theirInput, theirOutput
	if err := errors.Join(inputErr, outputErr, cmd.Start(), theirInput.Close(), theirOutput.Close()); err != nil {
		return 0, err
	}
	point, value := make([]byte, 8*dim), make([]byte, 8)
	var start time.Time
	var err error
	for i := 0; i <= roundTrips && err == nil; i++ {
		if i == 1 {
			start = time.Now() // it has started up
		}
		_, err = input.Write(point)
		if err == nil {
			_, err = io.ReadFull(replies, value)
		}
	}
	seconds := time.Since(start).Seconds() / roundTrips
	return seconds, errors.Join(err, input.Close(), replies.Close(), cmd.Wait())
}

// blockingPipe is quicker than os.Pipe, which goes through Go's poller.
func blockingPipe() (reader, writer *os.File, err error) {
	ends := make([]int, 2)
	if err := syscall.Pipe(ends); err != nil {
		return nil, nil, err
	}
	syscall.CloseOnExec(ends[0])
	syscall.CloseOnExec(ends[1])
	return os.NewFile(uintptr(ends[0]), "replies"), os.NewFile(uintptr(ends[1]), "output"), nil
}
