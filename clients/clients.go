// Package clients holds what a user's Python or Octave code talks to. It is embedded, so
// there is nothing to install. Package command has the other end of each conversation.
package clients

import "embed"

// Files has the clients' source, in the folders python and octave.
//
//go:embed python/*.py octave/*.m
var Files embed.FS
