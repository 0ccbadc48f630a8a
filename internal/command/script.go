package command

import (
	"context"
	"fmt"
	"os"
	"slices"
	"sync"
	"sync/atomic"

	"reprise/clients"
)

// conversations counts the runs that are talking to a client.
var conversations atomic.Int64

// An Inventory is all the code that a script's runs can depend on.
type Inventory struct {
	// Files has the digests of the user's files, by their paths from the manifest's folder.
	Files map[string]string `json:"files"`
	// Versions has those of the interpreter and its packages.
	Versions map[string]string `json:"versions"`
}

// A Script is a user's function, which one of reprise's clients runs.
type Script struct {
	// Command has the interpreter, without the arguments that start the client.
	Command Command
	File    string
	// Function is empty in a language that has one to a file.
	Function string
	// Files are others that the manifest lists.
	Files []string
}

// String returns the script as a manifest names it.
func (s Script) String() string {
	if s.Function == "" {
		return s.File
	}
	return s.File + ":" + s.Function
}

// start runs the interpreter with some more arguments.
func (s Script) start(ctx context.Context, how launch, args ...string) (*wire, error) {
	c := s.Command
	c.Args = slices.Concat(c.Args, args)
	how.name, how.pipe = s.String(), framePipe
	p, err := c.launch(ctx, how)
	if err != nil {
		return nil, fmt.Errorf("%w; install it, or name another with `interpreter` in the manifest", err)
	}
	return newWire(p), nil
}

func clientSource(name string) string {
	source, err := clients.Files.ReadFile(name)
	if err != nil {
		panic(err) // it is embedded
	}
	return string(source)
}

// oneThread keeps numerical libraries from splitting a sum by the number of CPUs, which
// would change its rounding. The workers use the CPUs already.
func oneThread() (env []string) {
	for _, name := range []string{"OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"} {
		if os.Getenv(name) == "" {
			env = append(env, name+"=1")
		}
	}
	return env
}

// A surveyed value is found once, by the first to need it.
type surveyed[T any] struct {
	once  sync.Once
	value T
	err   error
}

func (s *surveyed[T]) get(ctx context.Context, survey func(context.Context) (T, error)) (T, error) {
	s.once.Do(func() { s.value, s.err = survey(ctx) })
	return s.value, s.err
}
