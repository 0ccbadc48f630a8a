//go:build !unix

package main

import "time"

// cpuSeconds falls back on the wall clock.
func cpuSeconds() float64 { return float64(time.Now().UnixMicro()) / 1e6 }
