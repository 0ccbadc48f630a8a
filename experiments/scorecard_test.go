package experiments_test

import (
	"testing"

	"reprise/internal/manifest"
)

// A script finds a scorecard's rows by paper and item.
func TestNoTwoClaimsOfAPaperShareAnID(t *testing.T) {
	for _, paper := range manifest.Papers() {
		first := map[string]string{}
		for _, name := range manifest.OfPaper(paper) {
			for _, claim := range bundled(t, name).Layout.Claims {
				if other, taken := first[claim.ID]; taken {
					t.Errorf("%s and %s both have the claim %q", other, name, claim.ID)
				}
				first[claim.ID] = name
			}
		}
	}
}
