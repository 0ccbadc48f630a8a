package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"reprise/cli/internal/catalog"
	"reprise/internal/input/suggest"
	"reprise/internal/render/table"
	"reprise/internal/store"
)

func init() { commands = append(commands, listCommand, describeCommand) }

func listCommand(a *app) *cobra.Command {
	kinds := []string{"algorithms", "problems", "suites", "experiments", "revisions"}
	cmd := &cobra.Command{
		Use:       "list " + strings.Join(kinds, "|"),
		Short:     "List the built-in names, or the revisions in the store",
		Args:      between(1, 1),
		ValidArgs: kinds,
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			var t table.Table
			switch strings.ToLower(args[0]) {
			case "algorithms":
				t = catalog.Algorithms()
			case "problems":
				t = catalog.Problems()
			case "suites":
				t = catalog.Suites()
			case "experiments":
				t, err = catalog.Experiments()
			case "revisions":
				return store.Reading(cmd.Context(), a.db, a.listRevisions)
			default:
				err = fmt.Errorf("cannot list %q%s", args[0], suggest.Hint(args[0], kinds))
			}
			if err != nil {
				return err
			}
			return catalog.WriteList(a.stdout, a.format, t)
		},
	}
	a.formatFlag(cmd)
	return cmd
}

func (a *app) listRevisions(s *store.Store) error {
	t, err := catalog.Revisions(s)
	if err != nil {
		return err
	}
	return table.Write(a.stdout, a.format, t)
}

func describeCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:       "describe NAME",
		Short:     "Show an algorithm's, problem's, suite's or experiment's source, parameters and departures",
		Args:      between(1, 1),
		ValidArgs: catalog.Names(),
		RunE: func(_ *cobra.Command, args []string) error {
			page, err := catalog.Describe(args[0])
			if err != nil {
				return err
			}
			return page.Write(a.stdout, a.format)
		},
	}
	a.formatFlag(cmd)
	return cmd
}
