package main

import (
	"fmt"
	"os"

	sitter "github.com/tree-sitter/go-tree-sitter"
	python "github.com/tree-sitter/tree-sitter-python/bindings/go"
	ideas "tree-sitter-python-ideas/bindings/go"
)

func parse(language *sitter.Language, source []byte, old *sitter.Tree) *sitter.Tree {
	parser := sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(language); err != nil {
		panic(err)
	}
	return parser.Parse(source, old)
}

func compile(language *sitter.Language, source string) *sitter.Query {
	query, err := sitter.NewQuery(language, source)
	if err != nil {
		panic(err)
	}
	if query.PatternCount() == 0 {
		panic("an empty query")
	}
	return query
}

func main() {
	source, err := os.ReadFile(os.Args[1])
	if err != nil {
		panic(err)
	}
	insertion := []byte(os.Args[2])

	upstream := parse(sitter.NewLanguage(python.Language()), source, nil)
	fmt.Println("upstream has errors:", upstream.RootNode().HasError())

	language := sitter.NewLanguage(ideas.Language())
	tree := parse(language, source, nil)
	fmt.Println(tree.RootNode().ToSexp())

	length := uint(len(insertion))
	tree.Edit(&sitter.InputEdit{NewEndByte: length, NewEndPosition: sitter.NewPoint(0, length)})
	edited := append(insertion, source...)
	tree = parse(language, edited, tree)
	fmt.Println(tree.RootNode().ToSexp())

	query := compile(language, ideas.HighlightsQuery)
	matches := sitter.NewQueryCursor().Matches(query, tree.RootNode(), edited)
	for match := matches.Next(); match != nil; match = matches.Next() {
		for _, capture := range match.Captures {
			fmt.Println(query.CaptureNames()[capture.Index], capture.Node.StartByte(), capture.Node.EndByte())
		}
	}

	for _, source := range []string{ideas.InjectionsQuery, ideas.LocalsQuery, ideas.TagsQuery} {
		compile(language, source).Close()
	}
}
