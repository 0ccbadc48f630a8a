package registry

import (
	"slices"
	"strings"
)

// firstRelease lists the built-in names of the first release, by kind. It never grows:
// any later name may be one that a user's program has registered already.
var firstRelease = map[string]string{
	"algorithm": `bsa ca cmaes css de ecbo firefly ga gen hbb-bc hpsaco hpso hs ica lshade n3kca nc nelder-mead pso psopc random ro rpo sg
		sga sos`,
	"problem": `ackley aluffi-pentini bbob-f01 bbob-f02 bbob-f03 bbob-f04 bbob-f05 bbob-f06 bbob-f07 bbob-f08 bbob-f09 bbob-f10 bbob-f11
		bbob-f12 bbob-f13 bbob-f14 bbob-f15 bbob-f16 bbob-f17 bbob-f18 bbob-f19 bbob-f20 bbob-f21 bbob-f22 bbob-f23 bbob-f24
		becker-lago bohachevsky1 bohachevsky2 branin brown camel3 camel6 cosine-mixture dejong dome120 dome120-rpo exponential
		foxholes frame15 frame24 goldstein-price griewank griewank-tsoulos hartman3 hartman6 levy penalized pressure-vessel
		quartic-noise rastrigin rastrigin-noncontinuous rastrigin-tsoulos rosenbrock schwefel221 shekel7 sphere step tower582
		truss10-case1 truss10-case2 truss11 truss25 zakharov`,
}

// reserved reports whether no user's program can register a name.
func reserved(kind, name string) bool {
	return slices.Contains(strings.Fields(firstRelease[kind]), name)
}
