package slurm

import (
	"slices"
	"strings"
	"testing"
)

func TestAnExperimentsNameCannotAddADirective(t *testing.T) {
	r := Request{Order: &Order{Name: "x\n#SBATCH --hold", Tasks: 1}}
	if script := r.tasks("/folder").script; !strings.Contains(script, "\n#SBATCH --job-name=reprise-x-SBATCH---hold\nexec ") {
		t.Error(script)
	}
}

func TestTheGuardReadsOptionsAsSbatchDoes(t *testing.T) {
	for option, refused := range map[string]bool{
		"--arr=1-5": true, "-vW": true, "-Ha1-5": true, "--chd=/": true, "--test": true,
		"--wait-all-nodes=1": false, "-Jwait-a-While": false, "-vpWide": false, "--account=a": false,
	} {
		if err := (&Request{Options: []string{option}}).Check(); (err != nil) != refused {
			t.Errorf("%s: got %v", option, err)
		}
	}
}

func TestTheMergeJobAsksForNoCPUsBesideThoseOfAGPU(t *testing.T) {
	for option, oneCPU := range map[string]bool{"--cpus-per-gpu=4": false, "--cpus-per-task=4": true} {
		r := Request{Options: []string{option}}
		if options := r.merge("/folder", "1").options; slices.Contains(options, "--cpus-per-task=1") != oneCPU {
			t.Errorf("got %q", options)
		}
	}
}
