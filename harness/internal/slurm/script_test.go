package slurm

import (
	"os/exec"
	"strings"
	"testing"
)

func TestAShellReadsQuotedWordsBack(t *testing.T) {
	words := []string{"", "plain/é", "a b", "it's", `"$HOME" \ ` + "`id`", "line\n#SBATCH --hold", "*", "~", "#", "a;b&c|d>e"}
	output, err := exec.Command("sh", "-c", `printf '%s\0' `+quote(words...)).Output()
	if want := strings.Join(words, "\x00") + "\x00"; err != nil || string(output) != want {
		t.Errorf("the shell read %q (%v), want %q", output, err, want)
	}
}

func TestAnExperimentsNameCannotAddADirective(t *testing.T) {
	r := Request{Order: &Order{Name: "x\n#SBATCH --hold", Tasks: 1}}
	if script := r.tasks("/folder").script; !strings.Contains(script, "\n#SBATCH --job-name=reprise-x-SBATCH---hold\nexec ") {
		t.Error(script)
	}
}
