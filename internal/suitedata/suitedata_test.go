package suitedata

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"reprise/internal/competition"
	"reprise/internal/competition/competitiontest"
)

var suite = competition.CEC2022

// setUp returns the invented files of the suite by name, and leaves the data folder empty.
func setUp(t *testing.T) map[string]string {
	t.Helper()
	competitiontest.Invent(t)
	t.Setenv("REPRISE_DATA", filepath.Join(t.TempDir(), "data"))
	dir := t.TempDir()
	competitiontest.WriteInputData(t, suite, dir)
	files := map[string]string{}
	names, _ := fs.Glob(os.DirFS(dir), "*")
	for _, name := range names {
		text, err := os.ReadFile(filepath.Join(dir, name))
		check(t, err)
		files["CEC/C-Code/input_data/"+name] = string(text)
	}
	return files
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func zipped(t *testing.T, files map[string]string) []byte {
	t.Helper()
	var content bytes.Buffer
	archive := zip.NewWriter(&content)
	for name, text := range files {
		w, err := archive.Create(name)
		check(t, err)
		_, err = w.Write([]byte(text))
		check(t, err)
	}
	check(t, archive.Close())
	return content.Bytes()
}

func addZipped(t *testing.T, c *competition.Competition, files map[string]string) error {
	t.Helper()
	path := filepath.Join(t.TempDir(), "CEC.zip")
	check(t, os.WriteFile(path, zipped(t, files), 0o666))
	_, err := Add(t.Context(), c, path)
	return err
}

func wantRefusal(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
	if _, err := os.Stat(os.Getenv("REPRISE_DATA")); err == nil {
		t.Error("something was written")
	}
}

func TestAFolderIsAddedAndDamageIsFound(t *testing.T) {
	setUp(t)
	source := t.TempDir()
	competitiontest.WriteInputData(t, suite, source)
	if state := State(suite); state != "missing" {
		t.Errorf("at first the data are %s", state)
	}
	folder, err := Add(t.Context(), suite, source)
	check(t, err)
	if state := State(suite); state != Ready {
		t.Errorf("once added the data are %s", state)
	}
	check(t, os.Truncate(filepath.Join(folder, "f01-d10.bin"), 80))
	_, err = instances(suite)[0].Load()
	if state := State(suite); state != "damaged" || err == nil || !strings.Contains(err.Error(), "f01-d10.bin is damaged") {
		t.Errorf("cut short, the data are %s, and loading gives %v", state, err)
	}
}

func TestOnlyTheNumbersOfAZipCount(t *testing.T) {
	files := setUp(t)
	for name, text := range files {
		files[name] = "\ufeff" + strings.NewReplacer("\r\n", "\n", "  ", "\t", "e+", "E+0").Replace(text)
	}
	files["A stale copy/shift_data_1.txt"] = "1 2 3"
	files["../outside.txt"] = "text"
	check(t, addZipped(t, suite, files))
	written, _ := filepath.Glob(filepath.Join(os.Getenv("REPRISE_DATA"), "..", "*"))
	if State(suite) != Ready || len(written) != 1 {
		t.Errorf("the data are %s, among %v", State(suite), written)
	}
}

func TestOtherDataAreRefused(t *testing.T) {
	const file = "CEC/C-Code/input_data/M_12_D10.txt"
	for want, edit := range map[string]func(files map[string]string){
		"not the organisers' numbers for cec2022-f12": func(files map[string]string) { files[file] = "0.5 " + files[file] },
		"M_12_D10.txt is cut short":                   func(files map[string]string) { files[file] = "1 2" },
		`M_12_D10.txt:2: "0,5" is not a number`:       func(files map[string]string) { files[file] = "1\n0,5" },
		"of at most 8 MB":                             func(files map[string]string) { files[file] = strings.Repeat(" ", maxText+1) },
		"M_12_D10.txt":                                func(files map[string]string) { delete(files, file) },
		"has no folder with the organisers' files":    func(files map[string]string) { clear(files) },
	} {
		files := setUp(t)
		edit(files)
		wantRefusal(t, addZipped(t, suite, files), want)
	}
	wantRefusal(t, addZipped(t, competition.CEC2014, setUp(t)), "has the data of cec2022, not of cec2014")
}

func TestFetch(t *testing.T) {
	archive := zipped(t, setUp(t))
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch r.URL.Path {
		case "/moved":
			http.Redirect(w, r, "/whole", http.StatusFound)
		case "/whole":
			_, _ = w.Write(archive)
		case "/page":
			_, _ = w.Write([]byte("<html>Sign in</html>"))
		case "/large":
			_, _ = w.Write(make([]byte, 2<<20))
		case "/cut":
			w.Header().Set("Content-Length", "1000")
		case "/silent":
			<-r.Context().Done()
		default:
			http.NotFound(w, r)
		}
	}))
	defer server.Close()
	defer func(size int64, silence time.Duration) { maxDownload, maxSilence = size, silence }(maxDownload, maxSilence)
	fetch := func(path string) error {
		_, err := Fetch(t.Context(), suite, server.URL+path)
		return err
	}
	maxDownload = 1 << 20
	for path, want := range map[string]string{"/gone": "404 Not Found", "/page": "not a whole zip", "/large": "limit of 1 MB", "/cut": "unexpected EOF"} {
		wantRefusal(t, fetch(path), want)
	}
	maxSilence = 10 * time.Millisecond
	wantRefusal(t, fetch("/silent"), "sent nothing")
	maxSilence = time.Minute
	check(t, fetch("/moved"))
	if state := State(suite); state != Ready {
		t.Errorf("the data are %s", state)
	}
}
