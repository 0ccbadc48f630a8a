package catalog

import (
	"testing"

	"reprise/internal/render/table"
)

func TestAListWrapsUnderItsLastColumn(t *testing.T) {
	list := table.Table{Columns: table.Columns("name", "summary")}
	list.Add(table.Str("de"), table.Str("Differential evolution"))
	list.Add(table.Str("random"), table.Str("The floor"))
	if got, want := plainLines(list, 24), "de      Differential\n        evolution\nrandom  The floor\n"; got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
