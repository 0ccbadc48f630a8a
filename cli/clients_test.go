package cli_test

import (
	"testing"

	"reprise/clients/clientstest"
)

func TestPythonScripts(t *testing.T) {
	clientstest.NeedPython(t, "numpy")
	runScripts(t, "testdata/python")
}

func TestOctaveScripts(t *testing.T) {
	clientstest.NeedOctave(t)
	runScripts(t, "testdata/octave")
}
