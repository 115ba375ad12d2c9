package tree_sitter_python_ideas_test

import (
	"fmt"

	tree_sitter "github.com/tree-sitter/go-tree-sitter"
	tree_sitter_python_ideas "tree-sitter-python-ideas/bindings/go"
)

func ExampleLanguage() {
	parser := tree_sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(tree_sitter.NewLanguage(tree_sitter_python_ideas.Language())); err != nil {
		panic(err)
	}
	tree := parser.Parse([]byte("int(text) except ValueError: 8080"), nil)
	defer tree.Close()
	fmt.Println(tree.RootNode().Child(0).Child(0).Kind())
	// Output: except_expression
}
