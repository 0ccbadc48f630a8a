//go:build unix && !linux

package command

import "syscall"

// dieWithParent does nothing here. The guard does its work.
func dieWithParent(*syscall.SysProcAttr) {}
