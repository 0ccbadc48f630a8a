package baseline

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"math/bits"
	"regexp"
	"strconv"
	"strings"

	"reprise/internal/input/textfile"
)

// MaxSize is the limit on a file: some ten million runs.
const MaxSize = 1 << 30

// ErrForeign is wrapped by the error for a file that is no baseline of any version.
var ErrForeign = errors.New("this is not a baseline")

// Read reads a baseline's file.
func Read(path string) (*Baseline, error) {
	data, err := textfile.Read(path, MaxSize)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%w; `reprise baseline` records one", err)
	}
	if err != nil {
		return nil, err
	}
	return Parse(path, data)
}

var (
	firstLine = regexp.MustCompile(`^` + magic + ` (\d+)$`)
	lastLine  = regexp.MustCompile(`^end (\d+) cells$`)
	conflict  = regexp.MustCompile(`^(<{7}|>{7})( |$)`)
)

// A line has no space at its ends, and is neither blank nor a comment.
type line struct {
	number int
	text   string
}

// A parser takes lines from the front of a file. It keeps the first fault.
type parser struct {
	name  string
	lines []line
	taken line
	sum   checksum
	err   error
}

// Parse reads a baseline in any encoding and with any line ends. name is for messages.
func Parse(name string, data []byte) (*Baseline, error) {
	text, err := textfile.Decode(name, data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w: it is not text", name, ErrForeign)
	}
	p := &parser{name: name}
	for i, text := range strings.Split(text, "\n") {
		text = strings.TrimSpace(text)
		if conflict.MatchString(text) {
			return nil, fmt.Errorf("%s:%d: a merge conflict is left in the baseline; record it again", name, i+1)
		} else if text != "" && text[0] != '#' {
			p.lines = append(p.lines, line{i + 1, text})
		}
	}
	cells, err := p.readFirstAndLast()
	if err != nil {
		return nil, err
	}
	b := &Baseline{}
	p.scan(p.take("experiment"), "%q", &b.Experiment)
	seen := map[Key]bool{}
	for len(p.lines) > 1 && p.err == nil {
		c := p.cell()
		if seen[c.Key()] {
			p.fault("%s on %s is there twice", c.Algorithm, c.Problem)
		}
		b.Cells = append(b.Cells, c)
		seen[c.Key()] = true
	}
	p.take("end")
	if strconv.Itoa(len(b.Cells)) != cells || len(b.Cells) == 0 {
		p.fault("it has %d cells where it should have %s", len(b.Cells), cells)
	}
	if p.err != nil {
		return nil, p.err
	}
	return b, nil
}

// readFirstAndLast takes the first line, checks the last, and returns the number of cells on it.
func (p *parser) readFirstAndLast() (cells string, err error) {
	const again = "restore it or record it again"
	if len(p.lines) == 0 || len(p.lines) == 1 && strings.HasPrefix(magic, p.lines[0].text) {
		return "", fmt.Errorf("%s: the baseline is empty or cut off; %s", p.name, again)
	}
	first, last := firstLine.FindStringSubmatch(p.lines[0].text), p.lines[len(p.lines)-1]
	end := lastLine.FindStringSubmatch(last.text)
	switch {
	case first == nil || first[1][0] == '0':
		return "", fmt.Errorf("%s: %w, which starts with a line such as \"%s %d\"", p.name, ErrForeign, magic, Version)
	case first[1] != strconv.Itoa(Version):
		return "", fmt.Errorf("%s: a newer reprise wrote this baseline (format version %.20s; this one reads up to %d)", p.name, first[1], Version)
	case end == nil:
		return "", fmt.Errorf("%s:%d: the baseline is cut off: its last line is not \"end N cells\"; %s", p.name, last.number, again)
	}
	p.lines = p.lines[1:]
	return end[1], nil
}

func (p *parser) fault(format string, args ...any) {
	if p.err == nil {
		p.err = fmt.Errorf("%s:%d: the baseline is damaged: %s; restore it or record it again", p.name, p.taken.number, fmt.Sprintf(format, args...))
	}
}

// take returns what follows the keyword on the next line, or the whole line for "".
func (p *parser) take(keyword string) string {
	if p.err != nil || len(p.lines) == 0 {
		p.fault("it ends too soon")
		return ""
	}
	p.taken, p.lines = p.lines[0], p.lines[1:]
	p.sum.add(p.taken.text)
	if keyword == "" {
		return p.taken.text
	}
	rest, ok := strings.CutPrefix(p.taken.text, keyword+" ")
	if !ok {
		p.fault("this line should start with %q", keyword)
	}
	return rest
}

func (p *parser) check(err error) {
	if err != nil {
		p.fault("%.60q cannot be read", p.taken.text)
	}
}

func (p *parser) scan(text, format string, into ...any) {
	_, err := fmt.Sscanf(text, format, into...)
	p.check(err)
}

func (p *parser) float(text string) float64 {
	value, err := strconv.ParseFloat(text, 64)
	p.check(err)
	return value
}

func (p *parser) whole(text string, base, bits int) uint64 {
	value, err := strconv.ParseUint(text, base, bits)
	p.check(err)
	return value
}

func (p *parser) cell() *CellRuns {
	c := &CellRuns{}
	p.sum = 0
	p.scan(p.take("cell"), "%q %q %d", &c.Algorithm, &c.Problem, &c.Dim)
	p.check(json.Unmarshal([]byte(p.take("params")), &c.Params))
	definition, probe, _ := strings.Cut(p.take("problem"), " ")
	c.Definition = definition
	for field := range strings.FieldsSeq(probe) {
		c.Probe = append(c.Probe, p.float(field))
	}
	p.check(json.Unmarshal([]byte(p.take("budget")), &c.Budget))
	for p.err == nil && len(p.lines) > 1 && (c.Runs == nil || !strings.HasPrefix(p.lines[0].text, "sum ")) {
		r := p.run()
		if n := len(c.Runs); n > 0 && r.Seed <= c.Runs[n-1].Seed {
			p.fault("seed %d comes after seed %d", r.Seed, c.Runs[n-1].Seed)
		}
		c.Runs = append(c.Runs, r)
	}
	if sum := p.sum; p.take("sum") != sum.String() {
		p.fault("the lines of %s on %s do not give this checksum", c.Algorithm, c.Problem)
	}
	return c
}

func (p *parser) run() Run {
	const fieldCount, countBits = 7, strconv.IntSize - 2
	fields := strings.Fields(p.take(""))
	if len(fields) != fieldCount {
		p.fault("a run has %d fields, not %d", fieldCount, len(fields))
		return Run{}
	}
	r := Run{
		Seed: p.whole(fields[0], 10, 64), Fingerprint: p.whole(fields[1], 16, 64), Evaluations: int(p.whole(fields[2], 10, countBits)),
		Best: p.float(fields[4]), Violation: p.float(fields[5]), Checkpoints: fields[6],
	}
	if fields[3] != none {
		r.ToSuccess = int(p.whole(fields[3], 10, countBits))
	}
	if math.IsNaN(r.Best-r.Best) || !(r.Violation >= 0) || r.ToSuccess > r.Evaluations || len(r.Checkpoints) != checkpointWidth*bits.Len(uint(r.Evaluations)) {
		p.fault("no run can have these values")
	}
	return r
}
