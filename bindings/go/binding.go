// Package tree_sitter_python_ideas is a tree-sitter grammar for Python with except-expressions,
// with-except and the !d conversion.
package tree_sitter_python_ideas

// #cgo CFLAGS: -std=c11 -fPIC -I${SRCDIR}/../../src -I${SRCDIR}/../c
// #include "tree_sitter/tree-sitter-python-ideas.h"
import "C"

import (
	"unsafe"

	files "tree-sitter-python-ideas"
)

// Language returns the grammar, to pass to NewLanguage of go-tree-sitter 0.25 or later.
func Language() unsafe.Pointer {
	return unsafe.Pointer(C.tree_sitter_python_ideas())
}

var (
	// HighlightsQuery is the query for syntax highlighting.
	HighlightsQuery = files.Highlights
	// InjectionsQuery is the query for other languages inside the source, such as regular expressions.
	InjectionsQuery = files.Injections
	// LocalsQuery is the query for scopes, definitions and references.
	LocalsQuery = files.Locals
	// TagsQuery is the query for the symbols that code navigation lists.
	TagsQuery = files.Tags
)
