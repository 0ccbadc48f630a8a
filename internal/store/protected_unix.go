//go:build unix

package store

import (
	"errors"
	"io/fs"

	"golang.org/x/sys/unix"
)

// isProtected reports whether a file is there and may not be written. SQLite would leave
// a log beside it with the same permissions, which then keeps out every later writer.
// The file is not opened to find out, since closing it would drop this process's locks.
func isProtected(path string) bool { return errors.Is(unix.Access(path, unix.W_OK), fs.ErrPermission) }
