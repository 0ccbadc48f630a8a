package baseline

import (
	"bytes"
	"math/bits"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"reprise/results"
)

func fixture(t testing.TB) string {
	t.Helper()
	data, err := os.ReadFile("testdata/version1.baseline")
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func parse(t *testing.T, text string) *Baseline {
	t.Helper()
	b, err := Parse("b", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func written(t *testing.T, b *Baseline) string {
	t.Helper()
	var out bytes.Buffer
	if err := b.Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestVersion1Opens(t *testing.T) {
	b := parse(t, fixture(t))
	if b.Experiment != "version 1" || len(b.Cells) != 2 {
		t.Fatalf("read %q with %d cells", b.Experiment, len(b.Cells))
	}
	first, second := b.Cells[0], b.Cells[1]
	got := []any{first.Key(), first.Params["population"], first.Probe, first.Budget, first.Runs[1], second.Runs[0]}
	want := []any{
		Key{`de "é" #1`, "branin", 2}, 10.0, []float64{8.691483130573726, 0, 41.96830293579955, 0},
		results.Budget{Evaluations: 600, Tolerance: new(0.01), StopOnSuccess: true},
		Run{Seed: 7, Fingerprint: 0x398866ade474c7c1, Evaluations: 152, ToSuccess: 152, Best: 0.4077338475244842, Checkpoints: "B8QxCKT5358zTdmw"},
		Run{Seed: 3, Fingerprint: 0xff454c52f5de2143, Evaluations: 40, Best: 0.9979890887295757, Violation: 0.5010054556352121, Checkpoints: "lkhoRZPanWnS"},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if diff := cmp.Diff(fixture(t), written(t, b)); diff != "" {
		t.Errorf("the format has changed without a new version:\n%s", diff)
	}
}

func TestReadsTheSameHoweverSaved(t *testing.T) {
	text := fixture(t)
	crlf := strings.ReplaceAll(text, "\n", "\r\n")
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(crlf)
	if err != nil {
		t.Fatal(err)
	}
	for name, variant := range map[string]string{
		"CRLF": crlf, "BOM": "\uFEFF" + crlf, "UTF-16": utf16, "Windows-1252": strings.ReplaceAll(text, "é", "\xe9"),
		"no last line end": strings.TrimSpace(text), "padded": strings.ReplaceAll(text, "\n", " \n\n# note\n\t"),
	} {
		if diff := cmp.Diff(parse(t, text), parse(t, variant)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestEveryCutIsNoticed(t *testing.T) {
	text := strings.TrimSpace(fixture(t))
	for n := range len(text) {
		if _, err := Parse("b", []byte(text[:n])); err == nil || !strings.Contains(err.Error(), "cut off") {
			t.Fatalf("the first %d bytes: %v", n, err)
		}
	}
}

func TestEveryLostLineIsNoticed(t *testing.T) {
	for line := range strings.Lines(fixture(t)) {
		if _, err := Parse("b", []byte(strings.Replace(fixture(t), line, "", 1))); err == nil && line != "\n" && line[0] != '#' {
			t.Errorf("read without %q", line)
		}
	}
}

func TestFaultsAreNamed(t *testing.T) {
	text := fixture(t)
	cell := text[strings.Index(text, "cell "):strings.LastIndex(text, "cell ")]
	for _, c := range []struct{ old, new, want string }{
		{"baseline 1", "baseline 2", "b: a newer reprise wrote this baseline (format version 2"},
		{"reprise baseline 1", "name = 1", "b: this is not a baseline"},
		{"0.4077", "0.4078", "b:13: the baseline is damaged: the lines of DE \"é\" #1 on branin do not give this checksum"},
		{"0.4077338475244842", "NaN", "b:11: the baseline is damaged: no run can have these values"},
		{"\n7 ", "\n3 ", "seed 3 comes after seed 3"},
		{"\n7 ", "\n<<<<<<< HEAD\n7 ", "b:11: a merge conflict"},
		{cell, "", "it has 1 cells where it should have 2"},
		{cell, cell + cell, "on branin is there twice"},
		{text, text + text, "b:24: the baseline is damaged"},
	} {
		if _, err := Parse("b", []byte(strings.Replace(text, c.old, c.new, 1))); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

// parted returns a run of so many evaluations whose digests are its own from one of them on.
func parted(evaluations, at int) *Run {
	outcome := results.Outcome{Evaluations: evaluations, Checkpoints: make([]uint32, bits.Len(uint(evaluations)))}
	for k := range outcome.Checkpoints {
		if 1<<k >= at {
			outcome.Checkpoints[k] = 1 << 20
		}
	}
	return new(NewRun(1, &outcome))
}

func TestPartingHoldsTheFirstDifference(t *testing.T) {
	const never = 1000
	for _, c := range []struct{ lengthA, lengthB, at, from, to int }{
		{100, 100, 1, 1, 1}, {100, 100, 2, 2, 2}, {100, 100, 32, 17, 32}, {100, 100, 33, 33, 64},
		{100, 100, 70, 65, 100}, {100, 80, never, 65, 81}, {64, 200, never, 65, 65}, {64, 64, never, 64, 64}, {5, 0, never, 1, 1},
	} {
		if from, to := Divergence(parted(c.lengthA, never), parted(c.lengthB, c.at)); from != c.from || to != c.to {
			t.Errorf("%+v: got %d to %d", c, from, to)
		}
	}
}

// FuzzParse requires that nothing panics, and that what is read survives being written.
func FuzzParse(f *testing.F) {
	f.Add(fixture(f))
	f.Add("reprise baseline 1\nexperiment \"\"\ncell \"a\" \"b\" 1\nend 1 cells")
	f.Fuzz(func(t *testing.T, text string) {
		b, err := Parse("b", []byte(text))
		if err != nil {
			if !strings.HasPrefix(err.Error(), "b:") {
				t.Errorf("the error does not name the file: %v", err)
			}
			return
		}
		if once := written(t, b); written(t, parse(t, once)) != once {
			t.Errorf("does not read back:\n%s", once)
		}
	})
}
