package numeric

import (
	"math"
	"slices"
	"testing"
)

func TestStreamMatchesAnIndependentImplementation(t *testing.T) {
	// From testdata/stream.py.
	want := map[int]uint64{
		0:    0xdb59a2b43172d7a7,
		1:    0xb851e50b8adea2f3,
		63:   0x5d1b743abcf5cf92,
		64:   0xecc544fb349e2ba1,
		1000: 0x7f2df1f04718438e,
	}
	s := NewStream(7, "de", "search")
	for i := range 1001 {
		if got := s.Uint64(); want[i] != 0 && got != want[i] {
			t.Errorf("word %d = %#x, want %#x", i, got, want[i])
		}
	}
}

func TestDifferentNamesGiveUncorrelatedStreams(t *testing.T) {
	const n = 10_000
	var samples []vec
	for _, s := range []*Stream{
		NewStream(0), NewStream(1), NewStream(2), NewStream(1, ""), NewStream(1, "", ""),
		NewStream(1, "ab"), NewStream(1, "a", "b"), NewStream(1, "b", "a"), NewStream(2, "a", "b"),
	} {
		x := filled(n, s.FillNormal)
		for i, earlier := range samples {
			if r := Dot(x, earlier) / n; math.Abs(r) > 4/math.Sqrt(n) {
				t.Errorf("streams %d and %d have correlation %.3f", i, len(samples), r)
			}
		}
		samples = append(samples, x)
	}
}

func TestFirstDrawsOfConsecutiveSeedsAreUniform(t *testing.T) {
	seed := uint64(0)
	requireDistribution(t, "first draws", generate(5000, func() float64 {
		seed++
		return NewStream(seed, "search").Float64()
	}), uniformCDF(0, 1))
}

func TestLanesAreUncorrelated(t *testing.T) {
	x := filled(draws, func(x vec) { NewStream(1).FillUniform(x, -math.Sqrt(3), math.Sqrt(3)) })
	for lag := 1; lag <= 2*lanes; lag++ {
		if r := Dot(x[lag:], x[:draws-lag]) / draws; math.Abs(r) > 4/math.Sqrt(draws) {
			t.Errorf("correlation %.4f at lag %d", r, lag)
		}
	}
}

func TestUnitStaysBelowOne(t *testing.T) {
	requireSameBits(t, "the extremes", vec{unit(0), unit(math.MaxUint64)}, vec{0, 1 - 0x1p-52})
}

func TestRandomPullIsFillThenPull(t *testing.T) {
	o := benchOperands(30)
	got, want, r, to, from := o.v[0], o.v[1], o.v[2], o.v[3], o.v[4]
	copy(want, got)
	NewStream(2).Pull(got, 1.7, to, from)
	NewStream(2).Fill(r)
	Pull(want, 1.7, r, to, from)
	requireSameBits(t, "Stream.Pull", got, want)
}

func TestStreakDrawsAsChanceDoes(t *testing.T) {
	first := NewStream(1).Float64()
	for _, p := range []float64{first, math.Nextafter(first, 1), -1, 0, 0.5, 0.9, 1, 2, nan} {
		s, plain := NewStream(1), NewStream(1)
		for _, most := range []int{5, -1, 0, 1, 29, 29, 29, 200} {
			want := 0
			for want < most && plain.Chance(p) {
				want++
			}
			if got := s.Streak(p, most); got != want || *s != *plain {
				t.Fatalf("Streak(%v, %d) = %d, want %d and the same stream afterwards", p, most, got, want)
			}
		}
	}
}

func TestDistinctLeavesOutTheException(t *testing.T) {
	s, drawn := NewStream(1), make([]int, 4)
	for range 100 {
		s.Distinct(drawn, 5, 2)
		slices.Sort(drawn)
		if !slices.Equal(drawn, []int{0, 1, 3, 4}) {
			t.Fatalf("four of five without 2 are %v", drawn)
		}
	}
	defer func() {
		if recover() == nil {
			t.Error("four of four without 2 did not panic")
		}
	}()
	s.Distinct(drawn, 4, 2)
}
