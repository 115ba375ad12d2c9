//! A [tree-sitter] grammar for Python with except-expressions, `with` followed by `except`, and
//! the `!d` conversion. It takes the place of the `tree-sitter-python` crate.
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_python_ideas::LANGUAGE.into())?;
//! let tree = parser.parse("port = int(text) except ValueError: 8080", None).unwrap();
//! assert!(tree.root_node().to_sexp().contains("except_expression"));
//! # Ok::<(), tree_sitter::LanguageError>(())
//! ```
//!
//! [tree-sitter]: https://tree-sitter.github.io/

use tree_sitter_language::LanguageFn;

extern "C" {
    fn tree_sitter_python_ideas() -> *const ();
}

/// The grammar. It needs tree-sitter 0.25 or later.
// SAFETY: the function is the one that the tree-sitter CLI generated in `src/parser.c`.
pub const LANGUAGE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_python_ideas) };

/// The content of `node-types.json`, which lists each kind of node with its fields and children.
pub const NODE_TYPES: &str = include_str!("../../src/node-types.json");

/// The query for syntax highlighting.
pub const HIGHLIGHTS_QUERY: &str = include_str!("../../queries/highlights.scm");

/// The query for other languages inside the source, such as regular expressions.
pub const INJECTIONS_QUERY: &str = include_str!("../../queries/injections.scm");

/// The query for scopes, definitions and references.
pub const LOCALS_QUERY: &str = include_str!("../../queries/locals.scm");

/// The query for the symbols that code navigation lists.
pub const TAGS_QUERY: &str = include_str!("../../queries/tags.scm");
