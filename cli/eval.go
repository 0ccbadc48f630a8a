package cli

import (
	"context"
	"fmt"
	"math"

	"github.com/spf13/cobra"

	"reprise/internal/manifest"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/internal/reports/design"
	"reprise/problems"
)

func init() { commands = append(commands, evalCommand) }

// An evaluation is what the flags of eval ask for.
type evaluation struct {
	x        string
	settings []string
	seed     count
	draw     bool
}

func evalCommand(a *app) *cobra.Command {
	e := evaluation{seed: count{n: 1, limit: math.MaxInt32}}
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
			e.draw = cmd.Flags().Changed("out")
			return a.eval(cmd.Context(), args[0], e)
		},
	}
	cmd.Flags().StringVar(&e.x, "x", "", "the design: `VALUES` with commas between them, or a frame's section names")
	cmd.Flags().StringArrayVar(&e.settings, "set", nil, "a parameter of the problem, as `KEY=VALUE`; may be repeated")
	cmd.Flags().Var(&e.seed, "seed", "the seed of the problem's noise or instance")
	a.formatFlag(cmd)
	return cmd
}

func (a *app) eval(ctx context.Context, ref string, e evaluation) error {
	definition, err := manifest.FindProblem(ref)
	if err != nil {
		return err
	}
	problem, x, err := a.readDesign(definition, e)
	if err != nil {
		return err
	}
	view, err := design.Evaluate(ctx, problem, uint64(e.seed.n), x)
	if err != nil {
		return err
	}
	report := view.Document(definition)
	show := func() error {
		if a.format == table.JSON {
			return table.EncodeJSON(a.stdout, view.Record())
		}
		return a.print(report)
	}
	if !e.draw {
		return show()
	}
	return a.publish(report, document.FileName("eval-"+problem.Name), show)
}

// readDesign builds the problem in the dimension of --x, and reads that point.
func (a *app) readDesign(definition problems.Definition, e evaluation) (*problems.Problem, []float64, error) {
	texts, err := design.Split(e.x)
	if err != nil {
		return nil, nil, fmt.Errorf("--x: %w", err)
	}
	settings, err := manifest.ParseSettings(e.settings)
	if err != nil {
		return nil, nil, fmt.Errorf("--set: %w", err)
	}
	problem, err := definition.Build(len(texts), settings)
	if err != nil {
		return nil, nil, err
	}
	x, moved, err := design.Admit(problem, texts)
	if err != nil {
		return nil, nil, fmt.Errorf("--x: %w", err)
	}
	a.warn(moved...)
	return problem, x, nil
}
