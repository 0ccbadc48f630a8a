// Package experiments holds the bundled manifests: nc/table2.toml is what
// `reprise run nc/table2` runs. Each paper has a folder, with a README on what was found.
package experiments

import "embed"

// Manifests has every bundled manifest, under its name with ".toml" added.
//
//go:embed *.toml */*.toml
var Manifests embed.FS
