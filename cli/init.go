package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"reprise/clients/starter"
	"reprise/internal/input/realpath"
	"reprise/internal/input/textfile"
	"reprise/internal/manifest"
	"reprise/internal/render/document"
	"reprise/internal/render/words"
)

func init() { commands = append(commands, initCommand) }

func initCommand(a *app) *cobra.Command {
	var from string
	var python, octave bool
	cmd := &cobra.Command{
		Use:   "init [FILE]",
		Short: "Write a commented starter manifest, or a copy of a bundled one",
		Long: "Write a manifest to FILE (default: study.toml), or to standard output if FILE is -.\n" +
			"With --python or --octave, write an optimiser's script beside it too.",
		Args: between(0, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			path := append(args, "study.toml")[0]
			switch {
			case python:
				return a.writeStudy(path, "python")
			case octave:
				return a.writeStudy(path, "octave")
			}
			source, err := manifest.FindBundled(from)
			if err != nil {
				return err
			}
			if path == "-" {
				_, err := fmt.Fprint(a.stdout, source.Text)
				return err
			}
			if err := writeNew(path, source.Text); err != nil {
				return err
			}
			a.say("Wrote %s. Edit it, then: reprise run %s", path, path)
			return nil
		},
	}
	cmd.Flags().StringVar(&from, "from", "starter", "the bundled `EXPERIMENT` to copy")
	cmd.Flags().BoolVar(&python, "python", false, "start a study of an optimiser in Python")
	cmd.Flags().BoolVar(&octave, "octave", false, "start a study of an optimiser in Octave or MATLAB")
	cmd.MarkFlagsMutuallyExclusive("from", "python", "octave")
	completeFlag(cmd, "from", manifest.Bundled()...)
	return cmd
}

// writeStudy writes a language's starter manifest with its scripts, unless one of them is there.
func (a *app) writeStudy(manifestPath, language string) error {
	if manifestPath == "-" {
		return fmt.Errorf("--%s writes several files, so it needs a FILE and not -", language)
	}
	entries, err := starter.Files.ReadDir(language)
	if err != nil {
		return err
	}
	paths := make([]string, len(entries))
	for i, entry := range entries {
		paths[i] = realpath.Join(realpath.Dir(manifestPath), entry.Name())
		if entry.Name() == starter.Manifest {
			paths[i] = manifestPath
		}
		if _, err := os.Lstat(paths[i]); err == nil {
			return fmt.Errorf("%s is there already, so nothing was written; name a FILE in another folder", paths[i])
		}
	}
	for i, entry := range entries {
		text, err := starter.Files.ReadFile(language + "/" + entry.Name())
		if err == nil {
			err = writeNew(paths[i], string(text))
		}
		if err != nil {
			return err
		}
	}
	a.say("Wrote %s. Edit them, then: %s", words.List(paths), document.CommandLine("reprise", "run", manifestPath, "--allow-commands"))
	return nil
}

// writeNew writes a file that must not exist yet.
func writeNew(path, text string) error {
	if err := os.MkdirAll(realpath.Dir(path), 0o777); err != nil {
		return textfile.Describe(path, err)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s is there already, and was left as it is; name another file", path)
	}
	if err == nil {
		_, err = file.WriteString(text)
		err = errors.Join(err, file.Close())
	}
	if err != nil {
		return textfile.Describe(path, err)
	}
	return nil
}
