package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"os/exec"
	"strconv"

	"reprise/internal/competition"
	"reprise/internal/competition/competitiontest"
	"reprise/internal/render/table"
	"reprise/internal/suitedata"
	"reprise/numeric"
	"reprise/problems"
)

// cec times the bare functions of CEC 2014 beside pagmo's, at the same points.
func (b *bench) cec() (table.Table, error) {
	const target = 5
	t := table.Table{
		Title:   "CEC 2014",
		Caption: fmt.Sprintf("CPU nanoseconds per evaluation at random points, on %d variables. The ratio is pagmo's time over ours.", dim),
		Columns: table.Columns("Function", "Ours", "pagmo", "Ratio", "Target"),
		Notes:   []string{"On the organisers' data. Each function's values add up to pagmo's within 1e-10."},
	}
	invented := suitedata.State(competition.CEC2014) != suitedata.Ready
	if invented {
		t.Notes = []string{"Ours ran on invented data, so the values were not compared; `reprise data fetch cec2014` gets the organisers'."}
		if err := b.inventCECData(); err != nil {
			return t, err
		}
	}
	points := cecPoints(2000)
	ours, theirs := make(series, b.rounds), make(series, b.rounds)
	for _, f := range competition.CEC2014.Functions() {
		var ourSum, theirSum float64
		times, err := interleave(b.rounds, timeCEC(f, points, &ourSum), b.timePagmoCEC(f, len(points), &theirSum))
		if err != nil {
			return t, err
		}
		if !invented && !(math.Abs(ourSum-theirSum) <= 1e-10*theirSum) {
			return t, fmt.Errorf("the values of %s add up to %v, but pagmo's to %v", f.Name(), ourSum, theirSum)
		}
		numeric.Add(ours, ours, times[0])
		numeric.Add(theirs, theirs, times[1])
		t.Add(table.Str(fmt.Sprint("F", f.Number)), times[0].in(1e-9), times[1].in(1e-9), times[1].over(times[0]).spread())
	}
	ratio := theirs.over(ours)
	t.Add(table.Str("Sum"), ours.in(1e-9), theirs.in(1e-9), ratio.spread(), b.atLeast("CEC 2014 beside pagmo", ratio, target))
	return t, nil
}

func (b *bench) inventCECData() (err error) {
	competition.Sums, err = competitiontest.InventIn(b.dir, dim)
	if err != nil {
		return err
	}
	return os.Setenv("REPRISE_DATA", b.dir)
}

// cecPoints returns uniform points from a generator that is as short to write in C++.
func cecPoints(count int) [][]float64 {
	const modulus = 1<<31 - 1
	points, state := numeric.Zeros(count, dim), uint64(1)
	for _, x := range points {
		for i := range x {
			state = state * 48271 % modulus
			x[i] = float64(state)*200/modulus - 100
		}
	}
	return points
}

func timeCEC(f competition.Function, points [][]float64, sum *float64) trial {
	return func() (seconds float64, err error) {
		definition, err := problems.Lookup(f.Name())
		if err != nil {
			return 0, err
		}
		problem, err := definition.Build(dim, nil)
		if err != nil {
			return 0, err
		}
		err = problem.Use(context.Background(), 1, "", func(objective problems.Objective) {
			*sum = 0
			start := cpuSeconds()
			for _, x := range points {
				*sum += objective(x).Objective
			}
			seconds = cpuSeconds() - start
		})
		return seconds / float64(len(points)), err
	}
}

func (b *bench) timePagmoCEC(f competition.Function, points int, sum *float64) trial {
	return func() (seconds float64, err error) {
		err = scan(exec.Command(b.pagmo+"-cec2014", strconv.Itoa(f.Number), strconv.Itoa(dim), strconv.Itoa(points)), &seconds, sum)
		return seconds / float64(points), err
	}
}
