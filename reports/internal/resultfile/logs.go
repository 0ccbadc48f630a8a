package resultfile

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/input/textfile"
	"reprise/reports/internal/resultfile/tabular"
)

// isLogIndex reports whether a file lists runs that IOHprofiler or COCO logged.
func isLogIndex(path string) bool {
	name := filepath.Base(path)
	return filepath.Ext(name) == ".info" || strings.HasPrefix(name, "IOHprofiler_") && filepath.Ext(name) == ".json"
}

// logs gathers the runs in the indexes of one folder.
type logs struct {
	file
	functions map[string]int // the number of each of IOHprofiler's names
}

// readLogs reads the final value of each run. Instances of a function count as its runs, as in both tools.
func (r *Results) readLogs(path string, indexes []string) error {
	l := logs{file{Reading: &tabular.Reading{}, path: path, name: path, maximized: map[string]bool{}}, map[string]int{}}
	checksum := sha256.New()
	for _, index := range indexes {
		data, err := readBytes(index)
		if err != nil {
			return err
		}
		checksum.Write(data)
		text, err := textfile.Decode(index, data)
		if err != nil {
			return err
		}
		read := l.readJSON
		if filepath.Ext(index) == ".info" {
			read = l.readInfo
		}
		err = read(index, text)
		if err != nil {
			return fmt.Errorf("%s: %w", index, err)
		}
	}
	if len(l.Records) == 0 {
		return fmt.Errorf("%s: the logs list no runs", path)
	}
	l.checksum = fmt.Sprintf("%x", checksum.Sum(nil))
	r.add(&l.file)
	return nil
}

func (l *logs) say(how string) {
	if !slices.Contains(l.How, how) {
		l.How = append(l.How, how)
	}
}

// addRun takes the largest numbers for what they stand for in these formats: a run without a value.
func (l *logs) addRun(algorithm, problem string, dim int, best float64, evaluations int, maximize bool) error {
	algorithm, err := tabular.Label(algorithm)
	problem, otherErr := tabular.Label(problem)
	if math.Abs(best) >= 1e308 {
		best = math.NaN()
	}
	l.maximized[problem] = maximize
	l.Records = append(l.Records, tabular.Record{Algorithm: algorithm, Problem: problem, Dim: dim, Best: best, Violation: math.NaN(), Evaluations: evaluations})
	return errors.Join(err, otherErr)
}

// readJSON reads an index of IOHprofiler 0.3.3 or later.
func (l *logs) readJSON(_, text string) error {
	var index struct {
		ID           int    `json:"function_id"`
		Name         string `json:"function_name"`
		Maximization bool
		Algorithm    struct{ Name string }
		Scenarios    []struct {
			Dimension int
			Runs      []struct {
				Evals int
				Best  struct{ Y *float64 }
			}
		}
	}
	// Its writer prints numbers that are not finite as C++ does.
	text = regexp.MustCompile(`([:,\[] *)-?(?:inf|nan)\b`).ReplaceAllString(text, "${1}null")
	err := json.Unmarshal([]byte(text), &index)
	if err != nil {
		return fmt.Errorf("this is not a whole index of IOHprofiler: %w", err)
	}
	problem := index.Name
	if id, taken := l.functions[problem]; problem == "" || taken && id != index.ID {
		problem = strings.TrimSpace(fmt.Sprintf("f%d %s", index.ID, problem))
	}
	l.functions[problem] = index.ID
	l.say("IOHprofiler's logs, with the best value of each run")
	for _, scenario := range index.Scenarios {
		for _, run := range scenario.Runs {
			best := math.NaN()
			if run.Best.Y != nil {
				best = *run.Best.Y
			}
			err = l.addRun(index.Algorithm.Name, problem, scenario.Dimension, best, run.Evals, index.Maximization)
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// readInfo reads an index of COCO, or of an older IOHprofiler. A line of settings is followed by one that names a data
// file and gives each run as instance:evaluations|value.
func (l *logs) readInfo(path, text string) error {
	setting := regexp.MustCompile(`(\w+) *= *(?:'([^']*)'|"([^"]*)"|([^,]*))`)
	entry := regexp.MustCompile(`^ *\d+:(\d+)\|([^;]+)`)
	settings := map[string]string{}
	for i, line := range strings.Split(text, "\n") {
		switch {
		case strings.TrimSpace(line) == "" || strings.HasPrefix(line, "%"):
			continue
		case strings.Contains(line, "funcId"):
			clear(settings)
			for _, match := range setting.FindAllStringSubmatch(line, -1) {
				settings[match[1]] = strings.TrimSpace(match[2] + match[3] + match[4])
			}
			continue
		}
		dim, err := strconv.Atoi(settings["DIM"])
		if err != nil {
			return fmt.Errorf("line %d: no funcId and DIM come before it; only single-objective logs can be read", i+1)
		}
		fields := strings.Split(strings.TrimRight(line, ", "), ",")
		precision, err := strconv.ParseFloat(settings["Precision"], 64)
		isCOCO := err == nil
		var exact []float64
		if isCOCO {
			exact = finalErrors(filepath.Dir(path), fields[0])
			l.say(fmt.Sprintf("COCO's logs, with the final error of each run; up to %g it counts as 0", precision))
		} else {
			l.say("IOHprofiler's logs, with the best value of each run")
		}
		for run, field := range fields[1:] {
			match := entry.FindStringSubmatch(field)
			if match == nil {
				return fmt.Errorf("line %d: %.40q is not instance:evaluations|value", i+1, field)
			}
			evaluations, _ := strconv.Atoi(match[1])
			best, err := strconv.ParseFloat(strings.TrimSpace(match[2]), 64)
			if err != nil {
				return fmt.Errorf("line %d: %.40q is not a number", i+1, match[2])
			}
			if run < len(exact) && math.Abs(exact[run]-best) <= 0.05*math.Abs(best) {
				best = exact[run]
			}
			if isCOCO && best <= precision {
				best, evaluations = 0, 0 // it stopped there, so its count is no budget
			}
			maximize := strings.HasPrefix(strings.ToUpper(settings["maximization"]), "T")
			err = l.addRun(settings["algId"], "f"+settings["funcId"], dim, best, evaluations, maximize)
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// finalErrors gives the least error of each run in COCO's data files, since the index rounds it to two digits.
// Without those files the index must do.
func finalErrors(folder, name string) (least []float64) {
	name = filepath.FromSlash(strings.ReplaceAll(strings.TrimSpace(name), `\`, "/"))
	if !filepath.IsLocal(name) {
		return nil
	}
	for _, extension := range []string{".dat", ".tdat"} {
		data, _ := readBytes(filepath.Join(folder, strings.TrimSuffix(name, ".dat")+extension))
		run := -1
		for line := range strings.Lines(string(data)) {
			fields := strings.Fields(line)
			switch {
			case strings.HasPrefix(line, "%"):
				run++
				if run == len(least) {
					least = append(least, math.Inf(1))
				}
			case run >= 0 && len(fields) > 2:
				value, err := strconv.ParseFloat(fields[2], 64)
				if err == nil {
					least[run] = min(least[run], value)
				}
			}
		}
	}
	return least
}
