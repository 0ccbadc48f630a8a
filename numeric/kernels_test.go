package numeric

import (
	"flag"
	"fmt"
	"math"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// TestMain seeds the property tests. A -rapid flag on the command line still wins.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true", "rapid.checks": "50"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var (
	inf          = math.Inf(1)
	nan          = math.NaN()
	negativeZero = math.Copysign(0, -1)
)

// specials lie on the edges of float64 and on either side of each kernel's branches.
var specials = func() (values []float64) {
	for _, x := range []float64{
		0, 5e-324, minNormal, 0.25, 0.5, math.Sqrt2 / 2, 1, math.Sqrt2, 1.5, 2, 3, math.Pi / 4, math.Pi / 2,
		709.782712893384, 745.1332191019411, expLimit, angleLimit, 0x1p52, 0x1p53, math.MaxFloat64,
	} {
		above, below := math.Nextafter(x, inf), math.Nextafter(x, -inf)
		values = append(values, x, above, below, -x, -above, -below)
	}
	return append(values, nan)
}()

// sameBits tells −0 from +0, but not one NaN from another.
func sameBits(x, y float64) bool {
	return math.Float64bits(x) == math.Float64bits(y) || math.IsNaN(x) && math.IsNaN(y)
}

// drawNumbers draws a source of numbers. Some sources give no special values, since
// a single one can send a kernel to its twin or swamp a sum.
func drawNumbers(t *rapid.T) func() float64 {
	s := NewStream(rapid.Uint64().Draw(t, "seed"))
	span := rapid.SampledFrom([][2]float64{{0, 1}, {-6, 6}, {0, 40}, {-800, 800}, {0, angleLimit}}).Draw(t, "span")
	oddShare := rapid.SampledFrom([]float64{0, 0.02, 0.3, 1}).Draw(t, "share of odd values")
	return func() float64 {
		switch {
		case !s.Chance(oddShare):
			return s.Uniform(span[0], span[1])
		case s.Chance(0.3):
			return math.Float64frombits(s.Uint64())
		}
		return specials[s.IntN(len(specials))]
	}
}

func generate(n int, next func() float64) []float64 {
	x := make([]float64, n)
	for i := range x {
		x[i] = next()
	}
	return x
}

func requireSameBits(t rapid.TB, what string, got, want []float64) {
	t.Helper()
	if !slices.EqualFunc(got, want, sameBits) {
		t.Fatalf("%s:\n got %v\nwant %v", what, got, want)
	}
}

// The vectors lie in one array with gaps between them, so that comparing the whole
// array also finds a write out of bounds.
func TestKernelsMatchTheirTwins(t *testing.T) {
	for _, op := range operations {
		t.Run(op.name, rapid.MakeCheck(func(t *rapid.T) {
			next := drawNumbers(t)
			alias := rapid.IntRange(0, op.vectors-1).Draw(t, "input that is the destination")
			longest := rapid.IntRange(36, 300).Draw(t, "longest")
			stream := NewStream(rapid.Uint64().Draw(t, "stream"))
			for n := range 37 {
				if n == 36 {
					n = longest
				}
				memory, a, b := generate(op.vectors*(n+3), next), next(), next()
				run := func(f func(*operands) float64, s *Stream) []float64 {
					o, own := operands{a: a, b: b, stream: s}, slices.Clone(memory)
					for i := range op.vectors {
						o.v[i] = own[i*(n+3)+1:][:n]
					}
					o.v[alias] = o.v[0]
					result := f(&o)
					return append(own, result)
				}
				twinStream := *stream
				requireSameBits(t, fmt.Sprint("length ", n), run(op.kernel, stream), run(op.twin, &twinStream))
				if *stream != twinStream {
					t.Fatalf("length %d: the streams differ afterwards", n)
				}
			}
		}))
	}
}

func TestScalarKernelsMatchTheirTwins(t *testing.T) {
	compare := func(t rapid.TB, x, y float64) {
		got := vec{Exp(x), Log(x), Sin(x), Cos(x), SinPi(x), CosPi(x), Pow(x, y)}
		want := vec{expGo(x), logGo(x), sinGo(x), cosGo(x), sinPiGo(x), cosPiGo(x), powGo(x, y)}
		if !slices.EqualFunc(got, want, sameBits) {
			t.Fatalf("x = %v, y = %v:\n got %v\nwant %v", x, y, got, want)
		}
	}
	for _, x := range specials {
		for _, y := range specials {
			compare(t, x, y)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		next := drawNumbers(t)
		for range 2000 {
			compare(t, next(), next())
		}
	})
}

func TestMatrixKernelsMatchTheirTwins(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		next := drawNumbers(t)
		for height := range 10 {
			for width := range 38 {
				rows := make([][]float64, height)
				for i := range rows {
					rows[i] = generate(width, next)
				}
				x, weights := generate(width, next), generate(height, next)
				got := generate(height+width+6, next)
				want := slices.Clone(got)
				MatVec(got[:height], rows, x)
				matVecGo(want[:height], rows, x)
				VecMat(got[height+3:][:width], weights, rows)
				vecMatGo(want[height+3:][:width], weights, rows)
				requireSameBits(t, fmt.Sprintf("%d by %d", height, width), got, want)
			}
		}
	})
}

func TestRefillMatchesItsTwin(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := NewStream(rapid.Uint64().Draw(t, "seed"))
		twin := *s
		refill(s)
		refillGo(&twin)
		if *s != twin {
			t.Fatalf("got %v, want %v", *s, twin)
		}
	})
}

// Random probabilities almost never meet a draw, so this one is made to.
func TestCrossoverAtTheThreshold(t *testing.T) {
	var words [lanes]uint64
	NewStream(1).generator.next(&words)
	drawn := float64(words[0]>>32) * 0x1p-32
	for p, want := range map[float64]float64{drawn: 0, math.Nextafter(drawn, 1): 1} {
		dst := vec{0}
		NewStream(1).Crossover(dst, vec{1}, p)
		if dst[0] != want {
			t.Errorf("a draw of %v against p = %v gave %v, want %v", drawn, p, dst[0], want)
		}
	}
}
