package registry

import (
	"path"
	"runtime"
	"strings"
	"sync"
)

// An Origin is the source files whose functions were under way when a name was
// registered, each after its package's path, as in "reprise/algorithms/de.go". It is
// empty unless that happened while a package was initialised.
type Origin []string

type kindAndName struct{ kind, name string }

var (
	originsMu sync.Mutex
	origins   = map[kindAndName]func() Origin{}
)

// recordOrigin notes the stack of the caller of Add or AddBuiltIn. Turning it into files is
// slow, and waits until they are asked for.
func recordOrigin(kind string, names ...string) {
	const ownFrames = 3 // runtime.Callers, recordOrigin and Add
	stack := make([]uintptr, 16)
	stack = stack[:runtime.Callers(ownFrames, stack)]
	originsMu.Lock()
	defer originsMu.Unlock()
	origin := sync.OnceValue(func() Origin { return filesOf(stack) })
	for _, name := range names {
		origins[kindAndName{kind, name}] = origin
	}
}

func filesOf(stack []uintptr) (files Origin) {
	frames := runtime.CallersFrames(stack)
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if strings.HasPrefix(frame.Function, "runtime.doInit") {
			return files
		}
		function, _, _ := strings.Cut(frame.Function, "[") // without type arguments
		parent, last := path.Split(function)
		pkg, _, _ := strings.Cut(last, ".")
		files = append(files, parent+pkg+"/"+path.Base(frame.File))
	}
	return nil
}

// OriginOf returns where a name was registered, and nothing for an unknown name.
func OriginOf(kind, name string) Origin {
	originsMu.Lock()
	defer originsMu.Unlock()
	origin := origins[kindAndName{kind, name}]
	if origin == nil {
		return nil
	}
	return origin()
}

// Origins returns where every name was registered, in no order.
func Origins() (all []Origin) {
	originsMu.Lock()
	defer originsMu.Unlock()
	for _, origin := range origins {
		all = append(all, origin())
	}
	return all
}
