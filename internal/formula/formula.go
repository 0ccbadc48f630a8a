// Package formula compiles an objective and its constraints, written as text,
// into a program that gives the same bits on every CPU and does not allocate.
//
// The syntax is a part of expr-lang/expr's, whose parser reads it. Nothing else
// of that library runs: a program is a straight list of arithmetic instructions,
// so it always ends and can reach nothing but its own numbers. Vectors, sums and
// definitions exist only while compiling, where they are unrolled.
package formula

import (
	"fmt"
	"strings"
)

// Limits on what Compile accepts.
const (
	MaxLength = 100_000   // bytes in one formula
	MaxDepth  = 10_000    // operations inside one another, through definitions too
	MaxWork   = 5_000_000 // operations and vector elements in all, with every sum written out
)

// A Spec is a problem as its author wrote it.
type Spec struct {
	Variables   []Variable
	Definitions []Definition
	Objective   string
	Constraints []string
}

// A Variable names the next coordinates of a point.
type Variable struct {
	Name string
	Size int // the length of a vector, or 0 for a number
}

// A Definition names a formula for the others to use.
type Definition struct{ Name, Text string }

// A Part is one of the fields of a Spec.
type Part int

// The parts of a Spec.
const (
	InVariables Part = iota
	InDefinitions
	InObjective
	InConstraints
)

// An Error says what is wrong with a Spec, and where.
type Error struct {
	Part    Part
	Index   int    // of the variable, definition or constraint
	Text    string // the formula, or "" if a name is at fault
	Offset  int    // of the fault in Text, in characters
	Message string
}

// Position returns the line and column of the fault in its formula, both from 1.
func (e *Error) Position() (line, column int) {
	line, column = 1, 1
	text := []rune(e.Text)
	for _, r := range text[:min(e.Offset, len(text))] {
		column++
		if r == '\n' {
			line, column = line+1, 1
		}
	}
	return line, column
}

// Error gives the position and the message, and then points at the fault.
func (e *Error) Error() string {
	if strings.TrimSpace(e.Text) == "" {
		return e.Message
	}
	const context = 50 // characters shown on each side
	line, column := e.Position()
	text := []rune(strings.NewReplacer("\t", " ", "\r", " ").Replace(strings.Split(e.Text, "\n")[line-1]))
	from := max(0, column-1-context)
	place := fmt.Sprintf("column %d", column)
	if strings.Contains(e.Text, "\n") {
		place = fmt.Sprintf("line %d, %s", line, place)
	}
	return fmt.Sprintf("%s of the formula: %s\n    %s\n    %*s",
		place, e.Message, string(text[from:min(len(text), column+context)]), column-from, "^")
}

// Compile checks spec and returns its program. Any error is an *Error.
func Compile(spec Spec) (program *Program, err error) {
	// The compiler leaves its recursion by panicking with an *Error.
	defer func() {
		switch fault := recover().(type) {
		case nil:
		case *Error:
			program, err = nil, fault
		default:
			panic(fault)
		}
	}()
	c := newCompiler(spec)
	for _, d := range spec.Definitions {
		c.define(c.definitions[d.Name], nil)
	}
	c.program.objective = c.number(c.parse(source{InObjective, 0, spec.Objective}), nil,
		"the objective must be one number; sum(...) adds up a vector")
	for i, text := range spec.Constraints {
		c.constrain(c.parse(source{InConstraints, i, text}), nil)
	}
	c.program.work = c.work
	return c.program, nil
}
