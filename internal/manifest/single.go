package manifest

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"reprise/internal/input/textfile"
	"reprise/internal/input/tomlfile"
	"reprise/param"
	"reprise/problems"
)

// FindProblem returns the problem that a command line names: a registered one, or
// else a structure file.
func FindProblem(ref string) (problems.Definition, error) {
	definition, unknown := problems.Lookup(ref)
	if unknown == nil {
		return definition, nil
	}
	if _, err := os.Stat(ref); err != nil && filepath.Ext(ref) == "" && filepath.Base(ref) == ref {
		return definition, unknown
	}
	data, err := textfile.Read(ref, tomlfile.MaxSize)
	if err != nil {
		return definition, err
	}
	return problems.ReadStructure(ref, data)
}

// ParseSettings reads parameters written as KEY=VALUE. A value is a number or a
// switch where it looks like one, and otherwise text.
func ParseSettings(pairs []string) (*param.Set, error) {
	given := map[string]any{}
	for _, pair := range pairs {
		key, text, ok := strings.Cut(pair, "=")
		key, text = strings.ToLower(strings.TrimSpace(key)), strings.TrimSpace(text)
		if !ok || key == "" {
			return nil, fmt.Errorf("%q is not of the form KEY=VALUE", pair)
		}
		if _, twice := given[key]; twice {
			return nil, fmt.Errorf("%q is set twice", key)
		}
		given[key] = settingValue(text)
	}
	return param.NewSet(given), nil
}

func settingValue(text string) any {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return n
	}
	if f, err := strconv.ParseFloat(text, 64); err == nil {
		return f
	}
	if on := strings.EqualFold(text, "true"); on || strings.EqualFold(text, "false") {
		return on
	}
	return strings.Trim(text, `"'`)
}
