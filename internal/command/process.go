package command

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// maxLine is the limit on one message from a command.
	maxLine = 4 << 20
	// grace is how long a command has to exit by itself once it is no longer needed.
	grace = 3 * time.Second
	// drain is the longest wait for the last of a dead command's standard error.
	drain = time.Second
)

// errFinished is what exchange returns when the command has exited with status 0.
var errFinished = errors.New("it exited without a reply")

// A process is a running Command. One goroutine uses it, and must call close.
type process struct {
	command               Command
	name                  string   // for messages
	stdin, stdout, stderr *os.File // our ends of the pipes
	lines                 *bufio.Scanner
	errorTail             tail

	killFamily      func() // ends the process and its descendants
	exited, drained chan struct{}
	exitError       error // set before exited is closed

	watchdog     *time.Timer
	timedOut     atomic.Bool
	stopWatching func() bool
}

// A launch says how to start a command.
type launch struct {
	name string
	// pipe makes the pipe for what it answers.
	pipe func() (reader, writer *os.File, err error)
	// env is added to the environment.
	env []string
	// apart moves the conversation to descriptors 3 and 4, and standard output to standard error.
	apart bool
}

// start runs c with env added to the environment, until ctx is cancelled at the latest.
func (c Command) start(ctx context.Context, env ...string) (*process, error) {
	return c.launch(ctx, launch{name: c.String(), pipe: os.Pipe, env: env})
}

func (c Command) launch(ctx context.Context, how launch) (*process, error) {
	p := &process{command: c, name: how.name, exited: make(chan struct{}), drained: make(chan struct{})}
	cmd := exec.Command(c.Args[0], c.Args[1:]...)
	cmd.Dir = c.Dir
	// Python holds back what it prints to a pipe, which would look like a hang.
	cmd.Env = append(append(cmd.Environ(), "PYTHONUNBUFFERED=1"), how.env...)

	// The pipes are ours, not cmd's: its Wait would close them under a pending read,
	// or wait for a descendant that holds them open.
	childIn, stdin, errIn := os.Pipe()
	stdout, childOut, errOut := how.pipe()
	stderr, childErr, errErr := os.Pipe()
	defer closeAll(childIn, childOut, childErr)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = childIn, childOut, childErr
	if how.apart {
		cmd.Stdin, cmd.Stdout, cmd.ExtraFiles = nil, childErr, []*os.File{childIn, childOut}
	}
	p.stdin, p.stdout, p.stderr = stdin, stdout, stderr

	err := errors.Join(errIn, errOut, errErr)
	if err == nil {
		started := make(chan error)
		go p.supervise(cmd, started)
		err = <-started
	}
	if err != nil {
		closeAll(stdin, stdout, stderr)
		return nil, fmt.Errorf("command %q could not start: %w", c.Args[0], err)
	}

	go func() {
		defer close(p.drained)
		_, _ = io.Copy(&p.errorTail, stderr)
	}()
	p.lines = bufio.NewScanner(stdout)
	p.lines.Buffer(nil, maxLine)
	p.watchdog = time.AfterFunc(c.Timeout, func() {
		p.timedOut.Store(true)
		p.abort()
	})
	p.watchdog.Stop() // it runs only while the command owes a line
	p.stopWatching = context.AfterFunc(ctx, p.abort)
	return p, nil
}

// supervise starts cmd, waits for it, and then ends whatever it left behind.
func (p *process) supervise(cmd *exec.Cmd, started chan<- error) {
	// On Linux the process dies with the thread that started it, so keep that thread.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	kill, err := startFamily(cmd)
	p.killFamily = sync.OnceFunc(kill)
	started <- err
	if err != nil {
		return
	}
	p.exitError = cmd.Wait()
	p.killFamily()
	close(p.exited)
}

// abort ends the process now, and wakes a pending exchange. Any goroutine may call it.
func (p *process) abort() {
	p.killFamily()
	closeAll(p.stdin, p.stdout)
}

// exchange writes one line and returns the next that is not blank, which is good
// until the next call.
func (p *process) exchange(line []byte) ([]byte, error) {
	p.watchdog.Reset(p.command.Timeout)
	defer p.watchdog.Stop()
	// A command may be done before it reads our line. Its exit status tells.
	_, _ = p.stdin.Write(line)
	for p.lines.Scan() {
		// Some Windows programs begin their output with a byte-order mark.
		if reply := bytes.TrimSpace(bytes.TrimPrefix(p.lines.Bytes(), []byte("\ufeff"))); len(reply) > 0 && !p.timedOut.Load() {
			return reply, nil
		}
	}
	if errors.Is(p.lines.Err(), bufio.ErrTooLong) {
		return nil, fmt.Errorf("it wrote a line of more than %d MB", maxLine>>20)
	}
	return nil, p.silence("does it flush each line?")
}

// silence says why the output has ended, with some advice for a timeout.
func (p *process) silence(advice string) error {
	<-p.exited // or the watchdog sees to it
	switch {
	case p.timedOut.Load():
		return fmt.Errorf("it gave no reply within the timeout of %v; %s", p.command.Timeout, advice)
	case p.exitError != nil:
		return fmt.Errorf("it ended with %w", p.exitError)
	}
	return errFinished
}

// fail ends the process, and returns cause with the end of its standard error.
func (p *process) fail(cause error) error {
	p.abort()
	p.awaitEnd()
	err := fmt.Errorf("command %q failed: %w", p.name, cause)
	if text := p.errorTail.String(); text != "" {
		return fmt.Errorf("%w\nits standard error ends:\n%s", err, text)
	}
	return err
}

// close writes a last line, which may be empty, and gives the process a moment to
// exit. The run has its result by now, so how the process ends no longer matters.
func (p *process) close(line []byte) {
	p.watchdog.Reset(min(grace, p.command.Timeout))
	_, _ = p.stdin.Write(line)
	closeAll(p.stdin)
	// Whatever it still prints must not fill the pipe and hold it up.
	_, _ = io.Copy(io.Discard, p.stdout)
	p.awaitEnd()
	p.watchdog.Stop()
	p.stopWatching()
	closeAll(p.stdout)
}

// end is close without the moment's grace.
func (p *process) end() {
	p.abort()
	p.close(nil)
}

func (p *process) awaitEnd() {
	<-p.exited
	select {
	case <-p.drained:
	case <-time.After(drain):
	}
	closeAll(p.stderr)
}

// closeAll accepts files that are nil or closed already.
func closeAll(files ...*os.File) {
	for _, f := range files {
		_ = f.Close()
	}
}
