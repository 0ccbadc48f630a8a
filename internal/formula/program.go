package formula

import "slices"

// A cell is the address of one number in a program's memory.
type cell int32

// An opcode says what an instruction computes from its cells a and b.
type opcode uint8

const (
	opAdd opcode = iota
	opSubtract
	opMultiply
	opDivide
	opCopyIf // b if a is not zero; otherwise the result keeps its value
	opUnary  // unaryFunctions[function](a)
	opBinary // binaryFunctions[function](a, b)
)

// An operation is an opcode with the function that it calls, if any.
type operation struct {
	code     opcode
	function uint8
}

type instruction struct {
	operation
	result, a, b cell
}

// A Program is a compiled Spec. It never changes, so any number of runs may share it.
type Program struct {
	memory      []float64 // the point comes first; constants hold their values
	code        []instruction
	dim         int
	objective   cell
	constraints []cell
	work        int
}

// Work returns how much of MaxWork it took to compile the program.
func (p *Program) Work() int { return p.work }

// Constraints returns the number of constraints, counting each element of a vector.
func (p *Program) Constraints() int { return len(p.constraints) }

// Evaluator returns a function that computes the objective at x and fills in
// the constraints, each of which holds when it is at most zero. The function has
// memory of its own, and is for one goroutine.
func (p *Program) Evaluator() func(x, constraints []float64) float64 {
	memory := slices.Clone(p.memory)
	return func(x, constraints []float64) float64 {
		copy(memory[:p.dim], x)
		execute(p.code, memory)
		for i, c := range p.constraints {
			constraints[i] = memory[c]
		}
		return memory[p.objective]
	}
}

// execute rounds every result by storing it, so no two operations can fuse.
func execute(code []instruction, memory []float64) {
	for _, in := range code {
		a, b, result := memory[in.a], memory[in.b], &memory[in.result]
		switch in.code {
		case opAdd:
			*result = a + b
		case opSubtract:
			*result = a - b
		case opMultiply:
			*result = a * b
		case opDivide:
			*result = a / b
		case opCopyIf:
			if a != 0 {
				*result = b
			}
		case opUnary:
			*result = unaryFunctions[in.function].apply(a)
		case opBinary:
			*result = binaryFunctions[in.function].apply(a, b)
		}
	}
}
