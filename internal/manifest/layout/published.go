package layout

import (
	"math"
	"slices"
	"strings"

	"reprise/internal/input/tomlfile"
)

// readPublished reads a line for each problem and statistic, with an entry for each
// column. A level that has one member may be left out of the keys.
func readPublished(entry tomlfile.Value, t *Table) {
	t.Published = map[Place]Entry{}
	printed := slices.DeleteFunc(slices.Clone(t.Statistics), func(s Statistic) bool { return !slices.Contains(publishable, s) })
	published := entry.Get("published")
	if len(printed) == 0 {
		published.Errorf("none of the table's statistics can be published; those that can are %s", strings.Join(Names(publishable), ", "))
		return
	}
	rows := []tomlfile.Value{published}
	if len(t.Problems) > 1 || published.IsTable() && index(published.Keys(), t.Problems[0]) >= 0 {
		rows = complete(published, "problem", t.Problems)
	}
	for i, row := range rows {
		lines := []tomlfile.Value{row}
		if row.IsTable() || len(printed) > 1 && (!row.IsText() || !isGap(row.Text())) {
			lines = complete(row, "statistic", Names(printed))
		}
		for j, line := range lines {
			for k, f := range readLine(line, len(t.Columns), "columns") {
				if !isGap(f.text) {
					t.Published[Place{t.Problems[i], t.Columns[k].Label, printed[j]}] = readEntry(f, printed[j])
				}
			}
		}
	}
	readMargins(entry, t, printed)
	for _, c := range t.Columns {
		if c.Runs == 0 && !c.Quoted {
			entry.Errorf("give the paper's number of `runs` for %s, or `assumed_runs` if it does not state one", c.Label)
		}
	}
}

// complete returns a table's value for each of the names, and refuses any key more or less.
func complete(v tomlfile.Value, kind string, names []string) []tomlfile.Value {
	if !v.IsTable() {
		v.Errorf("each %s needs a line under its own key, such as %q", kind, names[0])
		return nil
	}
	values := make([]tomlfile.Value, len(names))
	for _, key := range v.Keys() {
		i := index(names, match(v.Get(key), key, kind, names))
		if i < 0 {
			return nil
		}
		if values[i].Present() {
			v.Get(key).Errorf("%q is given twice", names[i])
		}
		values[i] = v.Get(key)
	}
	for i, value := range values {
		if !value.Present() {
			v.Errorf(`there is no line for the %s %q; if the paper has none, write %q = "-"`, kind, names[i], names[i])
			return nil
		}
	}
	return values
}

func readEntry(f field, s Statistic) (e Entry) {
	number, ratio, bracketed := strings.Cut(f.text, "(")
	var err error
	e.Printed, err = ParsePrinted(strings.TrimSpace(number))
	if err == nil && bracketed {
		e.Ratio, err = ParsePrinted(strings.TrimSpace(strings.TrimSuffix(ratio, ")")))
	}
	outside := func(share Printed) bool { return share.Value < 0 || share.Value > 1 }
	switch {
	case err != nil:
		f.at.Errorf("%w", err)
	case bracketed && s != Evaluations:
		f.at.Errorf("%q has brackets, which are for the success ratio of evaluations; give each statistic its own line", f.text)
	case outside(e.Ratio) || s == Success && outside(e.Printed):
		f.at.Errorf("%q: a success ratio is from 0 to 1, so write 0.95 for 95%%", f.text)
	}
	return e
}

// readMargins reads one margin for all statistics, or one for each.
func readMargins(entry tomlfile.Value, t *Table, printed []Statistic) {
	margin := entry.Get("margin")
	if !margin.Present() {
		entry.Errorf("say how near counts as close, as in margin = 0.25 for a ratio of up to 1.25 either way")
		return
	}
	if margin.IsTable() {
		margin.Only(Names(printed)...)
	}
	t.Margins = map[Statistic]float64{}
	for _, s := range printed {
		v := margin
		if margin.IsTable() {
			v = margin.Get(string(s))
		}
		t.Margins[s] = v.FloatIn(0, math.Inf(1))
	}
}
