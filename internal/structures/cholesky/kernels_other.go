//go:build !amd64 || purego

package cholesky

func assemble(matrix, w []float64, set, add []product) { assembleGo(matrix, w, set, add) }

func factorize(l, a, work []tile, panels []panel) { factorizeGo(l, a, work, panels) }

func substitute(x, b, y []float64, l []tile, panels []panel) { substituteGo(x, b, y, l, panels) }
