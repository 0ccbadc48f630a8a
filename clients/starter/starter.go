// Package starter holds the studies that `reprise init --python` and `--octave` write.
package starter

import "embed"

// Manifest is the name of each study's manifest.
const Manifest = "study.toml"

// Files has a folder for each language.
//
//go:embed python/*.* octave/*.*
var Files embed.FS
