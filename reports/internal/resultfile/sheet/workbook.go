package sheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"

	"github.com/xuri/excelize/v2"
)

// MaxUnpacked is the limit on what a workbook unpacks to.
const MaxUnpacked = 256 << 20

// IsWorkbook reports whether data is a zip archive, as an .xlsx file is.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// Workbook gives the sheets that hold something, each under its own name. Numbers are as stored, not as shown.
func Workbook(path string, data []byte) (sheets []*Sheet, err error) {
	defer func() {
		// The library indexes by numbers that it takes from the file.
		if recover() != nil {
			err = errors.New("it is damaged")
		}
		if err != nil {
			err = fmt.Errorf("%s: cannot read the workbook: %w", path, err)
		}
	}()
	err = checkArchive(data)
	if err != nil {
		return nil, err
	}
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: MaxUnpacked, UnzipXMLSizeLimit: MaxUnpacked})
	if err != nil {
		return nil, err
	}
	defer func() { _ = book.Close() }()
	cells := 0
	for _, name := range book.GetSheetList() {
		s := &Sheet{Name: name, cells: cells}
		err = s.readFrom(book)
		if err != nil {
			return nil, err
		}
		cells = s.cells
		if len(s.Rows) > 0 {
			sheets = append(sheets, s)
		}
	}
	if len(sheets) == 0 {
		return nil, errors.New("it is empty")
	}
	return sheets, nil
}

// checkArchive looks at the table of contents only, so that a refusal is quick.
func checkArchive(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return errors.New("it is damaged or cut short")
	}
	var size uint64
	isWorkbook := false
	for _, file := range archive.File {
		size += min(file.UncompressedSize64, MaxUnpacked+1)
		isWorkbook = isWorkbook || file.Name == "xl/workbook.xml"
	}
	if !isWorkbook {
		return errors.New("this archive is no .xlsx file; unpack it and give the folder, or save the sheet as CSV")
	}
	if size > MaxUnpacked {
		return fmt.Errorf("it unpacks to more than the limit of %d MB; save the sheet as CSV", MaxUnpacked>>20)
	}
	return nil
}

func (s *Sheet) readFrom(book *excelize.File) error {
	rows, err := book.Rows(s.Name)
	if err != nil {
		return err
	}
	defer func() { _ = rows.Close() }()
	for line := 1; rows.Next(); line++ {
		if line > MaxRows {
			return s.Errorf(line, "the sheet has more than the limit of %d rows", MaxRows)
		}
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return err
		}
		err = s.add(line, cells)
		if err != nil {
			return err
		}
	}
	return rows.Error()
}
