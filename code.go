// Package reprise identifies the code that makes a run. The harness itself is in the
// packages below: cli has the commands, and algorithms and problems take your own.
package reprise

import (
	"embed"

	"reprise/internal/codehash"
)

// runPath is the source and data of everything that can change a run's bits. It is
// embedded here because no other folder is above all of it. Tests come along and are
// never read: a pattern that left them out would also leave out a new forest.go.
//
//go:embed algorithms/*.* numeric/*.* param/*.* problems/*.* results/*.*
//go:embed algorithms/internal problems/internal internal/command internal/formula internal/structures
//go:embed internal/competition/*.*
//go:embed internal/input/textfile/*.* internal/input/tomlfile/*.*
//go:embed internal/manifest/command.go internal/manifest/formula.go internal/manifest/job.go
//go:embed internal/manifest/structure.go internal/manifest/variables.go internal/manifest/script.go
//go:embed clients/*.* clients/python/*.py clients/octave/*.m
var runPath embed.FS

func init() { codehash.Program = codehash.NewTree(runPath, codehash.LinkedLibraries) }

// CodeHash returns a hash of the source of the evaluator, the built-in algorithms
// and problems and their numerics, with the versions of the libraries that they use.
// Two programs with the same hash reuse each other's runs of those. Programs with
// different hashes still share the runs that the difference does not touch.
func CodeHash() string { return codehash.Program.Whole() }
