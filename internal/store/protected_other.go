//go:build !unix

package store

func isProtected(string) bool { return false }
