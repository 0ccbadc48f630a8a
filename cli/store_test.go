//go:build unix

package cli_test

import (
	"database/sql"
	"os"
	"os/exec"
	"runtime"
	"strings"
	"testing"
	"time"
)

func (l *lab) alter(statements string) {
	l.Helper()
	db, err := sql.Open("sqlite3", l.path("reprise.db"))
	l.must(err)
	_, err = db.Exec(statements)
	l.must(err)
	l.must(db.Close())
}

func (l *lab) copyStore(from string) {
	l.Helper()
	l.must(os.WriteFile(l.path("reprise.db"), []byte(readFile(l.T, from)), 0o644))
}

func (l *lab) format() (version int) {
	l.Helper()
	l.must(l.query("PRAGMA user_version", &version))
	return version
}

func TestAChangedDigitStopsEveryReaderUntilTheRunIsMadeAgain(t *testing.T) {
	l := newLab(t, 3, 50)
	l.run(runAll)
	sound := l.run("export")
	l.run("merge reprise.db --db sound.db")
	l.alter("UPDATE results SET best = best + 1 WHERE cell = 1 AND seed = 2")
	for _, line := range []string{"export", "export --traces", "report study", "compare reprise.db", "merge sound.db", "merge sound.db reprise.db --db new.db"} {
		l.start(line).ends(2, "reprise.db: the store is damaged: de on rastrigin (D=10) in study, seed 2, has changed")
	}
	l.start("verify").ends(1, "1 of the stored runs did not come out the same")
	const advice = "DELETE FROM results WHERE cell = 1 AND seed = 2"
	l.start("export").ends(2, advice)
	l.alter(advice)
	l.checkResume(sound)
}

func TestAStoreOfFormat1IsReadAsItIsAndMigratedToWrite(t *testing.T) {
	l := newLab(t, 1, 20)
	l.copyStore("testdata/format1/store.db")
	before := l.run("export format1 --times")
	l.dropPrivileges()
	l.must(os.Chmod(l.path("reprise.db"), 0o444))
	if l.run("export format1 --times") != before || !strings.HasSuffix(before, ",\n") {
		t.Errorf("read-only, it reads differently, or its runs have times:\n%s", before)
	}
	l.must(os.Chmod(l.path("reprise.db"), 0o666))
	if l.format() != 1 {
		t.Error("reading migrated it")
	}
	l.run(runAll)
	if l.format() != 2 || l.run("export format1 --times") != before {
		t.Error("writing did not migrate it whole")
	}
	l.run("verify --all --strict")
}

func TestAMigrationSurvivesSIGKILL(t *testing.T) {
	l := newLab(t, 1, 20)
	l.copyStore("testdata/format1/store.db")
	l.alter(`WITH RECURSIVE n(i) AS (SELECT 10 UNION ALL SELECT i + 1 FROM n WHERE i < 60000)
		INSERT INTO results SELECT cell, i, build, failure, evaluations, iterations, evaluations_to_success, evaluations_to_best,
			best, violation, fingerprint, x, trace FROM results, n WHERE cell = 1 AND seed = 1;
		UPDATE seeds SET last = 60000 WHERE first = 7`)
	const export = "export --revision d8c6523308e0"
	before := l.run(export) + l.run("export format1")

	p := l.start(runAll)
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(time.Millisecond) {
		if log, err := os.Stat(l.path("reprise.db-wal")); err == nil && log.Size() > 1<<20 {
			break // changed pages are on the disk, and many more are to come
		}
	}
	l.must(p.Process.Kill())
	_ = p.Wait()
	l.checkIntegrity()
	if l.format() != 1 || l.run(export)+l.run("export format1") != before {
		t.Fatal("the store is not as it was")
	}
	l.run(runAll)
	if l.format() != 2 || l.run(export)+l.run("export format1") != before || strings.Count(before, "\n") < 59000 {
		t.Error("the second migration was not whole")
	}
}

func TestTheDocumentedQueryInAReadOnlyFolder(t *testing.T) {
	if _, err := exec.LookPath("sqlite3"); err != nil && os.Getenv("CI") == "" {
		t.Skip("there is no sqlite3")
	}
	l := newLab(t, 2, 50)
	l.dropPrivileges()
	l.run(runAll)
	l.must(os.Chmod(l.dir, 0o555))
	defer func() { l.must(os.Chmod(l.dir, 0o755)) }()
	cmd := exec.Command("sqlite3", "reprise.db", "SELECT algorithm, problem, dim, avg(best) FROM runs WHERE feasible AND status = 'ok' GROUP BY 1, 2, 3")
	cmd.Dir = l.dir
	if l.adapt != nil {
		program := cmd.Path
		l.adapt(cmd)
		cmd.Path = program
	}
	if out, err := cmd.CombinedOutput(); err != nil || strings.Count(string(out), "|10|") != 4 {
		t.Errorf("got %s, %v", out, err)
	}
}

// A library that makes one call of the C library fail stands in for the file system.
func TestAFileSystemWithoutLocksOrMmap(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("it needs LD_PRELOAD")
	}
	const locks = `int fcntl64(int fd, int command, long argument) {
		if (command == F_SETLK || command == F_GETLK) { errno = CAUSE; return -1; }
		return syscall(SYS_fcntl, fd, command, argument);
	}`
	const mmap = `long mmap64(long at, long size, int protection, int flags, int fd, long offset) {
		if (fd >= 0) { errno = CAUSE; return -1; }
		return syscall(SYS_mmap, at, size, protection, flags, fd, offset);
	}`
	const headers = "#include <errno.h>\n#include <linux/fcntl.h>\n#include <sys/syscall.h>\nlong syscall(long, ...);\n"
	l := newLab(t, 2, 50)
	l.run(runAll + " --db sound.db")
	sound := l.run("export --db sound.db")
	for _, c := range []struct{ code, cause, message string }{
		{locks, "ENOLCK", "no working file locks"}, {locks, "ENOSYS", "no working file locks"}, {mmap, "ENODEV", "cannot map files"},
	} {
		cc := exec.Command("cc", "-shared", "-fPIC", "-DCAUSE="+c.cause, "-o", l.path("fault.so"), "-x", "c", "-")
		cc.Stdin, cc.Stderr = strings.NewReader(headers+c.code), os.Stderr
		l.must(cc.Run())
		l.adapt = func(cmd *exec.Cmd) { cmd.Env = append(os.Environ(), "LD_PRELOAD="+l.path("fault.so")) }
		l.start(runAll+" --db "+c.cause+".db").ends(2, c.message)
		if l.run("export --db sound.db") != sound {
			t.Errorf("with %s, a store reads differently", c.cause)
		}
	}
}
