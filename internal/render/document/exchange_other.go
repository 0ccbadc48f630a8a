//go:build !linux

package document

import "errors"

func exchange(_, _ string) error { return errors.ErrUnsupported }
