package experiments_test

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"reprise/experiments"
	"reprise/internal/manifest"
)

var verdicts = []string{"reproduced", "close", "better", "worse", "refuted", "inconclusive", "quoted"}

// A card is some rows of a scorecard.
type card []scorecardRow

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

// recorded reads the scorecard of a full run. That is too slow for a test, so `make scorecard`
// keeps it in testdata, beside the checksums of the manifests that gave it.
func recorded(t *testing.T) card {
	t.Helper()
	return parseScorecard(t, strings.NewReader(readFile(t, "testdata/scorecard.csv")))
}

func (c card) where(keep func(scorecardRow) bool) card {
	return slices.DeleteFunc(slices.Clone(c), func(r scorecardRow) bool { return !keep(r) })
}

// at selects by paper, item, row, column and statistic. An empty or missing key takes all.
func (c card) at(keys ...string) card {
	return c.where(func(r scorecardRow) bool {
		fields := []string{r.Paper, r.Item, r.Row, r.Column, r.Statistic}
		return slices.EqualFunc(keys, fields[:len(keys)], func(key, field string) bool { return key == "" || key == field })
	})
}

func (c card) count(verdict string) int {
	return len(c.where(func(r scorecardRow) bool { return r.Verdict == verdict }))
}

// tally is the verdict of one row, or the counts of several.
func (c card) tally() string {
	if len(c) == 1 {
		return c[0].Verdict
	}
	var parts []string
	for _, verdict := range verdicts {
		if count := c.count(verdict); count > 0 {
			parts = append(parts, fmt.Sprint(count, " ", verdict))
		}
	}
	return strings.Join(parts, ", ")
}

func (c card) findings() (ids []string) {
	for _, r := range c {
		if r.Finding != "" && !slices.Contains(ids, r.Finding) {
			ids = append(ids, r.Finding)
		}
	}
	slices.Sort(ids)
	return ids
}

// ratio is the geometric mean of ours over the published.
func (c card) ratio(t *testing.T) float64 {
	t.Helper()
	sum := 0.0
	for _, r := range c {
		published, err := strconv.ParseFloat(r.Published, 64)
		must(t, err)
		sum += math.Log(r.Measured / published)
	}
	return math.Exp(sum / float64(len(c)))
}

// wantText looks for some text in a page, wherever its lines break.
func wantText(t *testing.T, page, format string, values ...any) {
	t.Helper()
	want := fmt.Sprintf(format, values...)
	if !strings.Contains(strings.Join(strings.Fields(readFile(t, page)), " "), want) {
		t.Errorf("%s does not say %q", page, want)
	}
}

func TestTheRecordedScorecardIsOfTheseManifests(t *testing.T) {
	var now []string
	for _, paper := range manifest.Papers() {
		for _, name := range manifest.OfPaper(paper) {
			text, err := fs.ReadFile(experiments.Manifests, name+".toml")
			must(t, err)
			now = append(now, fmt.Sprintf("%x  %s.toml", sha256.Sum256(text), name))
		}
	}
	then := strings.Split(strings.TrimSpace(readFile(t, "testdata/scorecard.sha256")), "\n")
	for _, line := range slices.Concat(now, then) {
		if !slices.Contains(now, line) || !slices.Contains(then, line) {
			t.Errorf("%s has changed: run `make scorecard`", strings.Fields(line)[1])
		}
	}
}

func TestPagesCountAsTheScorecardDoes(t *testing.T) {
	all := recorded(t)
	for _, paper := range manifest.Papers() {
		rows := all.at(paper).where(func(r scorecardRow) bool { return r.Statistic != "extension" })
		own := rows.where(func(r scorecardRow) bool { return r.Origin == "own" })
		plain := own.where(func(r scorecardRow) bool { return r.Basis == "" })
		page := paper + "/README.md"
		wantText(t, page, "Its own numbers, designs and claims: %s.", own.tally())
		wantText(t, page, "%d of the %d reproduced rest on", own.count("reproduced")-plain.count("reproduced"), own.count("reproduced"))
		if copied := rows.where(func(r scorecardRow) bool { return r.Origin == "copied" }); len(copied) > 0 {
			wantText(t, page, "Those that it copied from others: %s.", copied.tally())
		}
		refuted := own.where(func(r scorecardRow) bool { return r.Verdict == "refuted" })
		wantText(t, "../README.md", "(experiments/%s) | %d of %d | %d |", page, own.count("reproduced"), len(own), len(refuted.findings()))
	}
	if quoted := all.count("quoted"); quoted >= 80 {
		t.Errorf("%d rows are quoted, want fewer than 80", quoted)
	}
}

var (
	findingMark = regexp.MustCompile(`<!-- finding: (.+?) -->`)
	claimLine   = regexp.MustCompile("(?m)^\\| `([^|]+)` \\|.*\\| ([^|]*(?:reproduced|refuted|inconclusive)) \\|$")
)

func TestPagesHaveEachFindingAndNoOther(t *testing.T) {
	all := recorded(t)
	for _, paper := range manifest.Papers() {
		var marked []string
		for _, mark := range findingMark.FindAllStringSubmatch(readFile(t, paper+"/README.md"), -1) {
			marked = append(marked, strings.Split(mark[1], "; ")...)
		}
		slices.Sort(marked)
		if want := all.at(paper).findings(); !slices.Equal(marked, want) {
			t.Errorf("the page of %s has the findings\n%q, want\n%q", paper, marked, want)
		}
	}
}

