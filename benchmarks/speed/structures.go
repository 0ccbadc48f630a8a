package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"golang.org/x/sys/cpu"

	"reprise/internal/render/table"
	"reprise/internal/structures"
	"reprise/problems"
)

func (b *bench) structures() (table.Table, error) {
	t := table.Table{
		Title:   "Structures",
		Caption: "Microseconds for one whole evaluation of ours, with DE's step, and for dpbsv to factor and solve. The ratio is ours over dpbsv's.",
		Columns: table.Columns("Structure", "Unknowns", "Half-bandwidth", "Kernel", "Ours", "dpbsv", "Ratio", "Target"),
	}
	for _, s := range []struct {
		name   string
		runs   int
		target float64 // the greatest ratio; 0 for none
	}{{"tower582", 4, 1}, {"dome120", 16, 0}, {"frame24", 10, 0}} {
		matrix := filepath.Join(b.dir, s.name+".npy")
		unknowns, halfBandwidth, err := b.writeMatrix(s.name, matrix)
		if err != nil {
			return t, err
		}
		kernels := openBLASKernels()
		trials := []trial{b.ours(grid{row("de", ""), row(s.name, ""), 5000, s.runs})}
		for i := range kernels {
			trials = append(trials, b.dpbsv(matrix, &kernels[i]))
		}
		times, err := interleave(b.rounds, trials...)
		if err != nil {
			return t, err
		}
		theirs, fastest := least(times[1:])
		ratio := times[0].over(theirs)
		cells := []table.Cell{
			table.Str(s.name), table.Int(unknowns), table.Int(halfBandwidth), table.Str(kernels[fastest]),
			times[0].in(1e-6), theirs.in(1e-6), ratio.spread(),
		}
		if s.target > 0 {
			cells = append(cells, b.atMost(s.name+" beside dpbsv", ratio, s.target))
		}
		t.Add(cells...)
	}
	return t, nil
}

// openBLASKernels lists those worth trying on this CPU. The empty name leaves the
// choice to OpenBLAS, which falls back to a slow kernel on a CPU newer than itself.
func openBLASKernels() []string {
	kernels := []string{""}
	if cpu.X86.HasAVX2 && cpu.X86.HasFMA {
		kernels = append(kernels, "Haswell", "Zen")
	}
	if cpu.X86.HasAVX512VL {
		kernels = append(kernels, "SkylakeX")
	}
	return kernels
}

func (b *bench) dpbsvScript(arguments ...string) *exec.Cmd {
	return exec.Command(b.python, append([]string{filepath.Join(b.scripts, "dpbsv.py")}, arguments...)...)
}

// dpbsv measures seconds per solve, and sets kernel to the one that OpenBLAS used.
func (b *bench) dpbsv(matrix string, kernel *string) trial {
	environment := os.Environ()
	if *kernel != "" {
		environment = append(environment, "OPENBLAS_CORETYPE="+*kernel)
	}
	return func() (seconds float64, err error) {
		cmd := b.dpbsvScript("time", matrix)
		cmd.Env = environment
		err = scan(cmd, &seconds, kernel)
		return seconds, err
	}
}

// writeMatrix saves the stiffness matrix of the structure's heaviest design, renumbered
// for a narrow band.
func (b *bench) writeMatrix(name, file string) (unknowns, halfBandwidth int, err error) {
	definition, err := problems.Lookup(name)
	if err != nil {
		return 0, 0, err
	}
	problem, err := definition.Build(0, nil)
	if err != nil {
		return 0, 0, err
	}
	structure, ok := problem.Detail.(*structures.Structure)
	if !ok {
		return 0, 0, fmt.Errorf("%s is not a structure", name)
	}
	var x []float64
	for i := range problem.Variables {
		_, upper := problem.Variables[i].Range()
		x = append(x, problem.Variables[i].At(upper))
	}
	analyzer := structure.NewAnalyzer()
	analyzer.Evaluate(x)
	band, err := json.Marshal(analyzer.Band())
	if err == nil {
		err = os.WriteFile(file+".json", band, 0o600)
	}
	if err == nil {
		err = scan(b.dpbsvScript("narrow", file+".json", file), &unknowns, &halfBandwidth)
	}
	return unknowns, halfBandwidth, err
}
