package formula

import (
	"github.com/expr-lang/expr/ast"
)

// compile returns the value of a node.
func (c *compiler) compile(node ast.Node, s *scope) value {
	c.spend(node, 1)
	c.depth++
	if c.depth > MaxDepth {
		c.fail(node, "the formula is nested more than %d deep", MaxDepth)
	}
	defer func() { c.depth-- }()

	if name, arguments, ok := asCall(node); ok {
		return c.call(node, name, arguments, s)
	}
	switch n := node.(type) {
	case *ast.IntegerNode:
		return single(c.literal(float64(n.Value)))
	case *ast.FloatNode:
		return single(c.literal(n.Value))
	case *ast.IdentifierNode:
		return c.lookUp(n, s)
	case *ast.VariableDeclaratorNode:
		return c.compile(n.Expr, c.bind(n, s))
	case *ast.UnaryNode:
		return c.prefix(n, s)
	case *ast.BinaryNode:
		return c.infix(n, s)
	case *ast.ConditionalNode:
		return c.choose(n, s)
	case *ast.ArrayNode:
		return c.list(n, s)
	case *ast.MemberNode:
		return c.index(n, s)
	case *ast.SliceNode:
		return c.slice(n, s)
	case *ast.CallNode:
		c.fail(node, "a function has no prefix; write sin(x), not math.sin(x)")
	case *ast.PointerNode:
		c.fail(node, "give the index a name, as in sum(i in 0..9, x[i])")
	case *ast.SequenceNode:
		c.fail(node, `only "let name = value" can come before a semicolon`)
	}
	c.fail(node, "a formula is made of numbers, names, operators and functions, and this is none of them")
	return value{}
}

func (c *compiler) bind(n *ast.VariableDeclaratorNode, s *scope) *scope {
	return &scope{n.Name, c.compile(n.Value, s), s}
}

// numbers compiles a node that must be a number or a vector of them.
func (c *compiler) numbers(node ast.Node, s *scope) value {
	v := c.compile(node, s)
	if v.condition {
		c.fail(node, "a number is needed here, not a condition; write (condition ? 1 : 0)")
	}
	return v
}

// number compiles a node that must be one number.
func (c *compiler) number(node ast.Node, s *scope, otherwise string) cell {
	v := c.numbers(node, s)
	if v.vector {
		c.fail(node, "%s", otherwise)
	}
	return v.cells[0]
}

// conditions compiles a node that must be a condition or a vector of them.
func (c *compiler) conditions(node ast.Node, s *scope) value {
	v := c.compile(node, s)
	if !v.condition {
		c.fail(node, "a condition such as a < b is needed here, not a number")
	}
	return v
}

func asCondition(v value) value {
	v.condition = true
	return v
}

func (c *compiler) prefix(n *ast.UnaryNode, s *scope) value {
	switch n.Operator {
	case "+":
		return c.numbers(n.Node, s)
	case "-":
		return c.apply(n, "(negate)", c.numbers(n.Node, s))
	}
	operand := c.compile(n.Node, s)
	if !operand.condition {
		c.fail(n, "%q takes only the term after it, which is a number; put a comparison in brackets, as in not (a < b)", n.Operator)
	}
	return asCondition(c.apply(n, "(not)", operand))
}

var arithmetic = map[string]operation{
	"+": add, "-": subtract, "*": multiply, "/": divide, "%": binary("%"),
}

func (c *compiler) infix(n *ast.BinaryNode, s *scope) value {
	if op, ok := arithmetic[n.Operator]; ok {
		return c.combine(n, op, c.numbers(n.Left, s), c.numbers(n.Right, s))
	}
	switch n.Operator {
	case "^", "**":
		return c.raise(n, c.numbers(n.Left, s), c.numbers(n.Right, s))
	case "<", "<=", ">", ">=", "==", "!=":
		return asCondition(c.combine(n, binary(n.Operator), c.numbers(n.Left, s), c.numbers(n.Right, s)))
	case "and", "&&":
		return asCondition(c.combine(n, least, c.conditions(n.Left, s), c.conditions(n.Right, s)))
	case "or", "||":
		return asCondition(c.combine(n, greatest, c.conditions(n.Left, s), c.conditions(n.Right, s)))
	case "..":
		return c.span(n, s)
	}
	c.fail(n, "the operator %q has no meaning here", n.Operator)
	return value{}
}

func (c *compiler) raise(at ast.Node, base, exponent value) value {
	if !exponent.vector && exponent.cells[0] == c.literal(2) {
		return c.combine(at, multiply, base, base)
	}
	return c.combine(at, binary("^"), base, exponent)
}

// choose compiles `condition ? a : b`. Both branches are computed, unless the
// condition is a constant: then the other may even index out of range.
func (c *compiler) choose(n *ast.ConditionalNode, s *scope) value {
	test := c.conditions(n.Cond, s)
	if !test.vector {
		if holds, constant := c.known(test.cells[0]); constant && holds != 0 {
			return c.numbers(n.Exp1, s)
		} else if constant {
			return c.numbers(n.Exp2, s)
		}
	}
	yes, no := c.numbers(n.Exp1, s), c.numbers(n.Exp2, s)
	result, duplicate := c.shape(n.Cond, test, yes, no), unary("(copy)")
	for i := range result.cells {
		chosen := c.newCell(false)
		c.program.code = append(c.program.code,
			instruction{duplicate, chosen, no.at(i), no.at(i)},
			instruction{operation{code: opCopyIf}, chosen, test.at(i), yes.at(i)})
		result.cells[i] = chosen
	}
	return result
}
