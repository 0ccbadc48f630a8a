//go:build !unix

package document

func lockFolder(string) (unlock func()) { return func() {} }
