package resultfile

import (
	"slices"
	"strings"
)

// field is the meaning of a column.
type field int

const (
	algorithm field = iota
	problem
	best
	seed
	dim
	experiment
	status
	feasible
	violation
	evaluations
	evaluationsToSuccess
	fields
)

// names lists the headers of each field: ours first, then those that other tools use.
var names = [fields][]string{
	algorithm:            {"algorithm", "algorithm_name", "algo", "alg", "method", "optimizer", "optimiser", "solver"},
	problem:              {"problem", "problem_name", "function", "function_name", "func", "benchmark", "dataset"},
	best:                 {"best", "best_value", "best_fitness", "best_f", "best_y", "fbest", "fitness", "objective", "value", "error"},
	seed:                 {"seed", "run", "run_id", "trial", "repetition", "rep"},
	dim:                  {"dim", "dimension", "dimensions"},
	experiment:           {"experiment"},
	status:               {"status"},
	feasible:             {"feasible"},
	violation:            {"violation"},
	evaluations:          {"evaluations", "evals"},
	evaluationsToSuccess: {"evaluations_to_success"},
}

var headerSpelling = strings.NewReplacer(" ", "_", "-", "_", "\u00a0", "_", "\n", "_")

// key is a header without regard to letter case, word separators and a leading comment sign.
func key(header string) string {
	return headerSpelling.Replace(strings.ToLower(strings.TrimLeft(header, "# ")))
}

// columnsOf gives the columns that may hold a field. Our own name for it rules out the others.
func (r row) columnsOf(f field) []int {
	var exact, aliases []int
	for i, cell := range r.cells {
		switch slices.Index(names[f], key(cell)) {
		case -1:
		case 0:
			exact = append(exact, i)
		default:
			aliases = append(aliases, i)
		}
	}
	if len(exact) > 0 {
		return exact
	}
	return aliases
}

func (r row) has(f field) bool { return len(r.columnsOf(f)) > 0 }

// positions gives the column of each field, or -1.
type positions [fields]int

// locate finds the wanted fields in the header.
func (s *sheet) locate(wanted ...field) (positions, error) {
	var at positions
	for f := range fields {
		at[f] = -1
		if !slices.Contains(wanted, f) {
			continue
		}
		switch columns := s.header.columnsOf(f); len(columns) {
		case 0:
		case 1:
			at[f] = columns[0]
		default:
			return at, s.errorf(s.header.line, "both %q (column %d) and %q (column %d) could be the column %q; give that name to one of them only",
				s.header.cells[columns[0]], columns[0]+1, s.header.cells[columns[1]], columns[1]+1, names[f][0])
		}
	}
	return at, nil
}
