//go:build !purego

package cholesky

import "golang.org/x/sys/cpu"

// vectorized reports whether the assembly kernels can run. GODEBUG=cpu.fma=off
// turns them off.
var vectorized = cpu.X86.HasAVX2 && cpu.X86.HasFMA

func assemble(matrix, w []float64, set, add []product) {
	if vectorized {
		assembleAVX2(matrix, w, set, add)
		return
	}
	assembleGo(matrix, w, set, add)
}

func factorize(l, a, work []tile, panels []panel) {
	if vectorized {
		factorizeAVX2(l, a, work, panels)
		return
	}
	factorizeGo(l, a, work, panels)
}

func substitute(x, b, y []float64, l []tile, panels []panel) {
	if vectorized {
		substituteAVX2(x, b, y, l, panels)
		return
	}
	substituteGo(x, b, y, l, panels)
}

//go:noescape
func assembleAVX2(matrix, w []float64, set, add []product)

//go:noescape
func factorizeAVX2(l, a, work []tile, panels []panel)

//go:noescape
func substituteAVX2(x, b, y []float64, l []tile, panels []panel)
