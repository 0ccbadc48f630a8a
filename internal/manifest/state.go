package manifest

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"slices"

	"reprise/internal/command"
	"reprise/internal/input/tomlfile"
)

// A State is what a manifest says of whether an outside problem's answers depend on earlier calls.
type State int

// The states.
const (
	UnknownState State = iota
	Stateless
	Stateful
)

// outside is what only an outside problem has. It does not shape a run.
type outside struct {
	State State
	dir   string
}

func readState(stateless tomlfile.Value) State {
	switch {
	case !stateless.Present():
		return UnknownState
	case stateless.Bool():
		return Stateless
	}
	return Stateful
}

// WatchFiles returns a quick check that an outside problem's files are those in its settings,
// and have not been written to since this call.
func (p *Problem) WatchFiles() (check func() error) {
	_, digests := commandOf(p.Settings.Definition)
	folder, names := command.Command{Dir: p.dir}, slices.Sorted(maps.Keys(digests))
	states := map[string]fs.FileInfo{}
	for _, name := range names {
		state, _ := os.Stat(folder.Path(name))
		if digest, _ := folder.Digest(name); digest == digests[name] {
			states[name] = state
		}
	}
	return func() error {
		for _, name := range names {
			if !folder.Unchanged(name, states[name]) {
				return fmt.Errorf("%s has changed since the job began", name)
			}
		}
		return nil
	}
}
