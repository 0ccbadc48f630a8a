package manifest

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/command"
	"reprise/internal/input/tomlfile"
	"reprise/internal/settings"
	"reprise/param"
)

var (
	pythonFunction = regexp.MustCompile(`^(.+\.py):([\pL_][\pL\pN_.]*)$`)
	octaveFile     = regexp.MustCompile(`^[A-Za-z]\w*\.m$`)
)

// inventoryPrefix begins the key under which a source keeps a script's inventory.
const inventoryPrefix = "inventory:"

// A script is a Python or Octave function, which all rows that name it alike share.
type script struct {
	place string
	// key is where the source keeps its inventory.
	key      string
	runner   surveyor
	files    map[string]string // in definition, and filled in by the survey
	versions map[string]string
	// definition has "command" too, so that whatever guards a command guards a script.
	definition map[string]any
}

type surveyor interface {
	Survey(context.Context) (command.Inventory, error)
}

func (r *reader) pythonProblem(entry tomlfile.Value, dim int) *Problem {
	forbid(entry, "python", "minimize", "constraints", "definitions", "params", "sweep")
	s, python := r.readPython(entry)
	p := r.outsideProblem(entry, dim, python.StartProblem, maps.Clone(s.definition))
	p.Label, p.script = python.String(), s
	return p
}

func (r *reader) pythonAlgorithm(entry tomlfile.Value, params map[string]any) *Algorithm {
	checkJSONParams(entry, params)
	s, python := r.readPython(entry)
	a := s.algorithm(python.String(), params)
	a.Algorithm = command.PythonAlgorithm{Python: python, Params: params}
	// Settings are compared as JSON, in which 2.0 is 2; Python tells them apart.
	definition := maps.Clone(s.definition)
	definition["params"] = command.PythonParams(params)
	a.Settings.Definition = definition
	return a
}

func (r *reader) octaveAlgorithm(entry tomlfile.Value, params map[string]any) *Algorithm {
	file := entry.Get("octave").Text()
	if !octaveFile.MatchString(filepath.Base(file)) {
		entry.Get("octave").Errorf(`"octave" must name a function's file, as in octave = "GWO.m", not %q`, file)
	}
	source := r.readScript(entry, "octave", "octave", file, "")
	s := r.shareScript(entry, "octave", source, &command.Octave{Script: source})
	set := param.NewSet(params)
	algorithm := command.OctaveAlgorithm{
		Octave:       s.runner.(*command.Octave),
		Population:   set.Int("population", 30, 1, 1_000_000, "N"),
		Iterations:   set.Int("iterations", 0, 0, 1_000_000_000, "T, or 0 to take it from the budget"),
		VectorBounds: set.Bool("vector_bounds", false, "pass lb and ub as rows even where all variables have the same"),
	}
	if err := set.Err(); err != nil {
		refuse(entry, entry, err)
	}
	a := s.algorithm(strings.TrimSuffix(filepath.Base(file), ".m"), set.Values())
	a.Algorithm = algorithm
	return a
}

func (s *script) algorithm(label string, params map[string]any) *Algorithm {
	return &Algorithm{
		Label: label, row: row{script: s},
		Settings: settings.Algorithm{Name: unnamedCommand, Params: params, Definition: s.definition},
	}
}

func (r *reader) readPython(entry tomlfile.Value) (*script, *command.Python) {
	text := entry.Get("python").Text()
	parts := pythonFunction.FindStringSubmatch(text)
	if parts == nil {
		entry.Get("python").Errorf(`"python" must name a file and a function in it, as in python = "mine.py:minimize", not %q`, text)
		parts = make([]string, 3)
	}
	source := r.readScript(entry, "python", "python3", parts[1], parts[2])
	s := r.shareScript(entry, "python", source, &command.Python{Script: source})
	return s, s.runner.(*command.Python)
}

