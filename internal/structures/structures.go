// Package structures reads trusses and frames from TOML files, and holds the
// built-in ones. docs/structures.md gives the format and the rules.
package structures

import (
	"embed"
	"fmt"
	"path"
	"strings"

	"reprise/internal/input/tomlfile"
	"reprise/internal/structures/frame"
	"reprise/internal/structures/model"
	"reprise/internal/structures/truss"
)

// A Structure is a truss or a frame, ready for analysis.
type Structure struct {
	model.Model
	Name, Description, Source string
	// Reconstruction says which data were inferred and not read in the source,
	// and on what evidence.
	Reconstruction string
}

// Read reads a structure file. Its errors give the file's name and a line.
func Read(name string, data []byte) (*Structure, error) {
	file, err := tomlfile.Parse(name, data)
	if err != nil {
		return nil, err
	}
	root := file.Root()
	text := func(key string) string { return strings.TrimSpace(root.Get(key).Or("").Text()) }
	s := &Structure{Name: text("name"), Description: text("description"), Source: text("source"), Reconstruction: text("reconstruction")}
	switch {
	case root.Has("nodes"), root.Has("supports"), root.Has("load_case"):
		s.Model = truss.Read(root)
	case root.Has("geometry"), root.Has("design"):
		s.Model = frame.Read(root)
	default:
		root.Errorf("this is not a structure file: a truss has nodes = [...] before its first table, and a frame has [geometry]")
	}
	if err := file.Err(); err != nil {
		return nil, err
	}
	return s, nil
}

//go:embed data/*.toml
var builtIn embed.FS

// File returns the text of a built-in structure, such as "truss25".
func File(name string) ([]byte, error) {
	data, err := builtIn.ReadFile(path.Join("data", name+".toml"))
	if err != nil {
		return nil, fmt.Errorf("there is no built-in structure %q", name)
	}
	return data, nil
}

// BuiltIn reads a built-in structure, as Read does any other.
func BuiltIn(name string) (*Structure, error) {
	data, err := File(name)
	if err != nil {
		return nil, err
	}
	return Read(name+".toml", data)
}
