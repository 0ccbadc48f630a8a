//go:build long

package cli_test

import "testing"

func TestTheFirstCommandAnswersFirst(t *testing.T) { checkNCAnswersFirst(t, "run nc/table2") }
