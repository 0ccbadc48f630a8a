package formula

import (
	"math"

	"github.com/expr-lang/expr/ast"
)

// vector compiles a node that must be a vector of numbers.
func (c *compiler) vector(node ast.Node, s *scope) value {
	v := c.numbers(node, s)
	if !v.vector {
		c.fail(node, "a vector is needed here, not a number")
	}
	return v
}

// whole compiles an index or the end of a range.
func (c *compiler) whole(node ast.Node, s *scope) int {
	v, constant := c.known(c.number(node, s, "an index must be one number"))
	if !constant {
		c.fail(node, "an index or a range cannot depend on the variables")
	}
	if v != math.Floor(v) || math.Abs(v) > math.MaxInt32 {
		c.fail(node, "an index or a range needs a whole number below 2^31, got %g", v)
	}
	return int(v)
}

// position compiles an index into a vector. Only one written with a minus sign
// counts from the end, so that x[i-1] at i = 0 is an error and not the last element.
func (c *compiler) position(node ast.Node, s *scope, length int) int {
	i := c.whole(node, s)
	if n, ok := node.(*ast.UnaryNode); ok && n.Operator == "-" && i < 0 && i >= -length {
		return length + i
	}
	return i
}

// list compiles [a, b, c]. Vectors among the items are joined.
func (c *compiler) list(n *ast.ArrayNode, s *scope) value {
	result := value{vector: true}
	for _, item := range n.Nodes {
		c.extend(item, &result, c.numbers(item, s))
	}
	return result
}

func (c *compiler) extend(at ast.Node, v *value, more value) {
	c.spend(at, len(more.cells))
	v.cells = append(v.cells, more.cells...)
}

// span compiles first..last, which includes both.
func (c *compiler) span(n *ast.BinaryNode, s *scope) value {
	first, last := c.whole(n.Left, s), c.whole(n.Right, s)
	result := value{vector: true}
	c.spend(n, 4*max(0, last-first+1)) // a literal costs a map entry besides its cell
	for i := first; i <= last; i++ {
		result.cells = append(result.cells, c.literal(float64(i)))
	}
	return result
}

// index compiles x[i].
func (c *compiler) index(n *ast.MemberNode, s *scope) value {
	if _, dotted := n.Property.(*ast.StringNode); dotted {
		c.fail(n, "a name has no parts; an element of a vector is written x[0]")
	}
	v := c.vector(n.Node, s)
	i := c.position(n.Property, s, len(v.cells))
	if i < 0 || i >= len(v.cells) {
		c.fail(n.Property, "index %d is out of range: the vector has %d elements, counted from 0", i, len(v.cells))
	}
	return single(v.cells[i])
}

// slice compiles x[from:to], which stops before `to`.
func (c *compiler) slice(n *ast.SliceNode, s *scope) value {
	v := c.vector(n.Node, s)
	from, to := 0, len(v.cells)
	if n.From != nil {
		from = c.position(n.From, s, len(v.cells))
	}
	if n.To != nil {
		to = c.position(n.To, s, len(v.cells))
	}
	if from < 0 || from > to || to > len(v.cells) {
		c.fail(n, "slice %d:%d is out of range: the vector has %d elements, counted from 0", from, to, len(v.cells))
	}
	return value{cells: v.cells[from:to], vector: true}
}

// A loop is the pair of arguments `name in vector, body`.
type loop struct {
	name       string
	over, body ast.Node
}

func asLoop(arguments []ast.Node) (loop, bool) {
	if len(arguments) == 2 {
		if in, ok := arguments[0].(*ast.BinaryNode); ok && in.Operator == "in" {
			if name, ok := in.Left.(*ast.IdentifierNode); ok {
				return loop{name.Value, in.Right, arguments[1]}, true
			}
		}
	}
	return loop{}, false
}

// unroll calls each with the loop's name bound to each element in turn.
func (c *compiler) unroll(l loop, s *scope, each func(*scope)) {
	for _, element := range c.vector(l.over, s).cells {
		each(&scope{l.name, single(element), s})
	}
}
