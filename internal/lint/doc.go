// Package lint holds the source to the project's own rules:
//
//   - No CPU-dependent arithmetic is on a run's path. docs/determinism.md lists the rules
//     and how to mend each finding.
//   - Imports run one way, by the table in layers_test.go, and no two packages share a name.
//   - Every exported name of every release is still there, and none shows an internal type.
//   - The head of an if or a switch changes no variable.
//
// It consists of tests, which compile the module and are therefore behind a build tag:
//
//	go test -tags lint ./internal/lint
package lint
