// Package textfile reads text files as editors and spreadsheets save them.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Read returns the bytes of a file, and refuses one of more than limit bytes
// without reading it to the end.
func Read(path string, limit int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, Describe(path, err)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, limit+1))
	if err != nil {
		return nil, Describe(path, err)
	}
	if int64(len(data)) > limit {
		return nil, fmt.Errorf("%s: the file is larger than the limit of %d MB", path, limit>>20)
	}
	return data, nil
}

// Describe rewords an error from the file system as "path: cause".
func Describe(path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}

// Decode returns data as UTF-8 with "\n" line ends and no byte-order mark. It
// reads UTF-8, UTF-16 with or without a mark, and otherwise Windows-1252.
func Decode(name string, data []byte) (string, error) {
	if from := encodingOf(data); from != nil {
		var err error
		data, err = from.NewDecoder().Bytes(data)
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", fmt.Errorf("%s: this is not a text file", name)
	}
	text := strings.TrimLeft(string(data), "\uFEFF")
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	return strings.TrimSuffix(text, "\x1a"), nil // the end-of-file mark of DOS tools
}

// Doubt returns a warning if Decode has to guess the encoding of data, and else "".
// It has to for anything but Unicode, since a file does not name its code page.
func Doubt(name string, data []byte) string {
	if encodingOf(data) != charmap.Windows1252 {
		return ""
	}
	line := 1
	for text := range bytes.Lines(data) {
		if !utf8.Valid(text) {
			break
		}
		line++
	}
	return fmt.Sprintf("%s:%d: this is not UTF-8, so the file was read as Windows-1252; if labels look wrong, save it as UTF-8", name, line)
}

// encodingOf returns nil for UTF-8.
func encodingOf(data []byte) encoding.Encoding {
	startsWith := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case startsWith("\xff\xfe"), len(data) >= 2 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case startsWith("\xfe\xff"), len(data) >= 2 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case startsWith("\xef\xbb\xbf"):
		return unicode.UTF8BOM
	case utf8.Valid(data):
		return nil
	}
	return charmap.Windows1252
}
