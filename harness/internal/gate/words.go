package gate

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/manifest"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/render/words"
)

func cellName(c *manifest.Cell) string { return c.Algorithm.Label + " on " + c.Problem.Title }

// Summary says in one sentence whether the gate passed, and counts the verdicts.
func (r *Result) Summary() string {
	outcome := "Passed"
	if len(r.Failing()) > 0 {
		outcome = "Failed"
	}
	if r.Exact {
		outcome += " the exact check"
	}
	var counts []string
	for _, v := range verdicts {
		if n := r.Count(v); n > 0 && v == Changed {
			counts = append(counts, fmt.Sprint(n, " changed with no evidence of harm"))
		} else if n > 0 {
			counts = append(counts, fmt.Sprint(n, " ", v))
		}
	}
	return fmt.Sprintf("%s: of %s, %s.", outcome, words.Count(len(r.Cells), "cell"), strings.Join(counts, ", "))
}

// Err returns an error that names the first cell to fail the gate, or nil.
func (r *Result) Err() error {
	failing := r.Failing()
	if len(failing) == 0 {
		return nil
	}
	return fmt.Errorf("the gate failed in %d of %s; the first is %s", len(failing), words.Count(len(r.Cells), "cell"), cellName(failing[0].Cell))
}

// Explain gives a cell's name, its verdict and the evidence for it.
func (r *Result) Explain(c *Judgement) string {
	text := cellName(c.Cell) + " " + string(c.Verdict)
	if c.Verdict == New || c.Verdict == Identical {
		text = cellName(c.Cell) + " is " + string(c.Verdict)
	}
	var evidence []string
	if c.Failures != "" {
		evidence = append(evidence, c.Failures)
	}
	for _, t := range c.decisiveTests() {
		before, after := t.figures()
		change := fmt.Sprintf("%s → %s (p %s)", before, after, table.PValue(t.Holm))
		switch t.Verdict {
		case Changed:
		case c.Verdict:
			evidence = append(evidence, t.label()+" "+change)
		default:
			evidence = append(evidence, "though "+t.label()+" improved, "+change)
		}
	}
	evidence = append(evidence, c.Params...)
	if c.Verdict != New && c.Verdict != Identical {
		evidence = append(evidence, c.difference())
	}
	if evidence != nil {
		text += ": " + strings.Join(evidence, "; ")
	}
	return text + "."
}

func (c *Judgement) difference() string {
	if c.Divergence == nil {
		return fmt.Sprintf("the baseline lacks %d of the %s", c.Runs-c.Shared, words.Count(c.Runs, "seed"))
	}
	return fmt.Sprintf("the runs of %d of %s differ, and seed %d parts in %s", c.Differing, words.Count(c.Shared, "seed"), c.Divergence.Seed, c.Divergence.span())
}

func (p *Divergence) span() string {
	if p.From == p.To {
		return fmt.Sprint("evaluation ", p.To)
	}
	return fmt.Sprintf("evaluations %d to %d", p.From, p.To)
}

// decisiveTests returns the tests that have a verdict, harm first, or else the one nearest to it.
func (c *Judgement) decisiveTests() (tests []*Test) {
	for _, v := range []Verdict{Regressed, Improved} {
		tests = append(tests, slices.DeleteFunc(slices.Clone(c.Tests), func(t *Test) bool { return t.Verdict != v })...)
	}
	if len(tests) > 0 || len(c.Tests) == 0 {
		return tests
	}
	nearest := c.Tests[0]
	for _, t := range c.Tests {
		if t.P < nearest.P {
			nearest = t
		}
	}
	return []*Test{nearest}
}

func (t *Test) label() string {
	if t.Statistic == "ratio" {
		return string(t.Measure) + " ratio"
	}
	return t.Statistic + " " + strings.ReplaceAll(string(t.Measure), "_", " ")
}

// figures prints Before and After with enough digits to tell them apart.
func (t *Test) figures() (before, after string) {
	switch {
	case t.Statistic == "ratio":
		return table.Fixed(t.Before, 2), table.Fixed(t.After, 2)
	case t.Measure == Evaluations:
		return table.Fixed(t.Before, 0), table.Fixed(t.After, 0)
	}
	for digits := 4; ; digits += 2 {
		before, after = table.Sig(t.Before, digits), table.Sig(t.After, digits)
		if before != after || t.Before == t.After || digits > 14 {
			return before, after
		}
	}
}

// Replay returns the command that prints the evaluations in which a cell's runs part,
// or "" if they do not.
func (r *Result) Replay(c *Judgement) string {
	if c.Divergence == nil {
		return ""
	}
	ref := r.Experiment.Source.Ref
	if strings.HasPrefix(ref, "-") {
		ref = "./" + ref
	}
	command := document.CommandLine("reprise", "replay", ref, "--algorithm", c.Algorithm.Label, "--problem", c.Problem.Title) +
		fmt.Sprintf(" --seed %d --from %d --to %d", c.Divergence.Seed, c.Divergence.From, c.Divergence.To)
	if c.Commands() != nil {
		command += " --allow-commands"
	}
	return command
}
