package document

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"reprise/internal/render/figure"
	"reprise/internal/render/table"
)

// Write writes the report as a folder: index.html, report.tex, tables.xlsx, each table in
// every format under tables/ and each figure in every format under figures/.
//
// An earlier report there is replaced once all the new files are written. Other files in
// the folder are not touched, and if one has the name of a report's file nothing is changed.
func (d Document) Write(dir string) error {
	files, err := d.files()
	if err == nil {
		err = replaceFiles(dir, files)
	}
	if err != nil {
		return fmt.Errorf("cannot write the report %s: %w", dir, withoutDraftName(err))
	}
	return nil
}

// WritePage writes the report as one web page, with no files beside it. It
// refuses to replace a file that is not such a page.
func (d Document) WritePage(path string) error {
	old, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("cannot write the page: %w", err)
	}
	if len(old) > 0 && !bytes.Contains(old, []byte(generatorTag)) {
		return fmt.Errorf("cannot write the page: %w", notOursError(path))
	}
	d = d.withFileNames()
	files, err := d.figureFiles(figure.SVG)
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return WriteFile(path, func(w io.Writer) error { return d.writeHTML(w, files) })
}

// fileSet maps paths within a report, written with slashes, to their contents.
type fileSet map[string][]byte

func (s fileSet) add(path string, write func(io.Writer) error) error {
	var b bytes.Buffer
	err := write(&b)
	s[path] = b.Bytes()
	return err
}

func figurePath(f figure.Figure, format figure.Format) string {
	return "figures/" + f.ID + format.Ext()
}

func (d Document) files() (fileSet, error) {
	d = d.withFileNames()
	files, err := d.figureFiles(figure.Formats()...)
	if err != nil {
		return nil, err
	}
	tables := d.Tables()
	for i, t := range tables {
		tables[i] = d.withBanner(t)
		for _, format := range table.Formats() {
			write := func(w io.Writer) error { return table.Write(w, format, tables[i]) }
			if err := files.add("tables/"+t.ID+format.Ext(), write); err != nil {
				return nil, err
			}
		}
	}
	if len(tables) > 0 {
		err = files.add("tables.xlsx", func(w io.Writer) error { return table.WriteWorkbook(w, tables...) })
	}
	return files, cmp.Or(
		err,
		files.add("report.tex", d.writeLaTeX),
		files.add("index.html", func(w io.Writer) error { return d.writeHTML(w, files) }),
	)
}

// maxFiguresAtOnce limits the bitmaps that are in memory at once.
const maxFiguresAtOnce = 4

// figureFiles draws the figures, several at a time.
func (d Document) figureFiles(formats ...figure.Format) (fileSet, error) {
	var figures []figure.Figure
	for _, s := range d.Sections {
		figures = append(figures, s.Figures...)
	}
	sets := make([]fileSet, len(figures))
	errs := make([]error, len(figures))
	slots := make(chan struct{}, min(runtime.GOMAXPROCS(0), maxFiguresAtOnce))
	var group sync.WaitGroup
	for i, f := range figures {
		slots <- struct{}{}
		group.Go(func() {
			defer func() { <-slots }()
			drawing := f.Draw().Stamped(d.Banner)
			sets[i] = fileSet{}
			for _, format := range formats {
				write := func(w io.Writer) error { return drawing.Write(w, format) }
				errs[i] = cmp.Or(errs[i], sets[i].add(figurePath(f, format), write))
			}
		})
	}
	group.Wait()
	files := fileSet{}
	for _, set := range sets {
		maps.Copy(files, set)
	}
	return files, cmp.Or(errs...)
}

// withFileNames returns a copy in which the ID of every table and figure is a file
// name that no other of its kind has.
func (d Document) withFileNames() Document {
	tables, figures := nameSet{}, nameSet{}
	tableIDs, figureIDs := map[string]string{}, map[string]string{}
	d.Sections = slices.Clone(d.Sections)
	for i := range d.Sections {
		s := &d.Sections[i]
		s.Tables, s.Figures = slices.Clone(s.Tables), slices.Clone(s.Figures)
		for j, t := range s.Tables {
			s.Tables[j].ID = tables.reserve(cmp.Or(t.ID, t.Title, "table"))
			tableIDs[t.ID] = cmp.Or(tableIDs[t.ID], s.Tables[j].ID)
		}
		for j, f := range s.Figures {
			s.Figures[j].ID = figures.reserve(cmp.Or(f.ID, f.Title, "figure"))
			figureIDs[f.ID] = cmp.Or(figureIDs[f.ID], s.Figures[j].ID)
		}
	}
	delete(tableIDs, "")
	delete(figureIDs, "")
	d.Answer = d.Answer.renamed(tableIDs, figureIDs)
	return d
}

// nameSet is a set of file names in use.
type nameSet map[string]bool

// reserve returns the file name for text, numbered if that is taken. It is ASCII,
// which every file system and \includegraphics can take.
func (taken nameSet) reserve(text string) string {
	base := FileName(strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII {
			return -1
		}
		return r
	}, norm.NFKD.String(text)))
	name := base
	for n := 2; taken[name]; n++ {
		name = base + "-" + strconv.Itoa(n)
	}
	taken[name] = true
	return name
}
