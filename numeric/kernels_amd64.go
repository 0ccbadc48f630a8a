//go:build !purego

package numeric

import "golang.org/x/sys/cpu"

// useAVX2 is read by every kernel, which otherwise jumps to its twin: the Go
// function of the same name with the suffix Go. Package cpu honours GODEBUG.
var useAVX2 = cpu.X86.HasAVX2 && cpu.X86.HasFMA

//go:noescape
func copyTo(dst, x []float64)

//go:noescape
func add(dst, x, y []float64)

//go:noescape
func sub(dst, x, y []float64)

//go:noescape
func mul(dst, x, y []float64)

//go:noescape
func div(dst, x, y []float64)

//go:noescape
func scale(dst []float64, a float64, x []float64)

//go:noescape
func addConst(dst []float64, a float64, x []float64)

//go:noescape
func addScaled(dst, x []float64, a float64, y []float64)

//go:noescape
func addScaledDiff(dst, x []float64, a float64, y, z []float64)

//go:noescape
func addProduct(dst, x []float64, a float64, y, z []float64)

//go:noescape
func blend(dst []float64, a float64, x []float64, b float64, y []float64)

//go:noescape
func pull(v []float64, a float64, r, to, from []float64)

//go:noescape
func absTo(dst, x []float64)

//go:noescape
func expTo(dst, x []float64)

//go:noescape
func logTo(dst, x []float64)

//go:noescape
func sinTo(dst, x []float64)

//go:noescape
func cosTo(dst, x []float64)

//go:noescape
func sinPiTo(dst, x []float64)

//go:noescape
func cosPiTo(dst, x []float64)

//go:noescape
func powTo(dst, x, y []float64)

//go:noescape
func clampTo(dst, x, lower, upper []float64) bool

//go:noescape
func inside(x, lower, upper []float64) bool

//go:noescape
func sum(x []float64) float64

//go:noescape
func product(x []float64) float64

//go:noescape
func dot(x, y []float64) float64

//go:noescape
func sumSquares(x []float64) float64

//go:noescape
func maxAbs(x []float64) float64

//go:noescape
func squaredDistance(x, y []float64) float64

//go:noescape
func sumCosPi(a float64, x []float64) float64

//go:noescape
func scaledDistance(x, y, w []float64) float64

//go:noescape
func matVec(dst []float64, rows [][]float64, x []float64)

//go:noescape
func refill(s *Stream)

//go:noescape
func fillUniform(s *Stream, dst []float64, lo, hi float64)

//go:noescape
func fillBox(s *Stream, dst, lower, upper []float64)

//go:noescape
func crossover(s *Stream, dst, donor []float64, p float64)

//go:noescape
func randomPull(s *Stream, v []float64, a float64, to, from []float64)

//go:noescape
func replaceOutside(dst, with, x, lower, upper []float64)

//go:noescape
func fly(x, v, limit, lower, upper []float64)

//go:noescape
func vecMat(dst, x []float64, rows [][]float64)

func exp(x float64) float64

func log(x float64) float64

func sin(x float64) float64

func cos(x float64) float64

func sinPi(x float64) float64

func cosPi(x float64) float64

func pow(x, y float64) float64

// normalRun sets a prefix of dst as Normal would, and returns its length. It stops
// at a point near the curve's edge, or with fewer than four elements or words left.
//
//go:noescape
func normalRun(s *Stream, dst []float64) int

func fillNormal(s *Stream, dst []float64) {
	for i := 0; i < len(dst); i++ {
		if useAVX2 && len(dst)-i >= lanes && s.unread >= lanes {
			i += normalRun(s, dst[i:])
			if i == len(dst) {
				return
			}
		}
		dst[i] = s.Normal()
	}
}
