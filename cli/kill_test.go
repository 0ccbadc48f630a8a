//go:build unix && long

package cli_test

import (
	"math/rand/v2"
	"os"
	"testing"
	"time"

	"reprise/internal/store"
)

func TestSIGKILLAtFiftyMoments(t *testing.T) {
	const runs = 6000
	l := newLab(t, runs/4, 200)
	start := time.Now()
	l.run(runAll + " --db unbroken.db")
	span := time.Since(start)
	unbroken := l.run("export --db unbroken.db")

	moments := rand.New(rand.NewPCG(9, 50))
	midway := 0
	for kills := 0; kills < 50; {
		l.must(store.Remove(l.path("reprise.db")))
		p := l.start(runAll)
		time.Sleep(time.Duration(moments.Float64() * float64(span)))
		_ = p.Process.Kill()
		if p.Wait() == nil {
			span = span * 9 / 10 // it had ended, so this was no kill
			continue
		}
		kills++
		if _, err := os.Stat(l.path("reprise.db")); err != nil {
			l.must(os.WriteFile(l.path("reprise.db"), nil, 0o644)) // killed before it began
		}
		if n := l.stored(); n > 0 && n < runs {
			midway++
		}
		l.checkResume(unbroken)
	}
	t.Logf("%d of the 50 kills left a part of the runs", midway)
	if midway < 10 {
		t.Error("that is too few to show much")
	}
}
