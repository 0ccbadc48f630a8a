package suitedata

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"time"

	"reprise/internal/competition"
)

// Limits on a download, which tests lower.
var (
	maxDownload int64 = 512 << 20
	maxSilence        = time.Minute
)

// Fetch is Add for a zip at an address.
func Fetch(ctx context.Context, c *competition.Competition, url string) (string, error) {
	file, err := os.CreateTemp("", "reprise-*.zip")
	if err != nil {
		return "", err
	}
	defer func() { _ = os.Remove(file.Name()) }()
	err = errors.Join(download(ctx, file, url), file.Close())
	if err != nil {
		return "", fmt.Errorf("cannot download %s: %w; get that file another way, and run `reprise data add %s FILE`", url, err, c.Name)
	}
	return addZip(ctx, c, file.Name(), url)
}

func download(ctx context.Context, w io.Writer, url string) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	watch := time.AfterFunc(maxSilence, func() { cancel(fmt.Errorf("the server sent nothing for %s", maxSilence)) })
	defer watch.Stop()

	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return errors.Unwrap(err) // without the address, which the caller gives
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return errors.Unwrap(err)
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("the server answered %d %s", response.StatusCode, http.StatusText(response.StatusCode))
	}
	size, err := io.Copy(watchedWriter{w, watch}, io.LimitReader(response.Body, maxDownload+1))
	if size > maxDownload {
		return fmt.Errorf("it is larger than the limit of %d MB", maxDownload>>20)
	}
	return err
}

// A watchedWriter puts off a timer with each write.
type watchedWriter struct {
	w     io.Writer
	watch *time.Timer
}

func (w watchedWriter) Write(p []byte) (int, error) {
	w.watch.Reset(maxSilence)
	return w.w.Write(p)
}
