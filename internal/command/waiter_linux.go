package command

import (
	"os"
	"runtime"
	"syscall"
	"time"
	"unsafe"
)

const (
	// longestSpin covers a numpy optimiser's work on one population.
	longestSpin = 500 * time.Microsecond
	longestRest = 1024
)

// A waiter reads a client's pipe. Waking a sleeping process costs more than evaluating a
// population, so it first polls for a moment, if both ends can have a CPU. Each miss, as on
// a crowded machine or with a slow client, doubles the number of reads that go without.
type waiter struct {
	file           *os.File
	descriptor     int32
	cpus           int64
	rest, nextRest int
}

// framePipe returns a pipe whose reads block in the kernel. With os.Pipe, each frame would
// also wake a thread in Go's poller.
func framePipe() (reader, writer *os.File, err error) {
	var ends [2]int
	if err := syscall.Pipe2(ends[:], syscall.O_CLOEXEC); err != nil {
		return nil, nil, err
	}
	return os.NewFile(uintptr(ends[0]), "|0"), os.NewFile(uintptr(ends[1]), "|1"), nil
}

func newWaiter(file *os.File) *waiter {
	return &waiter{file: file, descriptor: int32(file.Fd()), cpus: int64(runtime.GOMAXPROCS(0))}
}

func (w *waiter) maySpin() bool { return 2*conversations.Load() <= w.cpus }

func (w *waiter) Read(buffer []byte) (int, error) {
	switch {
	case !w.maySpin():
	case w.rest > 0:
		w.rest--
	case w.spin():
		w.nextRest /= 2
	default:
		w.nextRest = min(2*w.nextRest+1, longestRest)
		w.rest = w.nextRest
	}
	return w.file.Read(buffer)
}

// spin reports whether there is something to read in time.
func (w *waiter) spin() bool {
	const readable = 1 // POLLIN
	request := struct {
		descriptor    int32
		wanted, found int16
	}{descriptor: w.descriptor, wanted: readable}
	for start := time.Now(); time.Since(start) < longestSpin; {
		var noWait syscall.Timespec
		_, _, _ = syscall.RawSyscall6(syscall.SYS_PPOLL, uintptr(unsafe.Pointer(&request)), 1, uintptr(unsafe.Pointer(&noWait)), 0, 0, 0)
		if request.found != 0 {
			return true
		}
	}
	return false
}
