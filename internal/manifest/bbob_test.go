package manifest_test

import (
	"runtime"
	"testing"
)

func TestOnlyAShiftMakesTheReaderBuildARotation(t *testing.T) {
	const rotation = 8 * 600 * 600 // bytes
	for shift, wanted := range map[string]bool{"": false, ", shift = 0.1": true} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := parse(`algorithms = ["de"]
			budget = { evaluations = 100 }
			problems = [{ name = "bbob-f09", dim = 600` + shift + ` }, { name = "bbob-f19", dim = 600 }]`)
		runtime.ReadMemStats(&after)
		used := after.TotalAlloc - before.TotalAlloc
		if err != nil || used >= rotation != wanted {
			t.Errorf("%q took %d bytes (%v)", shift, used, err)
		}
	}
}
