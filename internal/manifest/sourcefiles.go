package manifest

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"reprise/internal/command"
	"reprise/internal/settings"
)

// SourceFiles is what a source keeps besides its manifest. A file is known by its path from the
// manifest's folder, or by an absolute one.
type SourceFiles struct {
	// Texts has the files that the manifest's reader took in, such as structures.
	Texts map[string]string
	// Digests has the SHA-256 of each file of a command or a script.
	Digests map[string]string
	// Versions lists the scripts' interpreters and packages, in order.
	Versions []string
}

// FilesOf sorts a source's files by their kind.
func FilesOf(source settings.Source) SourceFiles {
	files := SourceFiles{Texts: map[string]string{}, Digests: map[string]string{}}
	versions := map[string]bool{}
	for key, value := range source.Files {
		name, isDigest := strings.CutPrefix(key, digestPrefix)
		switch {
		case isDigest:
			files.Digests[name] = value
		case strings.HasPrefix(key, inventoryPrefix):
			var inventory command.Inventory
			_ = json.Unmarshal([]byte(value), &inventory) // Restore refuses a damaged one
			for software, version := range inventory.Versions {
				versions[software+" "+version] = true
			}
		default:
			files.Texts[key] = value
		}
	}
	files.Versions = slices.Sorted(maps.Keys(versions))
	return files
}
