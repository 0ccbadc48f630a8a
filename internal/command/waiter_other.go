//go:build !linux

package command

import "os"

// A waiter reads a client's pipe. Only on Linux does it spin.
type waiter struct{ *os.File }

func framePipe() (reader, writer *os.File, err error) { return os.Pipe() }

func newWaiter(file *os.File) *waiter { return &waiter{file} }

func (*waiter) maySpin() bool { return false }
