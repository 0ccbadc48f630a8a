package resultfile

import (
	"cmp"
	"fmt"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"reprise/reports/internal/resultfile/tabular"
	"reprise/reports/internal/resultfile/vocabulary"
)

// unnamedProblem is the name of the one problem of files that name none.
const unnamedProblem = "problem"

// cecFloor is the error at which CEC's rules call a run solved. Entrants write it as 0, as 1e-8, or as it was.
const cecFloor = 1e-8

// fileName is a path taken apart, as results/DE_F1_D30_run2.
type fileName struct {
	rest         []string // the words that are none of the others
	folders      int      // how many of them are from folders
	problem, run string
	dim          int
	isCEC        bool // it ends in the numbers of a function and a dimension
}

func splitPath(name string) []string {
	return strings.FieldsFunc(name, func(r rune) bool { return r == '_' || r == ' ' || r == '/' })
}

// parseName looks for a problem only if the file lacks one.
func parseName(f *file) (n fileName) {
	name := filepath.ToSlash(f.name)
	parts, own := splitPath(name), len(splitPath(filepath.Base(name)))
	lacksProblem, isMatrix := f.Records[0].Problem == "", f.Checkpoints > 0
	if last := len(parts) - 1; own > 2 && lacksProblem && (isMatrix || f.Records[0].Algorithm == "") {
		function, err := strconv.Atoi(strings.TrimLeft(parts[last-1], "Ff"))
		dim, otherErr := strconv.Atoi(strings.Trim(parts[last], "Dd"))
		if err == nil && otherErr == nil && (isMatrix || slices.Contains([]int{10, 20, 30, 50, 100}, dim) && len(f.Records) > 1) {
			n.problem, n.dim, n.isCEC = fmt.Sprint("F", function), dim, isMatrix
			parts, own = parts[:last-1], own-2
		}
	}
	for i := len(parts) - 1; i >= 0; i-- {
		part, inFolder := parts[i], i < len(parts)-own
		role, number := vocabulary.Numbered(part)
		if role == vocabulary.Index && i > 0 { // run_2
			joined, _ := vocabulary.Numbered(parts[i-1] + part)
			if joined == vocabulary.Run || joined == vocabulary.Dim {
				role = joined
				i--
			}
		}
		switch {
		case role == vocabulary.Dim && n.dim == 0:
			n.dim = number
		case role == vocabulary.Run && n.run == "" && len(f.Records) == 1:
			n.run = strconv.Itoa(number)
		case lacksProblem && n.problem == "" && vocabulary.IsProblem(part):
			n.problem = part
		default:
			n.rest = slices.Insert(n.rest, 0, part)
			if inFolder {
				n.folders++
			}
		}
	}
	return n
}

// distinguish gives each name the words in which it differs from the others. A name that has no others, or no such
// words, keeps those of its last part.
func distinguish(names []fileName) [][]string {
	first, head, tail := names[0].rest, len(names[0].rest), len(names[0].rest)
	for _, n := range names {
		same := 0
		for same < min(len(first), len(n.rest)) && n.rest[same] == first[same] {
			same++
		}
		head = min(head, same)
		same = 0
		for same < min(len(first), len(n.rest)) && n.rest[len(n.rest)-1-same] == first[len(first)-1-same] {
			same++
		}
		tail = min(tail, same)
	}
	keepsAll := slices.ContainsFunc(names, func(n fileName) bool { return head+tail >= len(n.rest) })
	labels := make([][]string, len(names))
	for i, n := range names {
		if keepsAll {
			labels[i] = n.rest[max(min(head, n.folders, len(n.rest)-1), 0):]
		} else {
			labels[i] = n.rest[head : len(n.rest)-tail]
		}
		labels[i] = slices.Compact(slices.Clone(labels[i])) // DE/DE_F1
	}
	return labels
}

