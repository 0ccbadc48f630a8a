package catalog

import (
	"fmt"
	"io"
	"strings"

	"reprise/internal/render/table"
	"reprise/internal/render/words"
	"reprise/param"
)

const lineWidth = 80

// A Page describes one algorithm, problem or experiment.
type Page struct {
	Name       string      `json:"name"`
	Kind       string      `json:"kind"`
	Summary    string      `json:"summary"`
	Facts      []Fact      `json:"facts"`
	Notes      []string    `json:"notes"`
	Parameters []Parameter `json:"parameters"`
}

// A Fact is a named line of a page.
type Fact struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// A Parameter is one that a manifest's `params` can set.
type Parameter struct {
	Name    string `json:"name"`
	Default string `json:"default"`
	Allowed string `json:"allowed"`
	Meaning string `json:"meaning"`
}

func (p *Page) addFact(name, value string) {
	if value != "" {
		p.Facts = append(p.Facts, Fact{name, value})
	}
}

func (p *Page) addParameters(set *param.Set) {
	for _, d := range set.Declarations() {
		p.Parameters = append(p.Parameters, Parameter{d.Name, d.Default, d.Allowed, d.Doc})
	}
}

// Write writes the whole page as text, Markdown or JSON, and its parameters as CSV or LaTeX.
func (p *Page) Write(w io.Writer, format table.Format) error {
	switch format {
	case table.JSON:
		return table.EncodeJSON(w, p)
	case table.Text:
		_, err := io.WriteString(w, p.text())
		return err
	case table.Markdown:
		if _, err := io.WriteString(w, p.markdown()); err != nil || len(p.Parameters) == 0 {
			return err
		}
	}
	t := table.Table{ID: "parameters", Columns: table.Columns("Parameter", "Default", "Allowed", "Meaning")}
	for _, d := range p.Parameters {
		t.Add(table.Str(d.Name), table.Str(d.Default), table.Str(d.Allowed), table.Str(d.Meaning))
	}
	return table.Write(w, format, t)
}

func (p *Page) text() string {
	text := wrap("", "  ", p.Name+": "+p.Summary)
	if len(p.Facts) > 0 {
		text += "\n"
	}
	for _, f := range p.Facts {
		text += wrap("", "  ", f.Name+": "+f.Value)
	}
	for _, note := range p.Notes {
		text += "\n" + wrap("", "", note)
	}
	if len(p.Parameters) > 0 {
		text += "\nParameters, with their defaults:\n"
	}
	for _, d := range p.Parameters {
		text += wrap("  ", "      ", fmt.Sprintf("%s = %s (%s)", d.Name, d.Default, d.Allowed))
		text += wrap("      ", "      ", d.Meaning)
	}
	return text
}

func (p *Page) markdown() string {
	// Unlike table.EscapeMarkdown this keeps backticks, which notes put round parameters.
	escape := strings.NewReplacer(`\`, `\\`, "*", `\*`, "_", `\_`, "<", `\<`, "[", `\[`).Replace
	text := fmt.Sprintf("## %s\n\n%s\n\n", escape(p.Name), escape(p.Summary))
	for _, f := range p.Facts {
		text += fmt.Sprintf("**%s:** %s\n\n", f.Name, escape(f.Value))
	}
	for _, note := range p.Notes {
		text += escape(note) + "\n\n"
	}
	return text
}

// wrap ignores the line breaks and indents that text has in its source.
func wrap(first, rest, text string) string {
	return words.Paragraph(first, rest, strings.Join(strings.Fields(text), " "), lineWidth)
}
