package manifest

import (
	"fmt"
	"maps"
	"slices"

	"reprise/internal/command"
)

// commandOf returns the arguments and file digests in a definition that readCommand made.
func commandOf(definition any) (args []string, digests map[string]string) {
	fields, _ := definition.(map[string]any)
	args, _ = fields["command"].([]string)
	digests, _ = fields["files"].(map[string]string)
	return args, digests
}

// IsCommand reports whether evaluating the problem starts another program.
func (p *Problem) IsCommand() bool {
	args, _ := commandOf(p.Settings.Definition)
	return args != nil
}

// Commands returns the argument lists of the programs that a run of the cell starts.
func (c *Cell) Commands() (commands [][]string) {
	for _, definition := range []any{c.Algorithm.Settings.Definition, c.Problem.Settings.Definition} {
		if args, _ := commandOf(definition); args != nil {
			commands = append(commands, args)
		}
	}
	return commands
}

// ChangedCommandFiles lists the files of plain commands that are no longer as they were when the
// manifest was read. A script's client guards its own.
func (e *Experiment) ChangedCommandFiles() (names []string) {
	then := map[string]string{}
	for _, a := range e.Algorithms {
		if _, digests := commandOf(a.Settings.Definition); a.script == nil {
			maps.Copy(then, digests)
		}
	}
	for _, p := range e.Problems {
		if _, digests := commandOf(p.Settings.Definition); p.script == nil {
			maps.Copy(then, digests)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(then)) {
		if now, _ := (command.Command{Dir: e.Source.Dir}).Digest(name); now != then[name] {
			names = append(names, name)
		}
	}
	return names
}

// CheckCommandFiles checks that the files of a restored cell's commands are in dir as
// they were when its runs were made.
func (c *Cell) CheckCommandFiles(dir string) error {
	for _, definition := range []any{c.Algorithm.Settings.Definition, c.Problem.Settings.Definition} {
		args, digests := commandOf(definition)
		for _, name := range slices.Sorted(maps.Keys(digests)) {
			switch digest, err := (command.Command{Args: args, Dir: dir}).Digest(name); {
			case err != nil:
				return fmt.Errorf("%q cannot be read from %q", name, dir)
			case digest != digests[name]:
				return fmt.Errorf("%q in %q is not the file that made the runs", name, dir)
			}
		}
	}
	return nil
}
