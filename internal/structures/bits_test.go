package structures

import (
	"encoding/binary"
	"hash/fnv"
	"testing"

	"reprise/numeric"
)

// TestBitsArePinned fails on a CPU that rounds differently, and after any change
// that would alter the fingerprints of stored runs.
func TestBitsArePinned(t *testing.T) {
	const want uint64 = 0x1da0f95052bda261
	hash := fnv.New64a()
	for _, c := range bestDesigns {
		s, random := mustBuiltIn(t, c.name), numeric.NewStream(1, c.name)
		analyzer, variables := s.NewAnalyzer(), s.Variables()
		x := make([]float64, len(variables))
		for range 40 {
			for i, v := range variables {
				x[i] = random.Uniform(v.Min, v.Max)
				if len(v.Values) > 0 {
					x[i] = v.Values[random.IntN(len(v.Values))]
				}
			}
			if err := binary.Write(hash, binary.LittleEndian, analyzer.Evaluate(x)); err != nil {
				t.Fatal(err)
			}
		}
	}
	if got := hash.Sum64(); got != want {
		t.Errorf("hash = %#x, want %#x", got, want)
	}
}
