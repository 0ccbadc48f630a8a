package registry

import (
	"slices"
	"testing"
)

func TestAUsersNameHidesALaterBuiltIn(t *testing.T) {
	r := Registry[string]{Kind: "problem"}
	r.AddBuiltIn("branin", "our branin")
	r.AddBuiltIn("later", "our later")
	r.Add("later", "their later")
	r.Add("beam", "their beam")
	for name, want := range map[string]string{"LATER": "their later", "builtin:later": "our later", "builtin:branin": "our branin", "builtin:beam": ""} {
		got, err := r.Lookup(name)
		if got != want || (err != nil) != (want == "") {
			t.Errorf("%s is %q (%v), want %q", name, got, err, want)
		}
	}
	if got, want := r.All(), []string{"their beam", "our branin", "their later"}; !slices.Equal(got, want) {
		t.Errorf("the list is %q, want %q", got, want)
	}
	for _, name := range []string{"branin", "later", "builtin:other"} {
		func() {
			defer func() { _ = recover() }()
			r.Add(name, "")
			t.Errorf("%s was accepted", name)
		}()
	}
}
