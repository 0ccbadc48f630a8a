package archive

import (
	"fmt"
	"slices"
	"strings"

	"reprise/internal/competition"
	"reprise/internal/manifest"
	"reprise/internal/render/document"
	"reprise/internal/render/words"
	"reprise/internal/store"
)

// A guide is the page that tells an archive's reader how to run the study again.
type guide struct {
	revision *store.Revision
	files    *layout
	report   string // its folder; empty if there is none
	runs     int
	// commands are those that the runs start, and suites those whose data they need.
	builds, commands, suites []string
	warnings                 []string
}

func newGuide(s *store.Store, r *store.Revision, e *manifest.Experiment, files *layout) (*guide, error) {
	g := &guide{revision: r, files: files}
	builds, err := s.Builds(r)
	if err != nil {
		return nil, err
	}
	for _, b := range builds {
		g.builds = append(g.builds, fmt.Sprintf("reprise %s (%s, %s)", b.Version, b.GoVersion, b.Platform))
	}
	for _, c := range e.Cells {
		for _, args := range c.Commands() {
			g.commands = append(g.commands, document.CommandLine(args...))
		}
		if instance, needsData := c.Problem.Problem.Detail.(competition.Instance); needsData {
			g.suites = append(g.suites, instance.Competition.Name)
		}
	}
	g.commands, g.suites = distinct(g.commands), distinct(g.suites)
	for _, f := range files.absolute {
		if f.digest != "" {
			g.warn("%s is named by an absolute path, so it is not packed; `verify` needs the same file in the same place", f.name)
		} else {
			g.warn("%s is named by an absolute path, so only the store has a copy; `verify` uses that, and `run` needs the file", f.name)
		}
	}
	return g, g.countRuns(s)
}

func (g *guide) countRuns(s *store.Store) error {
	r := g.revision
	stored, all, err := s.Count(r)
	if err != nil {
		return err
	}
	if stored == 0 {
		return fmt.Errorf("%s has no runs of %s to pack", s.Path, r.Experiment)
	}
	g.runs = stored
	if stored < all {
		g.warn("only %d of the study's %d runs had been made", stored, all)
	}
	if r.Quick {
		g.warn("these are the runs of --quick, which takes only the first few seeds")
	}
	leftOut, err := s.CountLeftOut(r)
	if leftOut > 0 {
		g.warn("the store also had %s with other seeds than the study last ran with; those are not packed", words.Count(leftOut, "run"))
	}
	return err
}

func (g *guide) warn(format string, args ...any) {
	g.warnings = append(g.warnings, fmt.Sprintf(format, args...))
}

func distinct(items []string) []string {
	slices.Sort(items)
	return slices.Compact(items)
}

func (g *guide) summary() Summary {
	summary := Summary{Runs: g.runs, Verify: g.command("verify", "--strict"), Warnings: g.warnings}
	for _, f := range g.files.packed {
		summary.Files = append(summary.Files, f.name)
	}
	summary.Files = distinct(summary.Files)
	return summary
}

// command returns a command line of reprise that makes runs.
func (g *guide) command(args ...string) string {
	if len(g.commands) > 0 {
		args = append(args, "--allow-commands")
	}
	return document.CommandLine(append([]string{"reprise"}, args...)...)
}

func (g *guide) String() string {
	var page strings.Builder
	// Users' text stands only in code blocks, where Markdown leaves it alone.
	section := func(lead string, lines ...string) {
		if len(lines) > 0 {
			fmt.Fprintf(&page, "\n%s\n\n    %s\n", lead, strings.ReplaceAll(strings.Join(lines, "\n"), "\n", "\n    "))
		}
	}
	r, summary := g.revision, g.summary()
	page.WriteString("# How to reproduce this study\n")
	section(fmt.Sprintf("`%s` has %s of this experiment, at revision %s:", store.DefaultPath, words.Count(g.runs, "run"), r.Hash), r.Experiment)
	if g.report != "" {
		fmt.Fprintf(&page, "\nIts report is [%[1]s/index.html](%[1]s/index.html).\n", g.report)
	}
	section("Note:", g.warnings...)
	section("The runs were made by the program below, whose code was "+r.Code+". `reprise --version` shows yours.", g.builds...)
	section("Its scripts ran with these versions, which are not packed:", manifest.FilesOf(r.Source).Versions...)
	var fetch []string
	for _, suite := range g.suites {
		fetch = append(fetch, "reprise data fetch "+suite)
	}
	section("It needs the data of a competition, which state no licence and are not packed. Get them first:", fetch...)
	section("It starts these programs and scripts, which can do whatever you can. Read them before you pass `--allow-commands`:", g.commands...)
	section("In this folder, make every run again and compare it with the stored one. `--sample 100` takes only that many:", summary.Verify)
	section("Or make the study anew, with its report:", g.command("run", g.files.source.Ref, "--db", "again.db", "--out", "again"))
	section("The study's own files are:", summary.Files...)
	return page.String()
}
