package cli

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"reprise/cli/internal/catalog"
	"reprise/internal/suitedata"
)

func init() { commands = append(commands, dataCommand) }

func dataCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "data",
		Short: "Get the data of the CEC suites, or show which are there",
		Long: `The CEC suites need their organisers' data, which state no licence and so are no part of reprise.
They are kept in the folder that REPRISE_DATA names, or else in your cache folder.`,
		Example: "  reprise data fetch cec2017\n  reprise data add cec2022 CEC2022.zip",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(dataAddCommand(a), dataFetchCommand(a), dataListCommand(a))
	return cmd
}

func dataAddCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:   "add SUITE PATH",
		Short: "Take a suite's data from a zip or folder that holds the organisers' input_data",
		Args:  between(2, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			c, err := suitedata.Find(args[0])
			if err != nil {
				return err
			}
			return a.sayAdded(suitedata.Add(cmd.Context(), c, args[1]))
		},
	}
}

func dataFetchCommand(a *app) *cobra.Command {
	var url string
	cmd := &cobra.Command{
		Use:       "fetch SUITE",
		Short:     "Download a suite's data from the organisers' repository",
		Args:      between(1, 1),
		ValidArgs: suitedata.Names(),
		RunE: func(cmd *cobra.Command, args []string) error {
			c, err := suitedata.Find(args[0])
			if err != nil {
				return err
			}
			if suitedata.State(c) == suitedata.Ready {
				a.say("Nothing to fetch: the data of %s are here and whole.", c.Name)
				return nil
			}
			if cmd.Flags().Changed("url") && url == "" {
				return errors.New("--url needs an address")
			}
			url = cmp.Or(url, c.URL)
			a.say("Downloading %s", url)
			return a.sayAdded(suitedata.Fetch(cmd.Context(), c, url))
		},
	}
	cmd.Flags().StringVar(&url, "url", "", "the `ADDRESS` of another copy of the zip")
	return cmd
}

func (a *app) sayAdded(folder string, err error) error {
	if err == nil {
		a.say("The numbers are the organisers'. They are now in %s.", folder)
	}
	return err
}

func dataListCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "list",
		Short: "Check each suite's data: ready, missing or damaged",
		Args:  between(0, 0),
		RunE: func(*cobra.Command, []string) error {
			t, err := suitedata.List()
			if err != nil {
				return err
			}
			return catalog.WriteList(a.stdout, a.format, t)
		},
	}
	a.formatFlag(cmd)
	return cmd
}
