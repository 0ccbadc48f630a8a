package codehash

import (
	"fmt"
	"path"
	"runtime/debug"
)

// Libraries maps the paths of modules to their versions. One that is replaced by a
// folder, whose content no version tells, has "".
type Libraries map[string]string

// LinkedLibraries returns those of the running program. In a user's program they may
// be newer than our go.mod says.
func LinkedLibraries() Libraries {
	libraries := Libraries{}
	info, known := debug.ReadBuildInfo()
	if !known {
		return libraries
	}
	for _, required := range info.Deps {
		linked := required
		if required.Replace != nil {
			linked = required.Replace
		}
		libraries[required.Path] = ""
		if linked.Version != "" && linked.Version != "(devel)" {
			libraries[required.Path] = linked.Path + "@" + linked.Version
		}
	}
	return libraries
}

// version returns the version of the module that has a package.
func (l Libraries) version(importPath string) (string, error) {
	for dir := importPath; dir != "."; dir = path.Dir(dir) {
		version, linked := l[dir]
		if version != "" {
			return version, nil
		}
		if linked {
			break
		}
	}
	return "", fmt.Errorf("the version of %s is not known", importPath)
}
