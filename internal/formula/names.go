package formula

import (
	"math"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/parser"

	"reprise/internal/input/suggest"
)

// A scope is a chain of the names that `let` and indices have bound, innermost first.
type scope struct {
	name  string
	value value
	outer *scope
}

// A definition is compiled once, when it is first used.
type definition struct {
	source        source
	value         value
	started, done bool
}

// declare checks the name of a variable or a definition.
func (c *compiler) declare(part Part, index int, name string) {
	c.source = source{part: part, index: index}
	tree, err := parser.Parse(name)
	if word, ok := tree.Node.(*ast.IdentifierNode); err != nil || !ok || word.Value != name {
		c.fail(nil, "a formula cannot use the name %q; a name has letters, digits and _, starts with no digit, and is no keyword", name)
	}
	if _, taken := c.variables[name]; taken || c.definitions[name] != nil {
		c.fail(nil, "the name %q is declared twice", name)
	}
	c.declared = append(c.declared, name)
}

// define returns the value of d, which the node at uses.
func (c *compiler) define(d *definition, at ast.Node) value {
	if !d.done {
		if d.started {
			c.fail(at, "%s is defined in terms of itself", at)
		}
		d.started = true
		user := c.source
		d.value, d.done = c.compile(c.parse(d.source), nil), true
		c.source = user
	}
	return d.value
}

func (c *compiler) lookUp(n *ast.IdentifierNode, s *scope) value {
	for local := s; local != nil; local = local.outer {
		c.spend(n, 1)
		if local.name == n.Value {
			return local.value
		}
	}
	if v, found := c.variables[n.Value]; found {
		return v
	}
	if d := c.definitions[n.Value]; d != nil {
		return c.define(d, n)
	}
	switch n.Value {
	case "pi", "π":
		return single(c.literal(math.Pi))
	case "e":
		return single(c.literal(math.E))
	}
	names := append([]string{"pi"}, c.declared...)
	for ; s != nil; s = s.outer {
		names = append(names, s.name)
	}
	c.fail(n, "unknown name %q%s", n.Value, suggest.Hint(n.Value, names))
	return value{}
}
