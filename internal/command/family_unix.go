//go:build unix

package command

import (
	"os"
	"os/exec"
	"syscall"
)

// startFamily starts cmd in a process group of its own, and returns a function that
// kills the group. A descendant escapes only by leaving the group, as a daemon does.
func startFamily(cmd *exec.Cmd) (kill func(), err error) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	dieWithParent(cmd.SysProcAttr)
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	group := cmd.Process.Pid
	release := guard(group)
	return func() {
		_ = syscall.Kill(-group, syscall.SIGKILL)
		_ = cmd.Process.Kill() // in case it has joined another group
		release()
	}, nil
}

// guard covers the one end that reprise cannot handle: being killed outright. It adds to
// the group a shell that kills it when a pipe from reprise closes. Where there is no
// shell, the group goes unguarded.
func guard(group int) (release func()) {
	theirs, ours, err := os.Pipe()
	if err != nil {
		return func() {}
	}
	defer closeAll(theirs)
	shell := exec.Command("/bin/sh", "-c", "trap '' HUP INT TERM; read -r line; kill -s KILL 0")
	shell.Stdin, shell.SysProcAttr = theirs, &syscall.SysProcAttr{Setpgid: true, Pgid: group}
	_ = shell.Start() // then Wait returns at once
	return func() {
		closeAll(ours)
		_ = shell.Wait()
	}
}
