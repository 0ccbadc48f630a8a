package tabular

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"reprise/reports/internal/resultfile/vocabulary"
)

// checkDirection refuses to minimise what is plainly to be maximised, or is no result at all, unless told to.
func (t *table) checkDirection() error {
	if t.options.Maximize || t.options.Minimize {
		return nil
	}
	larger, smaller := Choice{"larger is better", []string{"--maximize"}}, Choice{"smaller is better", []string{"--minimize"}}
	names := t.metricNames()
	if !slices.ContainsFunc(names, vocabulary.SmallerIsBetter) {
		names = append(names, t.captions()...)
		folder := filepath.Base(filepath.Dir(t.Name))
		if len(vocabulary.Words(folder)) == 1 {
			names = append(names, folder)
		}
	}
	at := slices.IndexFunc(names, vocabulary.LargerIsBetter)
	if at >= 0 {
		return t.ask(fmt.Sprintf("larger values of %s are usually better, but smaller ones are by default", quote(names[at])), larger, smaller)
	}
	c := t.maximisingColumn()
	if c != nil {
		return t.ask(fmt.Sprintf("by %s a problem is maximised, but smaller values are better by default (--where keeps some problems)", c.title()), larger, smaller)
	}
	at = slices.IndexFunc(t.captions(), vocabulary.NamesNoResults)
	isBare := t.statistic == "" && t.across != vocabulary.Unknown && all(t.values, func(c *column) bool { return c.spreads == 0 })
	if at >= 0 && isBare {
		smaller.Meaning = "compare them all the same; smaller is better"
		return t.ask(fmt.Sprintf("by %s these are deviations or p-values, not results", quote(t.captions()[at])), smaller)
	}
	return nil
}

// metricNames gives what the table itself calls its results.
func (t *table) metricNames() (names []string) {
	for _, c := range t.values {
		names = append(names, c.Metric)
		if t.across == vocabulary.Unknown {
			names = append(names, c.name)
		}
	}
	for _, c := range t.with(vocabulary.Metric, vocabulary.Statistic) {
		names = append(names, t.labels(c)...)
	}
	for _, c := range t.with(vocabulary.Problem) {
		if labels := t.labels(c); t.across == vocabulary.Algorithm && vocabulary.Most(labels, vocabulary.LargerIsBetter) {
			names = append(names, labels...)
		}
	}
	return names
}

// maximisingColumn finds a column that gives each problem's direction, if that of some problem is upward.
func (t *table) maximisingColumn() *column {
	for _, c := range t.columns {
		key := vocabulary.Key(c.name)
		isFlag := strings.HasPrefix(key, "maximi") && c.fractions == 0
		if c.given || !isFlag && !slices.Contains([]string{"direction", "sense", "minmax", "goal"}, key) {
			continue
		}
		for _, label := range t.labels(c) {
			label = strings.ToLower(label)
			if strings.HasPrefix(label, "max") || isFlag && (label == "true" || label == "1") {
				return c
			}
		}
	}
	return nil
}
