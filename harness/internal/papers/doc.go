// Package papers holds the tests of the bundled papers' manifests, which cross every
// layer from the manifest to the scorecard. It has no code of its own.
package papers