// nameFiles fills in from the files' names the algorithms, problems, dimensions and runs that their tables lack.
func nameFiles(files []*file) error {
	names := map[*file]fileName{}
	var noAlgorithm, noProblem []*file
	dims := map[int]bool{}
	for _, f := range files {
		names[f] = parseName(f)
		dims[cmp.Or(f.Records[0].Dim, names[f].dim)] = true
		switch {
		case f.Records[0].Algorithm == "":
			noAlgorithm = append(noAlgorithm, f)
		case f.Records[0].Problem == "":
			noProblem = append(noProblem, f)
		}
	}
	err := nameAlgorithms(noAlgorithm, names)
	if err != nil {
		return err
	}
	nameProblems(noProblem, names)
	for _, f := range files {
		n := names[f]
		if n.dim > 0 && f.Records[0].Dim == 0 && (len(dims) > 1 || n.problem != "" && slices.Contains(noAlgorithm, f)) {
			f.fromName = append(f.fromName, fmt.Sprint("dim ", n.dim))
		} else {
			n.dim = 0
		}
		if n.isCEC {
			f.How = append(f.How, "errors up to 1e-8 count as 0, as CEC's rules say")
		}
		for i := range f.Records {
			r := &f.Records[i]
			r.Problem, r.Dim, r.Run = cmp.Or(r.Problem, unnamedProblem), cmp.Or(r.Dim, n.dim), cmp.Or(r.Run, n.run)
			if n.isCEC && math.Abs(r.Best) <= cecFloor {
				r.Best = 0
			}
		}
	}
	return nil
}

func wordsOf(files []*file, names map[*file]fileName) [][]string {
	if len(files) == 0 {
		return nil
	}
	parsed := make([]fileName, len(files))
	for i, f := range files {
		parsed[i] = names[f]
	}
	return distinguish(parsed)
}

func nameAlgorithms(files []*file, names map[*file]fileName) error {
	labels := wordsOf(files, names)
	starts := map[string]int{}
	for _, parts := range labels {
		starts[strings.Join(parts[:min(len(parts), 1)], "")]++
	}
	for i, f := range files {
		parts, problem := labels[i], names[f].problem
		if f.Records[0].Problem == "" && problem == "" && len(files) > 1 {
			// DE_wing and DE_beam are not two algorithms, nor are DE_1 and DE_2.
			isNumber := strings.Trim(strings.Join(parts, ""), "0123456789") == ""
			if isNumber || len(parts) > 1 && starts[parts[0]] > 1 {
				return fmt.Errorf("%s: neither the table nor its name says which algorithm and problem it holds; "+
					"name the files like DE_F1.csv or DE_F1_run2.csv, or add the columns", f.path)
			}
		}
		label, err := tabular.Label(cmp.Or(strings.Join(parts, "_"), filepath.Base(f.name)))
		if err != nil {
			return fmt.Errorf("%s: %w", f.path, err)
		}
		f.fromName = append(f.fromName, fmt.Sprintf("algorithm %q", label))
		for i := range f.Records {
			f.Records[i].Algorithm = label
		}
		f.setProblem(problem)
	}
	return nil
}

// nameProblems takes each file for a problem of its own, unless the files can be parts of one table: no run of an
// algorithm is in two of them.
func nameProblems(files []*file, names map[*file]fileName) {
	owners := map[[3]string]*file{}
	problems := map[string]bool{}
	clash := false
	for _, f := range files {
		problems[names[f].problem] = true
		for _, r := range f.Records {
			key := [3]string{r.Algorithm, cmp.Or(r.Run, names[f].run), fmt.Sprint(cmp.Or(r.Dim, names[f].dim))}
			clash = clash || owners[key] != nil && owners[key].name != f.name
			owners[key] = f
		}
	}
	labels := wordsOf(files, names)
	for i, f := range files {
		switch {
		case len(problems) > 1 && !problems[""]:
			f.setProblem(names[f].problem)
		case clash:
			f.setProblem(strings.TrimSpace(names[f].problem + " " + strings.Join(labels[i], "_")))
		}
	}
}

func (f *file) setProblem(name string) {
	label, err := tabular.Label(name)
	if name == "" || err != nil {
		return
	}
	f.fromName = append(f.fromName, fmt.Sprintf("problem %q", label))
	for i := range f.Records {
		f.Records[i].Problem = label
	}
}
