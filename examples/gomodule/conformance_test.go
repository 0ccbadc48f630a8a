package main

import (
	"testing"

	"reprise/reprisetest"
)

func TestOnePlusOne(t *testing.T) {
	reprisetest.Algorithm(t, "one-plus-one", nil)
}

func TestCantilever(t *testing.T) {
	reprisetest.Problem(t, "stepped-cantilever", 0, nil)
}

func TestStiffCantilever(t *testing.T) {
	reprisetest.Problem(t, "stepped-cantilever", 12, map[string]any{"limit": 0.01})
}
