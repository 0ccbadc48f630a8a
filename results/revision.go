package results

// A Revision names one state of an experiment's settings and code in a store. Package
// harness returns the one that it ran, and package reports reads it.
type Revision struct {
	// Experiment is the experiment's name in the store, such as "nc/table2".
	Experiment string
	// Hash is as `reprise list revisions` shows it.
	Hash string
}
