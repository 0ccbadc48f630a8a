package layout

import "reprise/internal/input/tomlfile"

// A Group names some of the problems, on which the algorithms are also ranked apart.
type Group struct {
	Name     string
	Problems []string
}

func (r *reader) readGroups(v tomlfile.Value) (groups []Group) {
	for _, name := range v.Keys() {
		groups = append(groups, Group{name, r.grid.problems(v.Get(name))})
	}
	return groups
}
