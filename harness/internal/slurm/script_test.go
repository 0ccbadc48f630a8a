package slurm

import (
	"strings"
	"testing"
)

func TestAnExperimentsNameCannotAddADirective(t *testing.T) {
	r := Request{Order: &Order{Name: "x\n#SBATCH --hold", Tasks: 1}}
	if script := r.tasks("/folder").script; !strings.Contains(script, "\n#SBATCH --job-name=reprise-x-SBATCH---hold\nexec ") {
		t.Error(script)
	}
}
