package store

import "context"

// DefaultPath is the store of a user who names none.
const DefaultPath = "reprise.db"

// Writing calls use with the store at path, which it makes if there is none.
func Writing(ctx context.Context, path string, use func(*Store) error) error {
	return with(ctx, openWritable, path, use)
}

// Reading calls use with the store at path, which must be there.
func Reading(ctx context.Context, path string, use func(*Store) error) error {
	return with(ctx, openExisting, path, use)
}

func with(ctx context.Context, open func(context.Context, string) (*Store, error), path string, use func(*Store) error) error {
	s, err := open(ctx, path)
	if err != nil {
		return err
	}
	if err := use(s); err != nil {
		_ = s.Close() // the first error is the one to report
		return err
	}
	return s.Close()
}
