package formula

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
)

// plainSigns rewrites the signs of a formula that was pasted from a paper.
var plainSigns = strings.NewReplacer("−", "-", "–", "-", "×", "*", "·", "*", "⋅", "*", "÷", "/", "≤", "<=", "≥", ">=")

// writtenOffset turns an offset after plainSigns into one in the text as it was written.
func writtenOffset(written string, offset int) (characters int) {
	for _, r := range written {
		offset -= utf8.RuneCountInString(plainSigns.Replace(string(r)))
		if offset < 0 {
			break
		}
		characters++
	}
	return characters
}

// parse makes s the formula in hand and returns its syntax tree.
func (c *compiler) parse(s source) ast.Node {
	c.source = s
	if len(s.text) > MaxLength {
		c.fail(nil, "the formula is %d bytes long; the limit is %d", len(s.text), MaxLength)
	}
	if strings.TrimSpace(s.text) == "" {
		c.fail(nil, "the formula is empty")
	}
	c.spend(nil, len(s.text))
	text := plainSigns.Replace(s.text)
	// The parser would take Python's floor division for a comment, and drop the rest of the line.
	if before, _, found := strings.Cut(text, "//"); found {
		c.failAt(utf8.RuneCountInString(before), "there is no operator //; write floor(a / b)")
	}
	tree, err := parser.Parse(text)
	var syntax *file.Error
	switch {
	case errors.As(err, &syntax):
		c.failAt(explainSyntax(syntax, text))
	case err != nil:
		c.fail(nil, "%v", err)
	}
	return tree.Node
}

// explainSyntax restates the parser's commoner complaints in a formula's terms.
func explainSyntax(err *file.Error, text string) (offset int, message string) {
	token, unexpected := strings.CutPrefix(err.Message, "unexpected token ")
	kind, quoted, _ := strings.Cut(strings.TrimSuffix(token, ")"), "(")
	switch {
	case strings.Contains(err.Message, "exceeds maximum allowed"):
		return err.From, fmt.Sprintf("the formula has more than %d terms or levels of brackets", MaxDepth)
	case strings.HasPrefix(err.Message, "bad number syntax"):
		return err.From, err.Message + "; is an operator such as * missing?"
	case strings.ContainsAny(err.Message, "²³⁴⁻"):
		return err.From, "a power is written with ^, as in x^2"
	case !unexpected:
		return err.From, err.Message
	case kind == "EOF":
		return utf8.RuneCountInString(strings.TrimRight(text, " \t\r\n")), "it ends too soon; is a bracket or a term missing?"
	case quoted == `"="`:
		return err.From, `unexpected "="; equality is written ==`
	case quoted == `"|"`:
		return err.From, `unexpected "|"; an absolute value is written abs(x)`
	case quoted == `"if"`:
		return err.From, `unexpected "if"; a choice is written condition ? a : b`
	case quoted == `"for"`:
		return err.From, `unexpected "for"; write sum(i in 0..9, x[i])`
	case kind == "Identifier" || kind == "Number" || quoted == `"("`:
		return err.From, "unexpected " + quoted + "; is an operator such as * missing?"
	}
	return err.From, "unexpected " + quoted
}
