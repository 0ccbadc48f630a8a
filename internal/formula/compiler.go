package formula

import (
	"fmt"
	"math"

	"github.com/expr-lang/expr/ast"
)

// A value is what a formula stands for: cells that hold numbers, or conditions
// as 0 and 1.
type value struct {
	cells     []cell
	vector    bool
	condition bool
}

func single(c cell) value { return value{cells: []cell{c}} }

// at returns element i. A number stands for every element.
func (v value) at(i int) cell {
	if v.vector {
		return v.cells[i]
	}
	return v.cells[0]
}

// A source is one formula of a Spec.
type source struct {
	part  Part
	index int
	text  string
}

// A compiler turns syntax trees into a program. What does not depend on the
// point is computed at once and leaves no instruction.
type compiler struct {
	program     *Program
	constant    []bool          // by cell
	literals    map[uint64]cell // by the number's bits
	variables   map[string]value
	definitions map[string]*definition
	declared    []string // the names in those two, in order

	source      source // the formula in hand
	depth, work int
}

func newCompiler(spec Spec) *compiler {
	c := &compiler{
		program:     &Program{},
		literals:    map[uint64]cell{},
		variables:   map[string]value{},
		definitions: map[string]*definition{},
	}
	for i, v := range spec.Variables {
		c.declare(InVariables, i, v.Name)
		size := max(1, v.Size)
		c.spend(nil, size)
		cells := make([]cell, size)
		for j := range cells {
			cells[j] = c.newCell(false)
		}
		c.variables[v.Name] = value{cells: cells, vector: v.Size > 0}
	}
	c.program.dim = len(c.constant)
	for i, d := range spec.Definitions {
		c.declare(InDefinitions, i, d.Name)
		c.definitions[d.Name] = &definition{source: source{InDefinitions, i, d.Text}}
	}
	return c
}

// fail ends the compilation with an error at a node, or at the start if it is nil.
func (c *compiler) fail(at ast.Node, format string, args ...any) {
	offset := 0
	if at != nil {
		offset = at.Location().From
	}
	c.failAt(offset, fmt.Sprintf(format, args...))
}

// failAt takes an offset into the text that the parser read.
func (c *compiler) failAt(offset int, message string) {
	panic(&Error{c.source.part, c.source.index, c.source.text, writtenOffset(c.source.text, offset), message})
}

// spend counts work toward the limit, before it is done.
func (c *compiler) spend(at ast.Node, work int) {
	if work > MaxWork-c.work {
		c.fail(at, "the formulas come to more than %d operations with every sum written out", MaxWork)
	}
	c.work += work
}

func (c *compiler) newCell(constant bool) cell {
	c.program.memory = append(c.program.memory, 0)
	c.constant = append(c.constant, constant)
	return cell(len(c.constant) - 1)
}

func (c *compiler) literal(v float64) cell {
	at, found := c.literals[math.Float64bits(v)]
	if !found {
		at = c.newCell(true)
		c.program.memory[at], c.literals[math.Float64bits(v)] = v, at
	}
	return at
}

// known returns the number in a cell, if it does not depend on the point.
func (c *compiler) known(at cell) (float64, bool) { return c.program.memory[at], c.constant[at] }

// emit returns a cell that holds the result of op. A unary op ignores b.
func (c *compiler) emit(op operation, a, b cell) cell {
	constant := c.constant[a] && c.constant[b]
	in := instruction{op, c.newCell(constant), a, b}
	if constant {
		execute([]instruction{in}, c.program.memory)
	} else {
		c.program.code = append(c.program.code, in)
	}
	return in.result
}

// shape returns a value with room for the result of combining operands element by element.
func (c *compiler) shape(at ast.Node, operands ...value) value {
	length, vector := 1, false
	for _, v := range operands {
		if !v.vector {
			continue
		}
		if vector && len(v.cells) != length {
			c.fail(at, "the vectors have different lengths, %d and %d", length, len(v.cells))
		}
		length, vector = len(v.cells), true
	}
	c.spend(at, length)
	return value{cells: make([]cell, length), vector: vector}
}

// combine applies op element by element.
func (c *compiler) combine(at ast.Node, op operation, a, b value) value {
	result := c.shape(at, a, b)
	for i := range result.cells {
		result.cells[i] = c.emit(op, a.at(i), b.at(i))
	}
	return result
}

// apply applies the named unary function to each element.
func (c *compiler) apply(at ast.Node, name string, v value) value {
	return c.combine(at, unary(name), v, v)
}

// fold combines the elements of v from left to right. It must have some.
func (c *compiler) fold(at ast.Node, op operation, v value) value {
	c.spend(at, len(v.cells))
	result := v.cells[0]
	for _, next := range v.cells[1:] {
		result = c.emit(op, result, next)
	}
	return single(result)
}
