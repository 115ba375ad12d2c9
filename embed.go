// Package files holds the files that bindings/go needs from outside its folder, which only a
// package at the module's root can embed. Programs import bindings/go, not this.
package files

import "embed"

// Go does not follow a C file's #include. Embedding the sources makes it compile the parser again
// when one changes, and makes `go mod vendor` copy them. The linker drops the unused data.
//
//go:embed src/*.c src/scanner src/tree_sitter bindings/c/tree_sitter
var _ embed.FS

// The sources of the queries.
var (
	//go:embed queries/highlights.scm
	Highlights string
	//go:embed queries/injections.scm
	Injections string
	//go:embed queries/locals.scm
	Locals string
	//go:embed queries/tags.scm
	Tags string
)
