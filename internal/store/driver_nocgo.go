//go:build !cgo

package store

import "errors"

func checkDriver() error {
	return errors.New("this reprise was built without cgo, so it has no SQLite: install a C compiler (gcc or clang) and build again with CGO_ENABLED=1")
}

func classify(err error) error { return err }
