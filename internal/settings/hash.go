package settings

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
)

// Hash returns 32 hex digits that identify values by their JSON, whatever Go types
// they have, so that a record hashes alike before and after it is stored.
func Hash(values ...any) string { return digest(canonical(marshal(values))) }

func digest(text []byte) string {
	sum := sha256.Sum256(text)
	return hex.EncodeToString(sum[:16])
}

// canonical returns JSON with its keys in order and its numbers in one form.
func canonical(text []byte) []byte { return marshal(unmarshal[any](text)) }

func marshal(value any) []byte {
	text, err := json.Marshal(value)
	if err != nil {
		panic(fmt.Sprintf("settings: %v", err)) // the readers let no such value through
	}
	return text
}

func unmarshal[T any](text []byte) (value T) {
	if err := json.Unmarshal(text, &value); err != nil {
		panic(fmt.Sprintf("settings: %v", err)) // it is what marshal wrote
	}
	return value
}

// Keys makes the keys of a grid's cells. It works on each algorithm, problem and budget
// once, where Hash would for every cell.
type Keys struct {
	parts map[any][]byte
	rests map[string]map[string]json.RawMessage
}

// NewKeys returns Keys for algorithms and problems that do not change meanwhile.
func NewKeys() Keys {
	return Keys{map[any][]byte{}, map[string]map[string]json.RawMessage{}}
}

// Key returns Hash(cell, code) for the cell that has this algorithm and this problem,
// and its other fields as in rest.
func (k Keys) Key(algorithm *Algorithm, problem *Problem, rest Cell, code string) string {
	rest.Algorithm, rest.Problem = Algorithm{}, Problem{}
	restText := marshal(rest)
	fields := k.rests[string(restText)]
	if fields == nil {
		fields = unmarshal[map[string]json.RawMessage](canonical(restText))
		k.rests[string(restText)] = fields
	}
	fields["algorithm"], fields["problem"] = k.part(algorithm), k.part(problem)

	text, before := make([]byte, 0, 1024), "[{"
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		text = fmt.Appendf(text, "%s%q:%s", before, name, []byte(fields[name]))
		before = ","
	}
	return digest(fmt.Appendf(text, "},%s]", marshal(code)))
}

func (k Keys) part(pointer any) []byte {
	if k.parts[pointer] == nil {
		k.parts[pointer] = canonical(marshal(pointer))
	}
	return k.parts[pointer]
}
