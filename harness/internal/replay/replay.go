// Package replay makes one run and prints its evaluations as they happen.
package replay

import (
	"bufio"
	"context"
	"encoding/csv"
	"fmt"
	"io"
	"strconv"
	"strings"

	"reprise/algorithms"
	"reprise/internal/competition"
	"reprise/internal/render/table"
	"reprise/problems"
	"reprise/results"
)

// Options say what to print.
type Options struct {
	Format table.Format
	// From and To are the first and last evaluation to print, counted from 1. A To of 0
	// is the run's last. The run is always made to its end.
	From, To int
}

// A style is the text around the fields of a format's lines.
type style struct {
	head, between, tail string
	// line takes the evaluation's number, objective, violation and coordinates.
	line, comma string
	// isJSON writes null for a number that is not finite.
	isJSON bool
}

func styleOf(format table.Format, p *problems.Problem) (style, error) {
	names := []string{"evaluation", "objective", "violation"}
	for i := range p.Variables {
		names = append(names, p.VariableName(i))
	}
	switch format {
	case table.Text:
		return style{head: strings.Join(names, "\t") + "\n", line: "%d\t%s\t%s\t%s\n", comma: "\t"}, nil
	case table.CSV:
		for i := range names {
			names[i] = table.GuardCSV(names[i])
		}
		var head strings.Builder
		err := csv.NewWriter(&head).WriteAll([][]string{names})
		return style{head: head.String(), line: "%d,%s,%s,%s\n", comma: ","}, err
	case table.JSON:
		return style{head: "[", between: ",", tail: "\n]\n", line: "\n" + `{"evaluation":%d,"objective":%s,"violation":%s,"x":[%s]}`, comma: ",", isJSON: true}, nil
	}
	return style{}, fmt.Errorf("a replay is printed as text, csv or json, not %s", format)
}

// numbers prints values with the fewest digits that read back exactly.
func (s style) numbers(values ...float64) (text []byte) {
	for i, v := range values {
		if i > 0 {
			text = append(text, s.comma...)
		}
		if s.isJSON {
			text = table.AppendJSONNumber(text, v)
		} else {
			text = strconv.AppendFloat(text, v, 'g', -1, 64)
		}
	}
	return text
}

// Run makes the job's run and writes a line for each evaluation, in constant memory.
func Run(ctx context.Context, w io.Writer, job algorithms.Job, options Options) (results.Outcome, error) {
	s, err := styleOf(options.Format, job.Problem)
	if err != nil {
		return results.Outcome{}, err
	}
	if options.To > 0 && options.To < options.From {
		return results.Outcome{}, fmt.Errorf("there are no evaluations from %d to %d", options.From, options.To)
	}
	if err := competition.Ready(job.Problem.Detail); err != nil {
		return results.Outcome{}, err
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	out := bufio.NewWriter(w) // keeps the first error for Flush
	_, _ = out.WriteString(s.head)
	count, lead := 0, ""
	job.Observe = func(x []float64, value problems.Value) {
		count++
		if count < options.From || options.To > 0 && count > options.To {
			return
		}
		if _, err := fmt.Fprintf(out, lead+s.line, count, s.numbers(value.Objective), s.numbers(value.Violation), s.numbers(x...)); err != nil {
			stop()
		}
		lead = s.between
	}
	outcome, err := algorithms.Solve(ctx, job)
	_, _ = out.WriteString(s.tail)
	if writeErr := out.Flush(); writeErr != nil {
		return outcome, writeErr
	}
	return outcome, err
}
