package resultfile

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"reprise/internal/input/suggest"
	"reprise/internal/input/textfile"
	"reprise/internal/render/words"
	"reprise/reports/internal/resultfile/sheet"
	"reprise/reports/internal/resultfile/tabular"
	"reprise/reports/internal/resultfile/vocabulary"
)

// The limits on a file, and on the files in a folder.
const (
	maxSize  = 1 << 30
	maxFiles = 100_000
)

// A file is what was read from one table, or from the logs in one folder.
type file struct {
	*tabular.Reading
	path string
	// name is where labels come from if the table lacks them: the path without its extension, and the sheet.
	name     string
	checksum string
	// maximized says of each problem which way is better, where the file does.
	maximized map[string]bool
	// fromName lists the labels that were taken from the name.
	fromName []string
	// position is the number of stores' sources that were given before it.
	position int
}

func (r *Results) add(f *file) {
	f.position = len(r.sources)
	r.files = append(r.files, f)
}

// readBytes refuses a file that is too large before it reads any of it.
func readBytes(path string) ([]byte, error) {
	info, err := os.Stat(path)
	if err == nil && info.Size() > maxSize {
		return nil, fmt.Errorf("%s: the file is larger than the limit of %d MB", path, maxSize>>20)
	}
	return textfile.Read(path, maxSize)
}

func (r *Results) readFile(path string) error {
	data, err := readBytes(path)
	if err != nil {
		return err
	}
	f := file{path: path, name: strings.TrimSuffix(path, filepath.Ext(path)), checksum: fmt.Sprintf("%x", sha256.Sum256(data))}
	switch {
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return fmt.Errorf("%s: this is an old or an encrypted workbook; save the sheet as CSV or .xlsx", path)
	case bytes.HasPrefix(data, []byte("MATLAB ")):
		return fmt.Errorf("%s: this is a MAT-file; save the results with writetable or writematrix", path)
	case sheet.IsWorkbook(data):
		return r.readWorkbook(f, data)
	case isLogIndex(path):
		return r.readLogs(path, []string{path})
	}
	text, err := textfile.Decode(path, data)
	if err != nil {
		return err
	}
	if doubt := textfile.Doubt(path, data); doubt != "" {
		r.warn("%s", doubt)
	}
	f.Reading, err = tabular.ReadText(path, text, r.options.Table)
	if err == nil {
		r.add(&f)
	}
	return err
}

// readWorkbook reads each chosen sheet like a file of its own.
func (r *Results) readWorkbook(book file, data []byte) error {
	sheets, err := sheet.Workbook(book.path, data)
	if err != nil {
		return err
	}
	var names []string
	for _, s := range sheets {
		names = append(names, s.Name)
	}
	chosen, err := r.chooseSheets(book.path, names)
	if err != nil {
		return err
	}
	r.hasWorkbook = true
	options := r.options.Table
	options.Several = options.Several || len(chosen) > 1
	others := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return slices.Contains(chosen, name) })
	for _, s := range sheets {
		if !slices.Contains(chosen, s.Name) {
			continue
		}
		f := book
		if len(chosen) > 1 {
			f.name += "/" + s.Name
		}
		if len(sheets) > 1 {
			f.path += "[" + s.Name + "]"
		}
		s.Name = f.path
		f.Reading, err = tabular.Read(s, options)
		if err != nil {
			return err
		}
		if len(others) > 0 {
			f.How = append(f.How, "left out "+words.Agree(len(others), "the sheet ", "the sheets ")+words.ListAll(others))
		}
		r.add(&f)
	}
	return nil
}

// chooseSheets takes all sheets if they are named for algorithms, problems or dimensions, and otherwise asks.
func (r *Results) chooseSheets(path string, names []string) (chosen []string, err error) {
	for _, wanted := range r.options.Sheets {
		at := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, wanted) })
		if at < 0 {
			return nil, fmt.Errorf("%s: there is no sheet %q with anything in it%s", path, wanted, suggest.Hint(wanted, names))
		}
		chosen = append(chosen, names[at])
	}
	if len(chosen) > 0 {
		return chosen, nil
	}
	hasDim := func(name string) bool { return vocabulary.DimIn(name) > 0 }
	for _, test := range []func(string) bool{vocabulary.IsAlgorithm, vocabulary.IsProblem, hasDim} {
		if len(names) == 1 || !slices.ContainsFunc(names, func(name string) bool { return !test(name) }) {
			return names, nil
		}
	}
	q := &tabular.Question{File: path, Doubt: fmt.Sprintf("the workbook has %d sheets (to read several, repeat the flag)", len(names))}
	for _, name := range names {
		q.Choices = append(q.Choices, tabular.Choice{Flags: []string{"--sheet", name}})
	}
	return nil, q
}

// readFolder reads the logs of IOHprofiler or COCO below a folder, or if there are none, the tables.
func (r *Results) readFolder(root string) error {
	var folders, tables, others []string
	indexes := map[string][]string{}
	seen := 0
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		path, extension := filepath.Join(root, name), strings.ToLower(filepath.Ext(name))
		isHidden := name != "." && strings.IndexAny(filepath.Base(name), ".~") == 0
		seen++
		switch {
		case err != nil:
			return textfile.Describe(path, err)
		case seen > maxFiles:
			return fmt.Errorf("%s: the folder has more than the limit of %d files", root, maxFiles)
		case isHidden && entry.IsDir():
			return fs.SkipDir
		case isHidden, entry.IsDir():
		case isLogIndex(path):
			folder := filepath.Dir(path)
			if indexes[folder] == nil {
				folders = append(folders, folder)
			}
			indexes[folder] = append(indexes[folder], path)
		case slices.Contains([]string{".csv", ".tsv", ".txt", ".xlsx", ".out", ".dat"}, extension):
			tables = append(tables, path)
		default:
			others = append(others, path)
		}
		return nil
	})
	if err != nil {
		return err
	}
	if len(folders) > 0 {
		others = slices.DeleteFunc(tables, func(path string) bool { return filepath.Ext(path) == ".dat" })
		tables = nil
	} else if len(tables) == 0 {
		return fmt.Errorf("%s: the folder has no tables of results, and no logs of IOHprofiler or COCO", root)
	}
	if len(others) > 0 {
		r.warn("%s: left out %s.", root, words.List(others))
	}
	for _, folder := range folders {
		err = r.readLogs(folder, indexes[folder])
		if err != nil {
			return err
		}
	}
	r.options.Table.Several = r.options.Table.Several || len(tables) > 1
	for _, path := range tables {
		err = r.readFile(path)
		if err != nil {
			return err
		}
	}
	return nil
}
