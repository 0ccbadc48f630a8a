package dataset

import (
	"fmt"
	"strconv"
	"strings"
)

// bbobInstances is how many instances a BBOB function has. Seeds beyond wrap round.
const bbobInstances = 200_000

// BBOBNumber is the number of a BBOB function, and 0 for other problems.
func (p *Problem) BBOBNumber() int {
	digits, ok := strings.CutPrefix(p.Name, "bbob-f")
	number, err := strconv.Atoi(digits)
	if !ok || err != nil || p.Optimum == nil {
		return 0
	}
	return number
}

// InstanceFromSeed reports whether each seed runs on an instance of its own.
func (p *Problem) InstanceFromSeed() bool {
	fromSeed, _ := p.Params["instance_from_seed"].(bool)
	return fromSeed
}

// Instance numbers the landscape that a seed runs on. For a problem without instances
// that is the seed where it chooses a shift, and otherwise 1.
func (p *Problem) Instance(seed uint64) uint64 {
	fixed, _ := strconv.ParseFloat(fmt.Sprint(p.Params["instance"]), 64) // 0 if there is none
	switch {
	case p.InstanceFromSeed() && p.BBOBNumber() > 0:
		return (seed+bbobInstances-1)%bbobInstances + 1
	case p.InstanceFromSeed(), p.Shift > 0 && fixed == 0:
		return seed
	}
	return uint64(max(fixed, 1))
}
