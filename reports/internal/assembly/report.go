// Package assembly makes an experiment's report from its stored runs: the tables, plots
// and claims that its manifest declares, or sensible ones if it declares none.
package assembly

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"reprise/internal/manifest/layout"
	"reprise/internal/render/document"
	"reprise/internal/render/words"
	"reprise/reports/internal/claims"
	"reprise/reports/internal/comparison"
	"reprise/reports/internal/dataset"
	"reprise/reports/internal/declared"
	"reprise/reports/internal/verdict"
)

// A Report is a document, and the verdicts in it as rows.
type Report struct {
	Document  *document.Document
	Scorecard []verdict.Row
	// Citation names the paper whose results are judged, if there is one.
	Citation string
}

// A builder adds one part after another to a report.
type builder struct {
	*Report
	data   *dataset.Dataset
	layout *layout.Layout
	// whole has the problems of the test of bias too, which only the comparison sees.
	whole *dataset.Dataset
	// declared has the parts that were made from the manifest's tables and records, or the default ones.
	declared *[]declared.Result
}

// Build makes the report of a dataset, whose store must be open.
func Build(d *dataset.Dataset) (*Report, error) {
	b := builder{
		Report: &Report{Document: &document.Document{Title: d.Title, Subtitle: d.Description, Manifest: d.Manifest, Warnings: slices.Clone(d.Warnings)}},
		data:   d.WithoutReadings(), layout: cmp.Or(d.Layout, &layout.Layout{}),
	}
	if d.ModelWarning != "" {
		b.Document.Warnings = append(b.Document.Warnings, d.ModelWarning)
	}
	b.whole, b.data, b.declared = b.data, b.data.WithoutBiasTest(), new([]declared.Result)
	for _, step := range []func() error{b.addRecords, b.addTables, b.addClaims, b.addComparison, b.addPlots, b.addAnswer} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	for i := range b.Scorecard {
		b.Scorecard[i].Paper = cmp.Or(b.layout.Paper.Name, d.Name)
	}
	b.Citation = b.layout.Paper.Citation
	if b.Citation != "" {
		b.Document.Provenance = []document.Fact{{Name: "Published values", Value: b.Citation}}
	}
	if d.Revision != nil {
		b.Document.Provenance = append(b.Document.Provenance, provenance(d)...)
		b.Document.Command = command(d)
		b.Document.Revision = d.Revision.Hash
		if d.Revision.Quick {
			b.markQuick(len(d.Revision.Seeds))
		}
	}
	return b.Report, nil
}

func (b builder) add(part declared.Result, err error) error {
	d := b.Document
	d.Sections = append(d.Sections, part.Sections...)
	d.Findings = append(d.Findings, part.Findings...)
	d.Warnings = append(d.Warnings, part.Warnings...)
	b.Scorecard = append(b.Scorecard, part.Scorecard...)
	return err
}

func (b builder) addDeclared(part declared.Result, err error) error {
	*b.declared = append(*b.declared, part)
	return b.add(part, err)
}

func (b builder) addRecords() error {
	if len(b.layout.Records) == 0 {
		return nil
	}
	return b.addDeclared(declared.Records(b.data, b.layout.Records))
}

func (b builder) addTables() error {
	wanted := b.layout.Tables
	if !b.layout.OwnTables {
		wanted = declared.DefaultTables(b.data)
	}
	for _, t := range wanted {
		if err := b.addDeclared(declared.Table(b.data, t)); err != nil {
			return err
		}
	}
	return nil
}

func (b builder) addClaims() error {
	if len(b.layout.Claims) == 0 {
		return nil
	}
	tested, err := claims.Build(b.data, b.layout.Claims)
	return b.add(declared.Result{Sections: tested.Sections, Findings: tested.Findings, Scorecard: tested.Scorecard}, err)
}

func (b builder) addComparison() error {
	wanted := b.layout.Comparison
	if wanted.Off {
		return nil
	}
	c, err := comparison.New(b.whole, comparison.Options{Control: wanted.Control, Alpha: wanted.Alpha})
	if errors.Is(err, comparison.ErrTooLarge) {
		return b.add(declared.Result{Warnings: []string{fmt.Sprintf("The report has no tests, since %v.", err)}}, nil)
	}
	if err != nil {
		return err
	}
	sections, err := c.Sections(wanted.Parts...)
	b.Document.Answer = c.Answer(wanted.Parts...)
	return b.add(declared.Result{Sections: append(c.ByGroup(wanted.Groups), sections...), Findings: c.Findings(wanted.Parts...)}, err)
}

func (b builder) addPlots() error {
	wanted := b.layout.Plots
	if c := b.layout.Comparison; !b.layout.OwnPlots {
		drawn := !c.Off && (len(c.Parts) == 0 || slices.Contains(c.Parts, layout.ConvergencePart))
		wanted = declared.DefaultPlots(b.data, !drawn)
	}
	section := document.Section{Title: "Figures", Detail: true}
	for _, plot := range wanted {
		figures, warnings, err := declared.Plot(b.data, plot)
		if err != nil {
			return err
		}
		section.Figures = append(section.Figures, figures...)
		if b.layout.OwnPlots {
			b.Document.Warnings = append(b.Document.Warnings, warnings...)
		}
	}
	if len(section.Figures) > 0 {
		b.Document.Sections = append(b.Document.Sections, section)
	}
	return nil
}

const quickMark = " (quick run)"

// markQuick marks every part that can be copied out of the report alone.
func (r *Report) markQuick(seeds int) {
	mark := "Quick run with " + words.Count(seeds, "seed")
	r.Document.Banner = mark + ": the numbers and verdicts are provisional."
	for _, section := range r.Document.Sections {
		for i := range section.Tables {
			section.Tables[i].Title += quickMark
			section.Tables[i].Mark = mark
		}
		for i := range section.Figures {
			section.Figures[i].Title += quickMark
		}
	}
	for i := range r.Scorecard {
		r.Scorecard[i].Note = words.Sentences(mark, r.Scorecard[i].Note)
	}
}
