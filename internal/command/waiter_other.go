//go:build !linux

package command

import "os"

// A waiter reads a client's pipe. Only on Linux does it spin.
type waiter struct{ *os.File }

func newWaiter(file *os.File) *waiter { return &waiter{file} }

func (*waiter) maySpin() bool { return false }
