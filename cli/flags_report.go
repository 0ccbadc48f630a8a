package cli

import (
	"errors"
	"strconv"

	"github.com/spf13/cobra"

	"reprise/internal/manifest/layout"
)

func (a *app) fullFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&a.full, "full", false, "print every table as text, not the answer alone")
}

func alphaFlag(cmd *cobra.Command, alpha *float64) {
	cmd.Flags().Var((*levelFlag)(alpha), "alpha", "the significance level of the tests (default 0.05)")
}

// A levelFlag is a significance level. It is zero until it is given.
type levelFlag float64

func (l *levelFlag) Set(text string) error {
	level, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return errors.New("a significance level is a number, as in 0.01")
	}
	*l = levelFlag(level)
	return layout.CheckAlpha(level)
}

func (l *levelFlag) String() string { return strconv.FormatFloat(float64(*l), 'g', -1, 64) }

func (*levelFlag) Type() string { return "LEVEL" }
