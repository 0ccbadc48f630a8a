package formula

import (
	"math"

	"github.com/expr-lang/expr/ast"
)

// EqualityTolerance is the largest difference, after scaling, at which the two
// sides of == count as equal. No search over real numbers could meet an exact one.
const EqualityTolerance = 1e-4

// constrain adds a constraint for each comparison in node.
func (c *compiler) constrain(node ast.Node, s *scope) {
	c.spend(node, 1)
	if name, arguments, _ := asCall(node); name == "all" {
		if l, ok := asLoop(arguments); ok {
			c.unroll(l, s, func(s *scope) { c.constrain(l.body, s) })
			return
		}
	}
	switch n := node.(type) {
	case *ast.VariableDeclaratorNode:
		c.constrain(n.Expr, c.bind(n, s))
		return
	case *ast.BinaryNode:
		switch n.Operator {
		case "and", "&&": // also what the parser makes of a <= b <= c
			c.constrain(n.Left, s)
			c.constrain(n.Right, s)
			return
		case "<=", "<", ">=", ">", "==":
			c.compare(n, s)
			return
		}
	}
	c.compile(node, s) // a more precise complaint comes first
	c.fail(node, "a constraint compares two sides with <=, >=, <, > or ==, as in g <= 0")
}

// compare adds the amount by which a comparison fails, element by element.
func (c *compiler) compare(n *ast.BinaryNode, s *scope) {
	low, high := c.numbers(n.Left, s), c.numbers(n.Right, s)
	if n.Operator[0] == '>' {
		low, high = high, low
	}
	excess := c.combine(n, subtract, low, high)
	for i, e := range excess.cells {
		if scale := c.scale(low.at(i), high.at(i)); scale != 1 {
			excess.cells[i] = c.emit(divide, e, c.literal(scale))
		}
	}
	switch n.Operator {
	case "<", ">":
		excess = c.apply(n, "(strict)", excess)
	case "==":
		excess = c.combine(n, subtract, c.apply(n, "abs", excess), single(c.literal(EqualityTolerance)))
	}
	c.program.constraints = append(c.program.constraints, excess.cells...)
}

// scale returns the size of the side that is a constant other than zero, or else 1.
func (c *compiler) scale(sides ...cell) float64 {
	for _, side := range sides {
		if v, constant := c.known(side); constant && v != 0 && !math.IsInf(v, 0) {
			return math.Abs(v)
		}
	}
	return 1
}
