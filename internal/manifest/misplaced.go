package manifest

import (
	"fmt"
	"slices"
	"strings"

	"reprise/algorithms"
	"reprise/internal/input/tomlfile"
	"reprise/internal/manifest/layout"
	"reprise/param"
	"reprise/problems"
)

// refuseMisplacedKeys checks the keys at the top. There and in the entries it gives the fix for
// a key in the wrong place or under another tool's name, before it can be called unknown.
func refuseMisplacedKeys(root tomlfile.Value) {
	known := slices.Concat(manifestKeys, layout.Keys)
	refuseStrangers(root, known)
	root.Only(known...)
	refuseSwallowedKeys(root)
	for _, entry := range tablesIn(root.Get("algorithms")) {
		refuseLooseParams(entry, algorithmParams(entry), algorithmKeys)
		refuseStrangers(entry, algorithmKeys)
		refuseEscapedPaths(entry)
	}
	for _, entry := range tablesIn(root.Get("problems")) {
		if slices.ContainsFunc(entry.Keys(), func(key string) bool { return !slices.Contains(problemKeys, strings.ToLower(key)) }) {
			params := problemParams(entry) // which builds the problem, so only when there is a fault
			refuseLooseParams(entry, params, problemKeys)
			refuseLooseBounds(entry, params)
		}
		refuseStrangers(entry, problemKeys)
		refuseEscapedPaths(entry)
	}
}

func tablesIn(list tomlfile.Value) []tomlfile.Value {
	return slices.DeleteFunc(list.List(), func(v tomlfile.Value) bool { return !v.IsTable() })
}

// refuseSwallowedKeys explains TOML's commonest surprise: a key of the whole manifest that
// is written below a [section] becomes part of that section.
func refuseSwallowedKeys(root tomlfile.Value) {
	sections := slices.Concat(root.Get("algorithms").List(), root.Get("problems").List(), []tomlfile.Value{root.Get("budget"), root.Get("gate")})
	for _, section := range sections {
		for _, key := range []string{"title", "description", "seeds", "quick_seeds", "algorithms", "problems", "tables", "plots"} {
			if section.IsTable() && section.Has(key) && !root.Has(key) {
				section.Get(key).Errorf("%q is a key of the whole manifest; move it above the first [section]", key)
			}
		}
	}
}

// ourKey gives the key that a name means, in lower case without separators, or "".
func ourKey(name string) string {
	name = strings.NewReplacer("_", "", "-", "", " ", "").Replace(strings.ToLower(name))
	for _, meaning := range [][2]string{
		{"evaluations", "evaluations evals fes fe nfe nfes nfev fevals funevals functionevaluations"},
		{"evaluations_per_dim", "evaluationsperdim"},
		{"iterations", "iterations iteration iters iter it generations gen gens epochs epoch"},
		{"tolerance", "tolerance tol precision"},
		{"stop_on_success", "stoponsuccess"},
		{"seeds", "seeds runs run repeats repetitions reps trials replications replicates independentruns"},
		{"dim", "dim dims dimension dimensions d nvar nvars"},
		{"shift", "shift"},
		{"population", "population populationsize pop popsize np swarmsize particles agents"},
		{"params", "params parameters options settings args"},
		{"bounds", "bounds bound range domain limits lower upper lb ub min max lowerbound upperbound xmin xmax"},
	} {
		for _, prefix := range []string{"", "max", "n", "num", "numberof"} {
			stem, ok := strings.CutPrefix(name, prefix)
			if ok && slices.Contains(strings.Fields(meaning[1]), stem) {
				return meaning[0]
			}
		}
	}
	return ""
}

// refuseStrangers explains the keys of a table, or of its budget, that mean something elsewhere.
func refuseStrangers(table tomlfile.Value, known []string) {
	for _, key := range table.Keys() {
		v, ours := table.Get(key), ourKey(key)
		switch {
		case strings.EqualFold(key, "budget") && slices.Contains(known, "budget"):
			refuseBareBudget(v)
			refuseStrangers(v, budgetKeys)
		case ours == "" || slices.Contains(known, strings.ToLower(key)):
		case slices.Contains(known, ours):
			v.Errorf("unknown key %q; write: %s = %s", key, ours, asTyped(v))
		case slices.Contains(budgetKeys, ours):
			v.Errorf("%q belongs in a budget; write: budget = { %s = %s }", key, ours, asTyped(v))
		case ours == "seeds":
			v.Errorf("%q is a key of the whole manifest; move it above the first [section], as seeds = %s", key, asTyped(v))
		case ours == "dim" || ours == "shift":
			v.Errorf(`%q belongs to a problem, as in problems = [{ name = "sphere", %s = %s }]`, key, ours, asTyped(v))
		case ours == "population":
			v.Errorf(`%q is a parameter of an algorithm, as in algorithms = [{ name = "de", params = { population = %s } }]`, key, asTyped(v))
		case ours == "params":
			v.Errorf(`%q belongs to an algorithm or a problem, as in algorithms = [{ name = "de", params = { f = 0.5 } }]`, key)
		case ours == "bounds":
			v.Errorf(`%q belongs to a problem, as in problems = [{ name = "sphere", params = { lower = -5, upper = 5 } }]`, key)
		}
	}
}

