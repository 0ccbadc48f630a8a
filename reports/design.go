package reports

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"reprise/internal/console"
	"reprise/internal/manifest"
	"reprise/internal/render/document"
	"reprise/internal/render/table"
	"reprise/problems"
	"reprise/reports/internal/design"
)

// DesignOptions adjust [Design].
type DesignOptions struct {
	_ extensible

	// Set has parameters of the problem, each as KEY=VALUE.
	Set []string
	// Seed is that of the problem's noise or instance; 1 if it is 0.
	Seed   uint64
	Out    string
	Format string
	Log    io.Writer
}

// Design evaluates one design, feasible or not, as `reprise eval` does. The problem is a
// name, or the path of a truss or frame file. x has the values with commas between them, or a
// frame's section names. For a structure it shows each group's ratios and what governs, and
// the page has a drawing.
func Design(ctx context.Context, w io.Writer, problem, x string, options DesignOptions) error {
	out, err := console.New(w, options.Log, options.Format)
	if err != nil {
		return err
	}
	definition, err := manifest.FindProblem(problem)
	if err != nil {
		return err
	}
	built, point, err := readDesign(out.Log, definition, x, options.Set)
	if err != nil {
		return err
	}
	view, err := design.Evaluate(ctx, built, cmp.Or(options.Seed, 1), point)
	if err != nil {
		return err
	}
	d := view.Document(definition)
	page := *d
	page.Answer = view.Answer()
	return publish(out.Log, &page, options.Out, document.Owner{Kind: "report of a design", Name: document.FileName("eval-" + built.Name)}, func() error {
		if out.Format == table.JSON {
			return table.EncodeJSON(out.Results, view.Record())
		}
		return out.Print(d)
	})
}

// readDesign builds the problem in the dimension of x, and reads that point.
func readDesign(log console.Log, definition problems.Definition, x string, set []string) (*problems.Problem, []float64, error) {
	texts, err := design.Split(x)
	if err != nil {
		return nil, nil, fmt.Errorf("--x: %w", err)
	}
	settings, err := manifest.ParseSettings(set)
	if err != nil {
		return nil, nil, fmt.Errorf("--set: %w", err)
	}
	problem, err := definition.Build(len(texts), settings)
	if err != nil {
		return nil, nil, err
	}
	point, warnings, err := design.Admit(problem, texts)
	if err != nil {
		return nil, nil, fmt.Errorf("--x: %w", err)
	}
	log.Warn(warnings...)
	return problem, point, nil
}
