package suitedata

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"strconv"
	"strings"

	"reprise/internal/competition"
	"reprise/internal/input/textfile"
)

// maxText limits what is read of one file. The organisers' largest has 2.5 MB.
const maxText = 8 << 20

// A folder is one copy of the organisers' input_data.
type folder struct {
	files fs.FS
	dir   string
	// source is the path or address of files, for errors.
	source string
}

func shiftFile(function int) string { return fmt.Sprintf("shift_data_%d.txt", function) }

func (f folder) place(file string) string {
	return strings.TrimSuffix(f.source, string(filepath.Separator)) + string(filepath.Separator) + filepath.Join(f.dir, file)
}

// convert returns the content of each of our files.
func (f folder) convert(ctx context.Context, c *competition.Competition) (map[string][]byte, error) {
	contents := map[string][]byte{}
	for _, in := range instances(c) {
		content, err := f.content(in)
		if err != nil {
			return nil, err
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		contents[in.File()] = content
	}
	return contents, nil
}

// content returns that of an instance's file, if the numbers are the organisers'.
func (f folder) content(in competition.Instance) ([]byte, error) {
	parts, files, err := f.parts(in)
	if err != nil {
		return nil, err
	}
	content := competition.Encode(parts)
	if !in.Holds(content) {
		return nil, fmt.Errorf("%s: these are not the organisers' numbers for %s in %d variables",
			f.place(strings.Join(files, " or ")), in.Name(), in.Dim)
	}
	return content, nil
}

// parts reads an instance's numbers, and also returns the files that they are from.
func (f folder) parts(in competition.Instance) (parts []competition.Part, files []string, err error) {
	files = []string{shiftFile(in.Number), fmt.Sprintf("M_%d_D%d.txt", in.Number, in.Dim)}
	shifts, err := f.groups(files[0], in.Parts(), in.Dim, true)
	if err != nil {
		return nil, nil, err
	}
	matrices, err := f.groups(files[1], in.Parts(), in.Dim*in.Dim, false)
	if err != nil {
		return nil, nil, err
	}
	shuffles := make([][]float64, in.Parts())
	if in.Shuffled() {
		files = append(files, fmt.Sprintf("shuffle_data_%d_D%d.txt", in.Number, in.Dim))
		shuffles, err = f.groups(files[2], in.Parts(), in.Dim, false)
		if err != nil {
			return nil, nil, err
		}
	}
	for i := range in.Parts() {
		parts = append(parts, competition.Part{Shift: shifts[i], Matrix: matrices[i], Shuffle: shuffles[i]})
	}
	return parts, files, nil
}

// groups reads a file's first groups of numbers; most files hold more than is used.
// With byLine, the rest of the line is passed over after each group.
func (f folder) groups(file string, count, size int, byLine bool) (groups [][]float64, err error) {
	text, err := f.text(file)
	if err != nil {
		return nil, err
	}
	var group []float64
	lineNumber := 0
	for line := range strings.Lines(text) {
		lineNumber++
		for field := range strings.FieldsSeq(line) {
			x, err := strconv.ParseFloat(field, 64)
			if err != nil {
				return nil, fmt.Errorf("%s:%d: %.30q is not a number", f.place(file), lineNumber, field)
			}
			group = append(group, x)
			if len(group) < size {
				continue
			}
			groups = append(groups, group)
			group = nil
			if len(groups) == count {
				return groups, nil
			}
			if byLine {
				break
			}
		}
	}
	return nil, fmt.Errorf("%s is cut short: it has %d of the %d numbers needed", f.place(file), len(groups)*size+len(group), count*size)
}

func (f folder) text(file string) (string, error) {
	name := path.Join(f.dir, file)
	info, err := fs.Stat(f.files, name)
	if err != nil {
		return "", textfile.Describe(f.place(file), err)
	}
	if !info.Mode().IsRegular() || info.Size() > maxText {
		return "", fmt.Errorf("%s is not a plain file of at most %d MB, as the organisers' are", f.place(file), maxText>>20)
	}
	opened, err := f.files.Open(name)
	if err != nil {
		return "", textfile.Describe(f.place(file), err)
	}
	defer func() { _ = opened.Close() }()
	data, err := io.ReadAll(io.LimitReader(opened, maxText+1))
	if err != nil {
		return "", textfile.Describe(f.place(file), err)
	}
	return textfile.Decode(f.place(file), data)
}