func refuseBareBudget(v tomlfile.Value) {
	switch {
	case v.IsList():
		v.Errorf("there is one budget; write it with single brackets, as [budget], or as budget = { evaluations = 1000 }")
	case !v.IsTable():
		v.Errorf("a budget says what it counts; write: budget = { evaluations = %s }", asTyped(v))
	}
}

// asTyped returns a short value as a manifest has it.
func asTyped(v tomlfile.Value) string {
	switch {
	case v.IsTable() || len(v.List()) > 10:
		return "..."
	case v.IsList():
		return "[" + strings.Join(tomlfile.Each(v, asTyped), ", ") + "]"
	case v.IsText():
		return fmt.Sprintf("%.60q", v.Text())
	}
	return fmt.Sprint(v.Raw())
}

// algorithmParams and problemParams give what a named entry declares. For an unknown
// name that is nothing, and the entry's reader says so.
func algorithmParams(entry tomlfile.Value) []param.Declaration {
	name, _ := entry.Get("name").Raw().(string)
	definition, err := algorithms.Lookup(name)
	if err != nil {
		return nil
	}
	defaults := param.NewSet(nil)
	definition.New(defaults)
	return defaults.Declarations()
}

func problemParams(entry tomlfile.Value) []param.Declaration {
	name, _ := entry.Get("name").Raw().(string)
	definition, err := problems.Lookup(name)
	if err != nil {
		return nil
	}
	defaults := param.NewSet(nil)
	_, _ = definition.Build(0, defaults) // one that cannot be built declares nothing
	return defaults.Declarations()
}

// refuseLooseParams explains a parameter that stands beside an entry's name.
func refuseLooseParams(entry tomlfile.Value, params []param.Declaration, known []string) {
	for _, p := range params {
		if entry.Has(p.Name) && !slices.Contains(known, p.Name) {
			entry.Get(p.Name).Errorf("%q is a parameter; put it in params, as in params = { %s = %s }", p.Name, p.Name, asTyped(entry.Get(p.Name)))
		}
	}
}

// refuseLooseBounds says where a problem of this kind takes its bounds.
func refuseLooseBounds(entry tomlfile.Value, params []param.Declaration) {
	for _, key := range entry.Keys() {
		if ourKey(key) != "bounds" {
			continue
		}
		v := entry.Get(key)
		ends := tomlfile.Each(v, asTyped)
		if len(ends) != 2 || v.List()[0].IsList() {
			ends = []string{"-5", "5"}
		}
		switch {
		case slices.ContainsFunc(params, func(p param.Declaration) bool { return p.Name == "lower" }):
			v.Errorf("unknown key %q; bounds are parameters, as in params = { lower = %s, upper = %s }", key, ends[0], ends[1])
		case entry.Has("name") || entry.Has("file") || entry.Has("suite"):
			v.Errorf("unknown key %q; this problem has its own bounds, so remove it", key)
		default:
			v.Errorf(`unknown key %q; each variable has its bounds, as in variables = [{ name = "x", min = %s, max = %s }]`, key, ends[0], ends[1])
		}
	}
}

// refuseEscapedPaths explains a Windows path such as "models\truss.toml", in which TOML sees a tab.
func refuseEscapedPaths(entry tomlfile.Value) {
	for _, key := range []string{"file", "files", "python", "octave", "interpreter", "command"} {
		for i, item := range entry.Get(key).List() {
			path, _ := item.Raw().(string)
			isArgument := i > 0 && key != "files"
			if !isArgument && strings.ContainsAny(path, "\t\n\r\b\f\x1b") {
				meant := strings.NewReplacer("\t", "/t", "\n", "/n", "\r", "/r", "\b", "/b", "\f", "/f", "\x1b", "/e", `\`, "/").Replace(path)
				item.Errorf(`a path is written with /, since \ starts an escape; write: %q`, meant)
			}
		}
	}
}
