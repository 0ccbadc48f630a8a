package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"reprise/internal/input/realpath"
	"reprise/internal/input/textfile"
	"reprise/internal/manifest"
)

func init() { commands = append(commands, initCommand) }

func initCommand(a *app) *cobra.Command {
	var from string
	cmd := &cobra.Command{
		Use:   "init [FILE]",
		Short: "Write a commented starter manifest, or a copy of a bundled one",
		Long:  "Write a manifest to FILE (default: study.toml), or to standard output if FILE is -.",
		Args:  between(0, 1),
		RunE: func(_ *cobra.Command, args []string) error {
			source, err := manifest.FindBundled(from)
			if err != nil {
				return err
			}
			path := append(args, "study.toml")[0]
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
	completeFlag(cmd, "from", manifest.Bundled()...)
	return cmd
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
