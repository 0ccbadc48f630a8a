package harness

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/internal/console"
	"reprise/internal/lookup"
	"reprise/internal/store"
)

func revisionsToPrune(log console.Log, s *store.Store, experiment string, options PruneOptions) ([]*store.Revision, error) {
	if options.Revision != "" {
		chosen, err := lookup.Revisions(s, experiment, options.Revision)
		if len(chosen) > 1 {
			return nil, fmt.Errorf("%d revisions start with %q; give more of the hash, or name the experiment", len(chosen), options.Revision)
		}
		return chosen, err
	}
	all, err := historyOf(s, experiment)
	if err != nil {
		return nil, err
	}
	type study struct{ experiment, manifest string }
	kept := map[study][]*store.Revision{}
	var old []*store.Revision
	for _, r := range slices.Backward(all) {
		key := study{r.Experiment, s.Study(r)}
		if len(kept[key]) >= cmp.Or(options.Keep, 1) {
			replaced, err := isReplaced(s, r, kept[key])
			if err != nil {
				return nil, err
			}
			if replaced {
				old = append(old, r)
				continue
			}
			log.Say("Keeping revision %s of %s, since no later one has been run in full; `reprise prune --revision %[1]s` drops it.", r.Hash, r.Experiment)
		}
		kept[key] = append(kept[key], r)
	}
	slices.Reverse(old)
	return old, nil
}

// historyOf returns all revisions of an experiment or, if that is empty, of every one.
func historyOf(s *store.Store, experiment string) ([]*store.Revision, error) {
	if experiment == "" {
		return s.Revisions()
	}
	history, _, err := lookup.History(s, experiment)
	return history, err
}

// isReplaced reports whether one of the later revisions can stand in for an old one. It must
// lack no run and, if it is quick or has failed runs, have finished as many as the old one did.
func isReplaced(s *store.Store, old *store.Revision, later []*store.Revision) (bool, error) {
	_, before, err := s.CountFinished(old)
	if err != nil || before == 0 {
		return true, err
	}
	for _, r := range later {
		stored, all, err := s.Count(r)
		if err != nil {
			return false, err
		}
		finished, ofAnySeed, err := s.CountFinished(r)
		if err != nil {
			return false, err
		}
		if finished == all && !r.Quick || stored == all && ofAnySeed >= before {
			return true, nil
		}
	}
	return false, nil
}
