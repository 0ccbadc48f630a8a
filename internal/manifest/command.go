package manifest

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"reprise/internal/command"
	"reprise/internal/input/tomlfile"
	"reprise/internal/settings"
	"reprise/problems"
)

// unnamedCommand stands in for a command's name, in its random streams too.
const unnamedCommand = "command"

// digestPrefix sets a file's digest, in a source, apart from the text of a structure file of that name.
const digestPrefix = "sha256:"

// commandProblem reads an entry for one of its dimensions, or for 0 if it has none.
func (r *reader) commandProblem(entry tomlfile.Value, dim int) *Problem {
	forbid(entry, "command", "minimize", "constraints", "definitions", "params", "sweep", "interpreter")
	c, definition := r.readCommand(entry)
	p := r.outsideProblem(entry, dim, c.StartProblem, definition)
	p.Label = c.String()
	return p
}

// outsideProblem returns a problem that another program evaluates, without its label.
func (r *reader) outsideProblem(entry tomlfile.Value, dim int, start func(*problems.Env) (problems.Objective, error), definition map[string]any) *Problem {
	_, coordinates := readVariables(entry, dim)
	definition["variables"] = entry.Get("variables").Raw()
	return &Problem{
		Problem: &problems.Problem{
			Name: unnamedCommand, Variables: coordinates, Start: start,
			Maximize:    entry.Get("maximize").Or(false).Bool(),
			Constrained: true, // only its replies will tell
		},
		Settings: settings.Problem{Definition: definition},
		outside:  outside{State: readState(entry.Get("stateless")), dir: r.Source.Dir},
	}
}

func checkJSONParams(entry tomlfile.Value, params map[string]any) {
	if _, err := json.Marshal(params); err != nil {
		entry.Get("params").Errorf("a command gets its parameters as JSON, which has no nan or inf")
	}
}

func (r *reader) commandAlgorithm(entry tomlfile.Value, params map[string]any) *Algorithm {
	forbid(entry, "command", "interpreter")
	checkJSONParams(entry, params)
	c, definition := r.readCommand(entry)
	return &Algorithm{
		Label: c.String(), Algorithm: command.Algorithm{Command: c, Params: params},
		Settings: settings.Algorithm{Name: unnamedCommand, Params: params, Definition: definition},
	}
}

// readCommand returns an entry's command and its definition for the store. That holds
// the digests of the files it names, so editing one makes stored runs stale.
func (r *reader) readCommand(entry tomlfile.Value) (c command.Command, definition map[string]any) {
	list := entry.Get("command")
	r.commands = append(r.commands, list.Place())
	c = command.Command{Args: tomlfile.Each(list, argumentText), Dir: r.Source.Dir, Timeout: readTimeout(entry.Get("timeout"))}
	if len(c.Args) == 0 || c.Args[0] == "" || len(c.Args) == 1 && strings.Contains(c.Args[0], " ") && r.digest(list, c, c.Args[0]) == "" {
		list.Errorf(`no shell reads "command": list the program and each argument apart, as in ["python3", "sim.py"]`)
	}
	files := tomlfile.Each(entry.Get("files"), func(file tomlfile.Value) string {
		if r.digest(file, c, file.Text()) == "" {
			file.Errorf("there is no file %q, seen from the manifest's folder", file.Text())
		}
		return file.Text()
	})
	digests := map[string]string{}
	for _, name := range slices.Concat(c.Names(), files) {
		if digest := r.digest(list, c, name); digest != "" {
			digests[name] = digest
		}
	}
	return c, map[string]any{"command": c.Args, "files": digests}
}

// digest returns the digest of a command's file, or "" if there is no such file. It
// is kept in the source, so that a stored manifest reads alike with the file gone.
func (r *reader) digest(at tomlfile.Value, c command.Command, name string) string {
	key := digestPrefix + name
	digest, stored := r.Source.Files[key]
	if stored || r.restoring || !c.IsFile(name) {
		return digest
	}
	digest, err := c.Digest(name)
	if err != nil {
		at.Errorf("%w", err)
	}
	r.Source.Files[key] = digest
	return digest
}

// argumentText lets a whole number stand without quotes.
func argumentText(argument tomlfile.Value) string {
	if n, whole := argument.Raw().(int64); whole {
		return fmt.Sprint(n)
	}
	return argument.Text()
}

func readTimeout(timeout tomlfile.Value) time.Duration {
	const shortest, longest = time.Millisecond, 1000 * time.Hour
	if !timeout.IsText() {
		seconds := timeout.Or(command.DefaultTimeout.Seconds()).FloatIn(shortest.Seconds(), longest.Seconds())
		return time.Duration(seconds * float64(time.Second))
	}
	d, err := time.ParseDuration(strings.ReplaceAll(timeout.Text(), " ", ""))
	if err != nil || d < shortest || d > longest {
		timeout.Errorf(`"timeout" must be a number of seconds, or a time from "1ms" to "1000h" such as "5m", not %q`, timeout.Text())
	}
	return d
}
