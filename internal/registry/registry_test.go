package registry

import (
	"slices"
	"testing"
)

func TestAUsersNameHidesALaterBuiltIn(t *testing.T) {
	r := Registry[string]{Kind: "algorithm"}
	r.AddBuiltIn("de", "our de")
	r.AddBuiltIn("gwo", "our gwo")
	r.Add("gwo", "their gwo")
	r.Add("bat", "their bat")
	for name, want := range map[string]string{"GWO": "their gwo", "builtin:gwo": "our gwo", "builtin:de": "our de", "builtin:bat": ""} {
		got, err := r.Lookup(name)
		if got != want || (err != nil) != (want == "") {
			t.Errorf("%s is %q (%v), want %q", name, got, err, want)
		}
	}
	if got, want := r.All(), []string{"their bat", "our de", "their gwo"}; !slices.Equal(got, want) {
		t.Errorf("the list is %q, want %q", got, want)
	}
	for _, name := range []string{"de", "gwo", "builtin:woa"} {
		func() {
			defer func() { _ = recover() }()
			r.Add(name, "")
			t.Errorf("%s was accepted", name)
		}()
	}
}
