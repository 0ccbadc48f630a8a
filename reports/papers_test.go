package reports

import (
	"strings"
	"testing"

	"reprise/internal/console"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/reports/internal/assembly"
)

func TestReportsPrintedTogetherStayApart(t *testing.T) {
	claims := table.Table{ID: "claims", Title: "Claims", Columns: table.Columns("Claim")}
	report := &assembly.Report{Document: &document.Document{Warnings: []string{"a run failed"}, Sections: []document.Section{{Tables: []table.Table{claims}}}}}
	parts := []assembly.Part{{Name: "nc/table2", Report: report}, {Name: "sg/table2", Report: report}}
	for format, want := range map[table.Format]string{
		table.JSON:  `"id": "sg/table2/claims"`,
		table.LaTeX: `\label{tab:sg-table2-claims}`,
		table.CSV:   "paper,item,row,column,statistic,published,measured,low,high,verdict,note,origin,basis,readings,finding\n",
	} {
		var stdout, stderr strings.Builder
		out := console.Console{Log: console.NewLog(&stderr), Results: &stdout, Format: format}
		if err := printParts(out, parts, &document.Document{}, nil); err != nil || strings.Count(stdout.String(), want) != 1 {
			t.Errorf("%v: got %v, and not one %q in\n%s", format, err, want, &stdout)
		}
		if got := stderr.String(); got != "warning: nc/table2: a run failed\nwarning: sg/table2: a run failed\n" {
			t.Errorf("%v: the warnings are %q", format, got)
		}
	}
}
