//go:build unix

package document

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
)

// lockFolder makes writers in one folder take turns, where the file system has
// locks. The lock ends with the returned function, or with the process.
func lockFolder(dir string) (unlock func()) {
	folder, err := os.Open(dir)
	if err != nil {
		return func() {}
	}
	for {
		err := unix.Flock(int(folder.Fd()), unix.LOCK_EX)
		if !errors.Is(err, unix.EINTR) {
			break
		}
	}
	return func() { _ = folder.Close() }
}