func (r *reader) readScript(entry tomlfile.Value, language, interpreter, file, function string) command.Script {
	r.commands = append(r.commands, entry.Get(language).Place())
	c := command.Command{Args: []string{interpreter}, Dir: r.Source.Dir, Timeout: readTimeout(entry.Get("timeout"))}
	if given := entry.Get("interpreter"); given.Present() {
		c.Args = tomlfile.Each(given, argumentText)
		if len(c.Args) == 0 || c.Args[0] == "" {
			given.Errorf(`"interpreter" must name a program, as in interpreter = %q`, interpreter)
		}
	}
	existing := func(at tomlfile.Value, name string) string {
		name = strings.ReplaceAll(name, `\`, "/")
		if !r.restoring && !c.IsFile(name) {
			at.Errorf("there is no file %q, seen from the manifest's folder", name)
		}
		return name
	}
	return command.Script{
		Command: c, File: existing(entry.Get(language), file), Function: function,
		Files: tomlfile.Each(entry.Get("files"), func(v tomlfile.Value) string { return existing(v, v.Text()) }),
	}
}

// shareScript returns the script of an earlier row if that is the same, and else one with this runner.
func (r *reader) shareScript(entry tomlfile.Value, language string, source command.Script, runner surveyor) *script {
	key := inventoryPrefix + settings.Hash(source.Command.Args, source.Command.Timeout, source.String(), source.Files)
	if i := slices.IndexFunc(r.scripts, func(s *script) bool { return s.key == key }); i >= 0 {
		return r.scripts[i]
	}
	s := &script{place: entry.Get(language).Place(), key: key, runner: runner, files: map[string]string{}}
	s.definition = map[string]any{language: source.String(), "command": append(slices.Clone(source.Command.Args), source.String()), "files": s.files}
	if text, stored := r.Source.Files[key]; stored {
		var inventory command.Inventory
		if json.Unmarshal([]byte(text), &inventory) != nil {
			entry.Get(language).Errorf("the stored list of its files is damaged")
		}
		s.adopt(inventory)
	}
	r.scripts = append(r.scripts, s)
	return s
}

func (s *script) adopt(inventory command.Inventory) {
	maps.Copy(s.files, inventory.Files)
	s.versions = inventory.Versions
}

// SurveyScripts finds the code that the experiment's Python and Octave functions depend on,
// without which its cells' settings are not complete. It runs the user's code. For a restored
// experiment it fails unless it finds what was stored.
func (e *Experiment) SurveyScripts(ctx context.Context) error {
	for _, s := range e.scripts {
		inventory, err := s.runner.Survey(ctx)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if err != nil {
			return fmt.Errorf("%s: %w", s.place, err)
		}
		text, err := json.Marshal(inventory)
		if err != nil {
			return err
		}
		if stored, restored := e.Source.Files[s.key]; restored && stored != string(text) {
			changes := slices.Concat(differences(s.files, inventory.Files), differences(s.versions, inventory.Versions))
			return fmt.Errorf("%s: these are not as they were when the runs were planned: %s", s.place, strings.Join(changes, ", "))
		}
		e.Source.Files[s.key] = string(text)
		for name, digest := range inventory.Files {
			if key := digestPrefix + name; e.Source.Files[key] == "" { // a command's digest of it stays
				e.Source.Files[key] = digest
			}
		}
		s.adopt(inventory)
	}
	return nil
}

// differences lists the keys whose values differ.
func differences(then, now map[string]string) []string {
	keys := slices.Concat(slices.Collect(maps.Keys(then)), slices.Collect(maps.Keys(now)))
	slices.Sort(keys)
	return slices.DeleteFunc(slices.Compact(keys), func(key string) bool { return then[key] == now[key] })
}

// versions returns those of the interpreters and packages of a cell's scripts. It is nil
// if the cell has none, and empty before their survey.
func (c *Cell) versions() (all map[string]string) {
	if c.Algorithm.script == nil && c.Problem.script == nil {
		return nil
	}
	all = map[string]string{}
	for role, s := range map[string]*script{"algorithm ": c.Algorithm.script, "problem ": c.Problem.script} {
		if s == nil {
			continue
		}
		for name, version := range s.versions {
			all[role+name] = version
		}
	}
	return all
}

// OtherVersions says which interpreters and packages are not those that made a restored
// cell's runs; "" if all are. It runs the user's code, unless a run of the cell has been made.
func (c *Cell) OtherVersions(ctx context.Context) string {
	var changes []string
	for _, s := range []*script{c.Algorithm.script, c.Problem.script} {
		if s == nil {
			continue
		}
		now, err := s.runner.Survey(ctx)
		if err != nil {
			continue // its runs fail with this
		}
		for _, name := range differences(s.versions, now.Versions) {
			changes = append(changes, fmt.Sprintf("%s was %q and is %q", name, s.versions[name], now.Versions[name]))
		}
	}
	return strings.Join(slices.Compact(changes), ", ")
}
