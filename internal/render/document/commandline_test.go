package document

import (
	"os/exec"
	"strings"
	"testing"
)

func TestAShellReadsQuotedWordsBack(t *testing.T) {
	words := []string{"", "plain/é", "a b", "it's", `"$HOME" \ ` + "`id`", "line\n#SBATCH --hold", "--time=1:00", "=ls", "*", "~", "#", "a;b&c|d>e"}
	output, err := exec.Command("sh", "-c", `printf '%s\0' `+CommandLine(words...)).Output()
	if want := strings.Join(words, "\x00") + "\x00"; err != nil || string(output) != want {
		t.Errorf("the shell read %q (%v), want %q", output, err, want)
	}
}
