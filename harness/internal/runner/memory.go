package runner

import (
	"fmt"
	"math"
	"os"
	"path"
	"strconv"
	"strings"
)

// A run holds a few matrices of its population's size: positions, velocities, trials. The
// collector lets the heap grow to twice that before it frees those of runs that have ended.
const (
	fewestMatrices = 3
	mostMatrices   = 8
	// smallRun is the size in bytes below which memory is not looked at.
	smallRun = 1 << 20
)

// fitWorkers returns how many of the workers can make runs at a time in the memory that is
// free, and a warning if they are fewer. It refuses a run that cannot fit even alone.
func fitWorkers(work []*Work, workers int, free func() float64) (fitting int, warning string, err error) {
	var largest *Work
	matrix := 0.0
	for _, w := range work {
		population, _ := w.Cell.Algorithm.Settings.Params["population"].(int)
		size := 8 * float64(population) * float64(w.Cell.Problem.Settings.Dim)
		if len(w.Missing) > 0 && size > matrix {
			largest, matrix = w, size
		}
	}
	if mostMatrices*matrix < smallRun {
		return workers, "", nil
	}
	room := free()
	need := func(matrices float64) string {
		return fmt.Sprintf("%.2g GB for a run of %s on %s, and %.2g GB of memory are free",
			matrices*matrix/1e9, largest.Entry.Algorithm, largest.Cell.Problem.Title, room/1e9)
	}
	if fewestMatrices*matrix > room {
		return 0, "", fmt.Errorf("it takes about %s; lower its population, or give the program more memory", need(fewestMatrices))
	}
	most := max(1, math.Floor(room/(mostMatrices*matrix)))
	if most >= float64(min(workers, countMissing(work))) {
		return workers, "", nil
	}
	return int(most), fmt.Sprintf("using %.0f of %d workers, since it may take %s", most, workers, need(mostMatrices)), nil
}

// freeMemory returns the bytes that this process can still take, by the least of the machine's
// memory, its ulimit and its control groups' limits. Only Linux tells; elsewhere it is infinite.
func freeMemory() float64 {
	const kB = 1024
	used := func(key string) float64 { return kB * numberAfter("/proc/self/status", key, 0) }
	limit := func(file, key string) float64 { return numberAfter(file, key, math.Inf(1)) }
	free := min(
		kB*limit("/proc/meminfo", "MemAvailable:"),
		limit("/proc/self/limits", "Max address space")-used("VmSize:"),
		limit("/proc/self/limits", "Max data size")-used("VmData:"),
	)
	groups, _ := os.ReadFile("/proc/self/cgroup") // without it there are none
	for line := range strings.Lines(string(groups)) {
		root, file := "/sys/fs/cgroup", "memory.max"
		group, found := strings.CutPrefix(strings.TrimSpace(line), "0::")
		if !found {
			root, file = "/sys/fs/cgroup/memory", "memory.limit_in_bytes" // version 1
			_, group, found = strings.Cut(strings.TrimSpace(line), ":memory:")
		}
		for dir := path.Join(root, group); found && strings.HasPrefix(dir, root); dir = path.Dir(dir) {
			free = min(free, limit(path.Join(dir, file), "")-used("VmRSS:"))
		}
	}
	return max(0, free)
}

// numberAfter returns the number that follows key in a file, or else fallback.
func numberAfter(file, key string, fallback float64) float64 {
	text, _ := os.ReadFile(file) // a file that is missing has no number
	_, rest, _ := strings.Cut(string(text), key)
	fields := strings.Fields(rest)
	if len(fields) == 0 {
		return fallback
	}
	n, err := strconv.ParseFloat(fields[0], 64)
	if err != nil {
		return fallback
	}
	return n
}
