package cli

import (
	"math"

	"github.com/spf13/cobra"

	"reprise/problems"
	"reprise/reports"
)

func init() { commands = append(commands, evalCommand) }

func evalCommand(a *app) *cobra.Command {
	var x string
	var set []string
	seed := count{n: 1, limit: math.MaxInt32}
	cmd := &cobra.Command{
		Use:   "eval PROBLEM --x 1,2,3",
		Short: "Evaluate one design of a problem or a structure file",
		Long: `Evaluate one design, feasible or not. PROBLEM is a name, or a truss or frame file.
For a structure, show each group's ratios and what governs; with --out, also draw it.`,
		Example: `  reprise eval rastrigin --x 0,0.5,1
  reprise eval truss25 --x 0.01,2,3,0.01,0.01,0.7,1.7,2.7 --out drawing
  reprise eval portal.toml --x W14X90,W21X44 --format json`,
		Args: between(1, 1),
		ValidArgsFunction: func(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
			for _, d := range problems.All() {
				names = append(names, d.Name)
			}
			return names, cobra.ShellCompDirectiveDefault
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			return reports.Design(cmd.Context(), a.stdout, args[0], x, reports.DesignOptions{
				Set: set, Seed: uint64(seed.n), Out: a.givenOut(cmd), Format: a.format.String(), Log: a.stderr,
			})
		},
	}
	cmd.Flags().StringVar(&x, "x", "", "the design: `VALUES` with commas between them, or a frame's section names")
	cmd.Flags().StringArrayVar(&set, "set", nil, "a parameter of the problem, as `KEY=VALUE`; may be repeated")
	cmd.Flags().Var(&seed, "seed", "the seed of the problem's noise or instance")
	a.formatFlag(cmd)
	return cmd
}
