package formula

import (
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"

	"reprise/internal/input/suggest"
)

// asCall gives one form to the two nodes that the parser makes of name(arguments).
func asCall(node ast.Node) (name string, arguments []ast.Node, ok bool) {
	switch n := node.(type) {
	case *ast.BuiltinNode:
		for _, argument := range n.Arguments {
			if body, ok := argument.(*ast.PredicateNode); ok {
				argument = body.Node
			}
			arguments = append(arguments, argument)
		}
		return n.Name, arguments, true
	case *ast.CallNode:
		if callee, ok := n.Callee.(*ast.IdentifierNode); ok {
			return strings.ToLower(callee.Value), n.Arguments, true
		}
	}
	return "", nil, false
}

func (c *compiler) call(at ast.Node, name string, arguments []ast.Node, s *scope) value {
	needs := func(count int) {
		if len(arguments) != count {
			c.fail(at, "%s takes %s, got %d", name, []string{1: "one argument", 2: "two arguments"}[count], len(arguments))
		}
	}
	switch name {
	case "sum":
		return c.reduce(at, add, 0, c.terms(at, name, arguments, s, c.numbers))
	case "prod":
		return c.reduce(at, multiply, 1, c.terms(at, name, arguments, s, c.numbers))
	case "all":
		return asCondition(c.reduce(at, least, 1, c.terms(at, name, arguments, s, c.conditions)))
	case "any":
		return asCondition(c.reduce(at, greatest, 0, c.terms(at, name, arguments, s, c.conditions)))
	case "map":
		return c.terms(at, name, arguments, s, c.numbers)
	case "mean":
		terms := c.someTerms(at, name, arguments, s)
		return c.combine(at, divide, c.fold(at, add, terms), single(c.literal(float64(len(terms.cells)))))
	case "min":
		return c.extreme(at, name, least, arguments, s)
	case "max":
		return c.extreme(at, name, greatest, arguments, s)
	case "len":
		needs(1)
		return single(c.literal(float64(len(c.vector(arguments[0], s).cells))))
	case "norm":
		needs(1)
		v := c.vector(arguments[0], s)
		return c.apply(at, "sqrt", c.reduce(at, add, 0, c.combine(at, multiply, v, v)))
	case "dot":
		needs(2)
		return c.reduce(at, add, 0, c.combine(at, multiply, c.vector(arguments[0], s), c.vector(arguments[1], s)))
	case "pow":
		needs(2)
		return c.raise(at, c.numbers(arguments[0], s), c.numbers(arguments[1], s))
	}
	if unaryIndex(name) < 0 {
		c.fail(at, "unknown function %q%s", name, suggest.Hint(name, functionNames()))
	}
	needs(1)
	return c.apply(at, name, c.numbers(arguments[0], s))
}

func functionNames() []string {
	names := []string{"all", "any", "dot", "len", "map", "max", "mean", "min", "norm", "pow", "prod", "sum"}
	for _, f := range unaryFunctions {
		if !strings.HasPrefix(f.name, "(") {
			names = append(names, f.name)
		}
	}
	slices.Sort(names)
	return names
}

// terms compiles the arguments of a function such as sum: a vector, or a loop.
func (c *compiler) terms(at ast.Node, name string, arguments []ast.Node, s *scope, compile func(ast.Node, *scope) value) value {
	result := value{vector: true}
	if l, ok := asLoop(arguments); ok {
		c.unroll(l, s, func(s *scope) { c.extend(l.body, &result, compile(l.body, s)) })
	} else if len(arguments) == 1 {
		c.extend(at, &result, compile(arguments[0], s))
	} else {
		c.fail(at, "write %s(vector) or %[1]s(i in first..last, term)", name)
	}
	return result
}

// someTerms is terms for a function that has no value on an empty vector.
func (c *compiler) someTerms(at ast.Node, name string, arguments []ast.Node, s *scope) value {
	terms := c.terms(at, name, arguments, s, c.numbers)
	if len(terms.cells) == 0 {
		c.fail(at, "%s of an empty vector has no value", name)
	}
	return terms
}

// reduce is fold with a result for the empty vector.
func (c *compiler) reduce(at ast.Node, op operation, empty float64, v value) value {
	if len(v.cells) == 0 {
		return single(c.literal(empty))
	}
	return c.fold(at, op, v)
}

// extreme compiles min or max: over a vector or a loop, or of several arguments
// element by element.
func (c *compiler) extreme(at ast.Node, name string, op operation, arguments []ast.Node, s *scope) value {
	if _, isLoop := asLoop(arguments); isLoop || len(arguments) < 2 {
		return c.fold(at, op, c.someTerms(at, name, arguments, s))
	}
	result := c.numbers(arguments[0], s)
	for _, argument := range arguments[1:] {
		result = c.combine(at, op, result, c.numbers(argument, s))
	}
	return result
}
