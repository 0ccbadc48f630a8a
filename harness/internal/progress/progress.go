// Package progress shows how far a job has come: a bar on a terminal, and plain lines
// anywhere else.
package progress

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// firstLine is when plain lines begin. A shorter job has none, so its answer comes first.
const firstLine = time.Minute

// A Meter shows the progress of one job. A fault in showing it is not worth stopping for.
type Meter struct {
	w        io.Writer
	terminal bool
	bar      *progressbar.ProgressBar
	start    time.Time
	nextLine time.Duration
}

// New returns a Meter that writes to w.
func New(w io.Writer) *Meter {
	file, isFile := w.(*os.File)
	terminal := isFile && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb"
	return &Meter{w: w, terminal: terminal, start: time.Now(), nextLine: firstLine}
}

// Show says that done of total runs are finished.
func (m *Meter) Show(done, total int) {
	if m.terminal {
		if m.bar == nil {
			m.bar = progressbar.NewOptions(total, progressbar.OptionSetWriter(m.w), progressbar.OptionSetWidth(24),
				progressbar.OptionShowCount(), progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false),
				progressbar.OptionClearOnFinish(), progressbar.OptionShowDescriptionAtLineEnd())
		}
		m.bar.Describe("runs" + timeLeft(m.Elapsed(), done, total))
		_ = m.bar.Set(done)
		return
	}
	// Lines come ever more rarely, so that the log of a job of days stays short.
	if elapsed := m.Elapsed(); elapsed >= m.nextLine && done < total {
		_, _ = fmt.Fprintf(m.w, "%d of %d runs%s\n", done, total, timeLeft(elapsed, done, total))
		m.nextLine = elapsed + min(max(elapsed/4, firstLine/2), 10*time.Minute)
	}
}

// timeLeft extrapolates from the whole job so far, as runs of all lengths are mixed.
func timeLeft(elapsed time.Duration, done, total int) string {
	if done == 0 {
		return ""
	}
	left := time.Duration(float64(elapsed) * float64(total-done) / float64(done))
	return fmt.Sprintf(", about %s left", max(left.Round(time.Second), time.Second))
}

// Clear takes the bar off the screen.
func (m *Meter) Clear() {
	if m.bar != nil {
		_ = m.bar.Clear()
	}
}

// Elapsed returns the time since the Meter was made.
func (m *Meter) Elapsed() time.Duration { return time.Since(m.start) }