func TestPagesGiveEachClaimItsVerdict(t *testing.T) {
	all := recorded(t)
	for _, paper := range manifest.Papers() {
		left := all.at(paper).where(func(r scorecardRow) bool { return r.Statistic == "claim" || r.Statistic == "extension" })
		for _, line := range claimLine.FindAllStringSubmatch(readFile(t, paper+"/README.md"), -1) {
			ids := strings.Split(line[1], "`, `")
			if want := left.where(func(r scorecardRow) bool { return slices.Contains(ids, r.Item) }).tally(); line[2] != want {
				t.Errorf("the page of %s has %q for %s, want %q", paper, line[2], ids, want)
			}
			left = left.where(func(r scorecardRow) bool { return !slices.Contains(ids, r.Item) })
		}
		for _, r := range left {
			t.Errorf("the page of %s lacks the claim %s", paper, r.Item)
		}
	}
}

func TestPagesQuoteTheScorecardsFigures(t *testing.T) {
	all := recorded(t)
	for _, paper := range []string{"nc", "sg", "rpo"} {
		label := strings.ToUpper(paper)
		counts := all.at(paper, "table2", "", label)
		for _, page := range []string{"../README.md", paper + "/README.md"} {
			wantText(t, page, "%s needs %.2f times the printed evaluations", label, counts.ratio(t))
			wantText(t, page, "%d of its %d counts", counts.count("reproduced"), len(counts))
		}
		wantText(t, paper+"/README.md", "Row by row: %s", counts.tally())
	}
	for _, c := range []struct{ keys, format string }{
		{"nc|table3||NC|design", "cost %.4f, not 6059.1313"},
		{"nc|table3||Coello|design", "cost %.2f, not 6288.74"},
		{"nc|table4||NC|mean", "%.2f;"},
		{"nc|table5||Schmit and Farshi|design", "weigh %.2f lb, not 5089.00"},
		{"nc|table5||NC|best", "%.3f lb"},
		{"nc|table6||NC|best", "%.3f lb"},
		{"nc|fewer-than-printed||RO", "%.2f of RO's printed counts"},
		{"sg|fewer-than-printed||RO", "%.2f of RO's printed counts"},
		{"sg|table3|Z50|SG", "needs %.0f evaluations"},
		{"sg|table10||PSOPC|design", "weigh %.3f lb, not 545.270"},
		{"sg|table11||SG|best", "%.0f lb"},
		{"sg|table12||SG|best", "%.0f lb"},
		{"sg|table11-lightest", "%.2f times its strength"},
		{"sg|table12-lightest", "%.2f times its strength"},
		{"rpo|fewer-than-printed||RO", "%.2f of RO's printed counts"},
		{"rpo|table5||RPO|design", "weigh %.3f lb, not 545.132"},
		{"rpo|table5||HBB-BC|design", "weigh %.2f lb, not 545.16"},
		{"rpo|table5||HS|design", "weigh %.2f lb, not 545.21"},
		{"rpo|same-problem", "%.2f times a limit"},
		{"n3kca|leads", "the lowest mean on %.0f of the ten functions."},
		{"n3kca|leads-shifted", "the lowest on %.0f."},
		{"diversity|most-alike-raw", "its spread is %.2f"},
	} {
		keys := strings.Split(c.keys, "|")
		rows := all.at(keys...)
		if len(rows) != 1 {
			t.Fatalf("%s selects %d rows", c.keys, len(rows))
		}
		wantText(t, keys[0]+"/README.md", c.format, rows[0].Measured)
	}
	const leads = "leads on 6 to 10 of the ten functions under 7 readings"
	if note := all.at("n3kca", "leads")[0].Note; !strings.Contains(note, leads) {
		t.Errorf("the scorecard no longer says %q: %s", leads, note)
	}
	wantText(t, "../README.md", leads)
	wantText(t, "n3kca/README.md", leads)
}

// Each was refuted once: on a point estimate, on a truncated design, or on a guess of ours.
func TestWhatTheAuthorsCouldAnswerIsNotRefuted(t *testing.T) {
	all := recorded(t)
	for _, keys := range []string{
		"n3kca|leads-significantly", "nc|table6", "sg|table7", "sg|table10-lightest", "diversity|others-depend",
		"nc|always-succeeds", "sg|always-succeeds", "sg|table11", "sg|table11-lightest", "sg|table12", "sg|table12-lightest",
	} {
		if rows := all.at(strings.Split(keys, "|")...); len(rows) == 0 || rows.count("refuted") > 0 {
			t.Errorf("%s: %s", keys, rows.tally())
		}
	}
}

func TestEachQuotedColumnSaysWhy(t *testing.T) {
	for _, paper := range manifest.Papers() {
		tables, _ := tablesAndPlots(t, paper)
		for id, table := range tables {
			for _, column := range table.Columns {
				if column.Quoted && !strings.HasPrefix(column.Note, "Not run: ") {
					t.Errorf("%s %s does not say why %s is not run", paper, id, column.Label)
				}
			}
		}
	}
}
