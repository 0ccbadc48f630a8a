package manifest

import (
	"math"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/input/realpath"
	"reprise/internal/input/textfile"
	"reprise/internal/input/tomlfile"
	"reprise/internal/manifest/layout"
	"reprise/internal/manifest/typo"
	"reprise/internal/settings"
)

const (
	defaultSeeds      = 30
	defaultQuickSeeds = 5
	maxSeed           = math.MaxInt64 - MaxSeeds // SQLite's integers are signed
)

var manifestKeys = []string{"name", "title", "description", "seeds", "quick_seeds", "budget", "gate", "algorithms", "problems"}

// A reader fills an Experiment. Faults go to the manifest's file, which keeps the first.
type reader struct {
	*Experiment
	// restoring says that files come from Source.Files and not from the disk.
	restoring bool
	bundled   bool
	variables int
}

func read(source settings.Source, restoring bool) (*Experiment, error) {
	file, err := tomlfile.Parse(source.Ref, []byte(source.Text))
	if err != nil {
		return nil, typo.Explain(err)
	}
	if !restoring {
		source.Files = map[string]string{}
	}
	r := &reader{Experiment: &Experiment{Source: source}, restoring: restoring, bundled: isBundled(source)}
	r.warn(source.Doubt)
	r.Warnings = append(r.Warnings, typo.Doubts(file)...)
	root := file.Root()
	refuseMisplacedKeys(root)
	r.Name, r.Title, r.Description = ReadHeading(root, source)
	r.Seeds = readSeeds(root.Get("seeds"))
	r.QuickSeeds = root.Get("quick_seeds").Or(defaultQuickSeeds).Int(1, MaxSeeds)
	r.Gate = readGate(root.Get("gate"))
	for _, step := range []func(tomlfile.Value){r.readProblems, r.readAlgorithms, r.readBiasTest, r.readReadings, r.makeCells, r.readLayout} {
		if file.Err() == nil {
			step(root)
		}
	}
	if err := file.Err(); err != nil {
		return nil, typo.Explain(err) // which may be in a structure's file
	}
	return r.Experiment, nil
}

// Heading returns a manifest's name, title and description without reading the rest.
func Heading(source settings.Source) (name, title, description string, err error) {
	file, err := tomlfile.Parse(source.Ref, []byte(source.Text))
	if err != nil {
		return "", "", "", typo.Explain(err)
	}
	name, title, description = ReadHeading(file.Root(), source)
	return name, title, description, file.Err()
}

// ReadHeading is Heading for a manifest that is parsed already. Faults go to its file.
func ReadHeading(root tomlfile.Value, source settings.Source) (name, title, description string) {
	fallback := source.Ref
	if source.Dir != "" {
		fallback = strings.TrimSuffix(filepath.Base(source.Ref), filepath.Ext(source.Ref))
	}
	name = readLabel(root.Get("name").Or(fallback))
	return name, root.Get("title").Or(name).Text(), strings.TrimSpace(root.Get("description").Or("").Text())
}

// readLabel reads one line of text. Accents are composed, so that a label matches
// itself however a keyboard or file system spells them.
func readLabel(v tomlfile.Value) string {
	label := norm.NFC.String(strings.TrimSpace(v.Text()))
	switch {
	case label == "":
		v.Errorf("a name or label cannot be empty")
	case strings.ContainsFunc(label, unicode.IsControl):
		v.Errorf("%q has a line break or another control character", label)
	case utf8.RuneCountInString(label) > maxLabel:
		v.Errorf("a name or label has at most %d characters", maxLabel)
	}
	return label
}

func readSeeds(v tomlfile.Value) settings.Seeds {
	switch {
	case v.IsTable():
		first := v.Only("from", "to").Get("from").Int(0, maxSeed-MaxSeeds)
		last := v.Get("to").Int(first, first+MaxSeeds-1)
		return settings.SeedsFrom(uint64(first), last-first+1)
	case !v.IsList():
		return settings.SeedsFrom(1, v.Or(defaultSeeds).Int(1, MaxSeeds))
	}
	var seeds settings.Seeds
	seen := map[int]bool{}
	for _, item := range v.List() {
		seed := item.Int(0, maxSeed)
		if seen[seed] {
			item.Errorf("seed %d is listed twice, which would count one run as two", seed)
		}
		seen[seed] = true
		seeds = append(seeds, uint64(seed))
	}
	if len(seeds) == 0 {
		v.Errorf("the list of seeds is empty")
	}
	slices.Sort(seeds)
	return seeds
}

func (r *reader) readLayout(root tomlfile.Value) { r.Layout = layout.Read(root, r.grid()) }

// grid returns the labels that the rest of the manifest may refer to.
func (r *reader) grid() (grid layout.Grid) {
	for _, a := range r.Algorithms {
		if !slices.Contains(grid.Algorithms, a.Label) {
			grid.Algorithms = append(grid.Algorithms, a.Label)
		}
	}
	for _, p := range r.Problems {
		grid.Problems = append(grid.Problems, layout.GridProblem{Title: p.Title, Label: p.Label, Dim: p.Settings.Dim})
	}
	return grid
}

// attach returns the text of the file that v names, relative to the manifest, and
// keeps it in the source so that the store holds all that the runs were made from.
func (r *reader) attach(v tomlfile.Value) (path, text string) {
	written := v.Text()
	path = filepath.FromSlash(strings.ReplaceAll(written, `\`, "/"))
	if !filepath.IsAbs(path) {
		path = realpath.Join(realpath.Dir(r.Source.Ref), path)
	}
	text, stored := r.Source.Files[written]
	switch {
	case stored || v.Failed():
		return path, text
	case r.restoring:
		v.Errorf("the store has no copy of %s", written)
		return path, ""
	}
	data, err := textfile.Read(path, tomlfile.MaxSize)
	if err == nil {
		text, err = textfile.Decode(path, data)
	}
	if err != nil {
		v.Errorf("%w", err)
	}
	r.warn(textfile.Doubt(path, data))
	r.Source.Files[written] = text
	return path, text
}

func (r *reader) warn(warning string) {
	if warning != "" {
		r.Warnings = append(r.Warnings, warning)
	}
}
