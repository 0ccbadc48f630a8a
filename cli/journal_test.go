//go:build unix

package cli_test

import (
	"bytes"
	"fmt"
	"os"
	"testing"
	"time"

	"reprise/clients/clientstest"
)

func TestJournalScripts(t *testing.T) { runScripts(t, "testdata/journal") }

const slowCommand = `while read -r line; do
	echo >> calls; sleep 0.01
	echo "{\"objective\": $(echo "$line" | cksum | cut -d' ' -f1), \"constraints\": [$((${#line} % 2)), -1]}"
done`

const slowPython = `import time
def cost(x):
    with open("calls", "a") as calls:
        calls.write("\n")
    time.sleep(0.01)
    return float(x @ x), [0.5 - x[0], -1]`

func TestAKilledSimulatorLosesNothing(t *testing.T) {
	clientstest.NeedPython(t, "numpy")
	const workers, evaluations = 2, 3 * 24
	for name, c := range map[string]struct {
		row   string
		extra int // evaluations begun for each kill and worker
	}{
		"command":         {`command = ["sh", "sim.sh"], stateless = true`, 1},
		"python":          {`python = "sim.py:cost", stateless = true`, 1},
		"command, tested": {`command = ["sh", "sim.sh"]`, 2}, // the one that was cut off, and the test
	} {
		t.Run(name, func(t *testing.T) {
			l := newLab(t, 0, 0)
			l.must(os.WriteFile(l.path("sim.sh"), []byte(slowCommand), 0o644))
			l.must(os.WriteFile(l.path("sim.py"), []byte(slowPython), 0o644))
			l.must(os.WriteFile(l.path("study.toml"), fmt.Appendf(nil, `seeds = 3
budget = { evaluations = 24 }
algorithms = [{ name = "de", params = { population = 6 } }]
problems = [{ %s, variables = [{ name = "x", size = 2, min = 0, max = 1 }] }]`, c.row), 0o644))
			job := fmt.Sprintf("%s --allow-commands --workers %d", runAll, workers)
			kills := 0
			for ; l.calls() < evaluations-10; kills++ {
				p := l.start(job)
				l.awaitCalls(l.calls() + 9)
				_ = p.Process.Kill()
				_ = p.Wait()
			}
			l.run(job)
			if calls := l.calls(); kills < 3 || calls > evaluations+c.extra*kills*workers {
				t.Errorf("%d kills on %d workers made %d calls of %d", kills, workers, calls, evaluations)
			}
			if _, err := os.Stat(l.path("reprise.db.evaluations")); err == nil {
				t.Error("the journals are still there")
			}
			before := l.calls()
			l.run("verify --strict --allow-commands") // which compares each fingerprint with an unbroken run's
			if calls := l.calls() - before; calls != evaluations {
				t.Errorf("verify made %d calls, want %d", calls, evaluations)
			}
		})
	}
}

func (l *lab) calls() int {
	log, _ := os.ReadFile(l.path("calls"))
	return bytes.Count(log, []byte("\n"))
}

func (l *lab) awaitCalls(calls int) {
	for deadline := time.Now().Add(time.Minute); l.calls() < calls; time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			l.Fatalf("the simulator had %d calls after a minute, not %d", l.calls(), calls)
		}
	}
}
