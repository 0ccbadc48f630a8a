//go:build unix

package command

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
	"unicode/utf8"

	"reprise/results"
)

// eventually reports whether holds comes true in a time that allows for a busy machine.
func eventually(holds func() bool) bool {
	for deadline := time.Now().Add(20 * time.Second); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		if holds() {
			return true
		}
	}
	return false
}

// dead counts a zombie too: in a container there may be no one to collect an orphan.
func dead(id int) bool {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/stat", id))
	return errors.Is(syscall.Kill(id, 0), syscall.ESRCH) || bytes.Contains(status, []byte(") Z "))
}

func checkFamilyIsGone(t *testing.T, c Command) {
	t.Helper()
	var child, grandchild int
	ids, _ := os.ReadFile(filepath.Join(c.Dir, "ids"))
	if _, err := fmt.Sscan(string(ids), &child, &grandchild); err != nil {
		t.Fatal(err)
	}
	if !dead(child) {
		t.Error("the command outlived its run")
	}
	if !eventually(func() bool { return dead(grandchild) }) {
		t.Error("the command's child outlived the run")
	}
}

// inBothRoles runs check with a family that misbehaves, as a problem and as an algorithm.
func inBothRoles(t *testing.T, how string, timeout time.Duration, check func(*testing.T, Command, func(context.Context) (results.Outcome, error))) {
	for _, role := range []string{"problem", "algorithm"} {
		t.Run(how+"/"+role, func(t *testing.T) {
			t.Parallel()
			c := actor(t, "family", how)
			c.Timeout = timeout
			check(t, c, func(ctx context.Context) (results.Outcome, error) {
				if role == "problem" {
					return solve(ctx, sampler{}, asProblem(c))
				}
				return solve(ctx, Algorithm{Command: c}, plane)
			})
			checkFamilyIsGone(t, c)
		})
	}
}

func TestMisbehaviourFailsTheRunAndLeavesNoProcess(t *testing.T) {
	for _, c := range []struct {
		how, want string
		timeout   time.Duration
	}{
		{"crash", "exit status 3", DefaultTimeout},
		{"garble", `it wrote "Starting solver...": that is not a JSON object`, DefaultTimeout},
		{"flood", "a line of more than", DefaultTimeout},
		{"hang", "no reply within the timeout of 2s", 2 * time.Second},
	} {
		inBothRoles(t, c.how, c.timeout, func(t *testing.T, _ Command, run func(context.Context) (results.Outcome, error)) {
			outcome, err := run(t.Context())
			failure := outcome.Failure
			if err != nil || !strings.Contains(failure, c.want) || !strings.HasSuffix(failure, "chatter\n[31mlast \ufffdwords") {
				t.Errorf("got %q, %v; want %q and the end of standard error", failure, err, c.want)
			}
			if len(failure) > 1000 || !utf8.ValidString(failure) {
				t.Errorf("the failure is not a short text: %q", failure)
			}
		})
	}
}

func TestCommandThatStaysAfterItsRunIsEnded(t *testing.T) {
	inBothRoles(t, "linger", 2*time.Second, func(t *testing.T, _ Command, run func(context.Context) (results.Outcome, error)) {
		if outcome, err := run(t.Context()); err != nil || outcome.Failure != "" || outcome.Evaluations != 3 {
			t.Errorf("got %d evaluations, %q, %v", outcome.Evaluations, outcome.Failure, err)
		}
	})
}

func TestKillingRepriseLeavesNoProcess(t *testing.T) {
	c := actor(t, "harness", "")
	harness := exec.Command(c.Args[0], c.Args[1:]...)
	harness.Dir = c.Dir
	if err := harness.Start(); err != nil {
		t.Fatal(err)
	}
	eventually(func() bool { return c.IsFile("ids") })
	_ = harness.Process.Kill()
	_ = harness.Wait()
	var child, grandchild int
	ids, _ := os.ReadFile(filepath.Join(c.Dir, "ids"))
	if _, err := fmt.Sscan(string(ids), &child, &grandchild); err != nil || !eventually(func() bool { return dead(child) && dead(grandchild) }) {
		t.Errorf("the processes %q outlived reprise: %v", ids, err)
	}
}

func TestInterruptLeavesNoProcess(t *testing.T) {
	inBothRoles(t, "hang", time.Hour, func(t *testing.T, c Command, run func(context.Context) (results.Outcome, error)) {
		ctx, interrupt := context.WithCancel(t.Context())
		go func() {
			eventually(func() bool { return c.IsFile("ids") })
			interrupt()
		}()
		start := time.Now()
		if _, err := run(ctx); !errors.Is(err, context.Canceled) || time.Since(start) > 50*time.Second {
			t.Errorf("got %v after %v; the command sleeps for a minute", err, time.Since(start))
		}
	})
}
