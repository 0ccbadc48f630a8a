package document

import "testing"

func TestEachNameKeepsAFolderOfItsOwn(t *testing.T) {
	out := t.TempDir()
	names := []string{"C++", "C#", "c", "C", "c/tables", "C++/x", "C#/x", "c/", "été", "ete", "Été", "..", "?", "compare"}
	folders, owners := map[string]string{}, map[string]string{}
	for range 2 {
		for _, name := range names {
			folder, err := Owner{Kind: "report", Name: name}.ClaimFolder(out)
			must(t, err)
			if other, taken := owners[folder]; taken && other != name || folders[name] != "" && folders[name] != folder {
				t.Errorf("%q got %s, which %q has; before it had %q", name, folder, other, folders[name])
			}
			folders[name], owners[folder] = folder, name
		}
	}
	other, err := Owner{Kind: "comparison", Name: "compare"}.ClaimFolder(out)
	if err != nil || other == "compare" || folders["C++"] != "c" || folders["c/tables"] != "c/tables" {
		t.Errorf("the comparison got %q (%v), and the reports %v", other, err, folders)
	}
}
