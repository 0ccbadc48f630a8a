package cli

import (
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"reprise/internal/input/suggest"
	"reprise/internal/manifest"
	"reprise/internal/render/table"
)

const (
	maxWorkers = 4096
	maxShards  = 1_000_000
)

// A count is a flag for a whole number from 1 to a limit, which may be written as 1e4.
// It is 0 while the flag is not given.
type count struct{ n, limit int }

func (c *count) Set(text string) error {
	n, err := strconv.ParseFloat(text, 64)
	if err != nil || n != math.Trunc(n) || n < 1 || n > float64(c.limit) {
		return fmt.Errorf("it must be a whole number from 1 to %d", c.limit)
	}
	c.n = int(n)
	return nil
}

func (c *count) String() string { return strconv.Itoa(c.n) }
func (*count) Type() string     { return "N" }

func (a *app) formatFlag(cmd *cobra.Command) {
	cmd.Flags().Var(&a.format, "format", "how to print tables: "+strings.Join(table.FormatNames(), ", "))
	completeFlag(cmd, "format", table.FormatNames()...)
}

func (a *app) workersFlag(cmd *cobra.Command) {
	a.workers.limit = maxWorkers
	cmd.Flags().Var(&a.workers, "workers", "runs at a time (default: one per CPU)")
}

func (a *app) seedsFlag(cmd *cobra.Command) {
	a.seeds.limit = manifest.MaxSeeds
	cmd.Flags().Var(&a.seeds, "seeds", "use this many seeds instead of the manifest's")
}

func (a *app) quickFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&a.quick, "quick", false, "use only the first few seeds, and say so in every output")
}

func (a *app) allowCommandsFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&a.allowCommands, "allow-commands", false, "let the manifest run the commands that it names")
}

func (a *app) revisionFlag(cmd *cobra.Command) {
	cmd.Flags().StringVar(&a.revision, "revision", "", "use the revision that starts with `HASH` instead of the latest")
}

func completeFlag(cmd *cobra.Command, flag string, choices ...string) {
	// This fails only for a flag that is not defined.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

// completeExperiment offers the bundled names, and files where none of them fits.
func completeExperiment(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
	return manifest.Bundled(), cobra.ShellCompDirectiveDefault
}

// between checks the number of a command's arguments, and shows its usage if that is wrong.
func between(fewest, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < fewest:
			return fmt.Errorf("an argument is missing; usage: %s", cmd.UseLine())
		case len(args) > most:
			return fmt.Errorf("unexpected argument %q; usage: %s", args[most], cmd.UseLine())
		}
		return nil
	}
}

// optionalExperiment returns the experiment among the arguments, or "" for every one. An
// empty argument, as a script's unset variable gives, must not come to mean every one.
func optionalExperiment(args []string) (string, error) {
	switch {
	case len(args) == 0:
		return "", nil
	case args[0] == "":
		return "", errors.New("the experiment's name is empty; give one, or leave it out for every experiment")
	}
	return args[0], nil
}

func flagError(cmd *cobra.Command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		var names []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, "--"+f.Name) })
		return fmt.Errorf("%w%s", err, suggest.Hint("--"+unknown.GetSpecifiedName(), names))
	}
	return err
}

// refuseEmpty refuses flags that are given empty, which is what a script's unset variable does.
func refuseEmpty(cmd *cobra.Command, flags ...string) error {
	for _, name := range flags {
		f := cmd.Flag(name)
		switch {
		case f == nil || !f.Changed || f.Value.String() != "":
		case f.DefValue == "":
			return fmt.Errorf("--%s is empty; give it a value, or leave it out", name)
		default:
			return fmt.Errorf("--%s is empty; give it a path, or leave it out for %s", name, f.DefValue)
		}
	}
	return nil
}

func init() { cobra.AddTemplateFunc("plainSwitches", plainSwitches) }

// plainSwitches takes pflag's "[=true|false]" off each switch in a list of flags, and
// closes up the columns.
func plainSwitches(usages string) string {
	var b strings.Builder
	columns := tabwriter.NewWriter(&b, 0, 0, 3, ' ', 0)
	usages = strings.ReplaceAll(usages, "[=true|false]", "")
	_, _ = io.WriteString(columns, flagGap.ReplaceAllString(usages, "$1\t")) // a Builder takes any write
	_ = columns.Flush()
	return b.String()
}

var flagGap = regexp.MustCompile(`(?m)^( +-\S.*?) {3,}`)
