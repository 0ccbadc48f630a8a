package command

import "syscall"

// dieWithParent covers the command itself, before it has a guard or if it can have none.
func dieWithParent(attributes *syscall.SysProcAttr) { attributes.Pdeathsig = syscall.SIGKILL }
