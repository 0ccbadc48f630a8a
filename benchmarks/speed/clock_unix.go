//go:build unix

package main

import "golang.org/x/sys/unix"

// cpuSeconds reads the clock that C's clock() does.
func cpuSeconds() float64 {
	var now unix.Timespec
	_ = unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &now) // fails only for an unknown clock
	return float64(now.Nano()) / 1e9
}
