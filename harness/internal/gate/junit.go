package gate

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

// junitTime is an attribute that some readers need. It is always 0, so that the same result gives the same file.
type junitTime struct {
	Seconds int `xml:"time,attr"`
}

type junitSuite struct {
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Skipped  int         `xml:"skipped,attr"`
	Cases    []junitCase `xml:"testcase"`
	Output   string      `xml:"system-out,omitempty"`
	junitTime
}

type junitCase struct {
	Class   string     `xml:"classname,attr"`
	Name    string     `xml:"name,attr"`
	Failure *junitNote `xml:"failure"`
	Error   *junitNote `xml:"error"`
	Skipped *junitNote `xml:"skipped"`
	Output  string     `xml:"system-out,omitempty"`
	junitTime
}

type junitNote struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// WriteJUnit writes the result as JUnit XML, with a test case for each cell. A new
// cell is a skipped one.
func (r *Result) WriteJUnit(w io.Writer) error {
	suite := junitSuite{Name: r.Experiment.Name, Output: strings.Join(append([]string{r.Summary()}, r.Warnings...), "\n")}
	for _, c := range r.Cells {
		test := junitCase{Class: c.Algorithm.Label, Name: c.Problem.Title}
		explanation := r.Explain(c)
		switch {
		case r.Fails(c):
			test.Failure = &junitNote{explanation, strings.TrimSpace(explanation + "\n" + r.Replay(c))}
			suite.Failures++
		case c.Verdict == New:
			test.Skipped = &junitNote{Message: explanation}
			suite.Skipped++
		default:
			test.Output = explanation
		}
		suite.Cases = append(suite.Cases, test)
	}
	return suite.write(w)
}

// WriteJUnitError writes a check that could not be made as JUnit XML, so that a CI
// system shows the cause in place of an empty report.
func WriteJUnitError(w io.Writer, experiment string, cause error) error {
	test := junitCase{Class: experiment, Name: "check", Error: &junitNote{Message: cause.Error()}}
	return junitSuite{Name: experiment, Errors: 1, Cases: []junitCase{test}}.write(w)
}

func (s junitSuite) write(w io.Writer) error {
	s.Tests = len(s.Cases)
	text, err := xml.MarshalIndent(struct {
		XMLName xml.Name   `xml:"testsuites"`
		Suite   junitSuite `xml:"testsuite"`
		junitTime
	}{Suite: s}, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}
