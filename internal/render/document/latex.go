package document

import (
	"io"
	"slices"
	"strings"

	"reprise/internal/render/figure"
	"reprise/internal/render/table"
)

// latexPreamble keeps tables and figures from floating, since a report has little
// text. It does not number them, since their titles often have a paper's number.
const latexPreamble = `% Compile in this folder with: pdflatex report.tex
\documentclass[a4paper]{article}
\IfFileExists{lmodern.sty}{\usepackage[T1]{fontenc}\usepackage{lmodern}}{}
\usepackage[margin=2cm]{geometry}
\usepackage{booktabs,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6ex}
\setlength{\emergencystretch}{3em}
\setcounter{secnumdepth}{0}
\raggedbottom
\makeatletter
\newcommand{\pinned}[2]{\renewenvironment{#1#2}[1][]%
  {\par\medskip\begin{minipage}{\linewidth}\def\@captype{#1}}{\end{minipage}\par\bigskip}}
\pinned{table}{}\pinned{table}{*}\pinned{figure}{}
\long\def\@makecaption#1#2{\smallskip\parbox{\linewidth}{#2}\par\smallskip}
\makeatother
\begin{document}
`

// writeLaTeX writes the file that sets the whole report from the files of its
// tables and figures.
func (d Document) writeLaTeX(w io.Writer) error {
	var b strings.Builder
	paragraphs := func(before, after string, texts ...string) {
		for _, text := range texts {
			if text != "" {
				b.WriteString(before + table.EscapeLaTeXBreakable(text) + after + "\n\n")
			}
		}
	}
	b.WriteString(latexPreamble)
	paragraphs(`{\LARGE\bfseries\raggedright `, `\par}\medskip`, d.Title)
	paragraphs("", "", d.Subtitle)
	paragraphs(`\textbf{`, "}", d.Banner)
	items := func(texts []string) {
		if len(texts) > 0 {
			b.WriteString("\\begin{itemize}\n")
			paragraphs(`\item `, "", texts...)
			b.WriteString("\\end{itemize}\n")
		}
	}
	floats := func(tables []table.Table, figures []figure.Figure) {
		for _, t := range tables {
			b.WriteString(`\input{tables/` + t.ID + table.LaTeX.Ext() + "}\n")
		}
		for _, f := range figures {
			b.WriteString(latexFigure(f))
		}
	}
	o := d.ordered()
	paragraphs(`\medskip{\large\bfseries\raggedright `, `\par}`, o.Answer.Headline)
	items(slices.Concat(o.Answer.tallySentences(), o.Answer.Findings))
	paragraphs(`\textbf{Warning:} `, "", o.Warnings...)
	if err := table.Write(&b, table.LaTeX, o.Briefs...); err != nil {
		return err
	}
	floats(o.Leads, o.Figures)
	if rest := slices.Concat(o.Answer.More, o.Findings); len(rest) > 0 {
		b.WriteString("\\section{Further findings}\n")
		items(rest)
	}
	for _, s := range o.Sections {
		paragraphs(`\section{`, "}", s.Title)
		paragraphs("", "", s.Prose...)
		floats(s.Tables, s.Figures)
	}
	if len(d.Provenance) > 0 || d.Command != "" {
		b.WriteString("\\section{Provenance}\n\\raggedright\n")
		for _, fact := range d.Provenance {
			paragraphs(`\textbf{`+table.EscapeLaTeX(fact.Name)+":} ", "", fact.Value)
		}
		paragraphs(`\texttt{`, "}", d.Command)
	}
	b.WriteString("\\null\n\\end{document}\n")
	_, err := io.WriteString(w, b.String())
	return err
}

func latexFigure(f figure.Figure) string {
	return "\\begin{figure}[htbp]\n\\centering\n" +
		`\resizebox{!}{\ifdim\height>0.85\textheight0.85\textheight\else\height\fi}{%` + "\n" +
		`\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{\includegraphics{` + figurePath(f, figure.PDF) + "}}}\n" +
		table.LaTeXCaption("fig", f.ID, f.Title, f.Caption) + "\\end{figure}\n"
}
