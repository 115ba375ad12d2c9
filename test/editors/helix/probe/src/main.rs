//! Runs the Helix queries through tree-house, Helix's own highlighter.
//!
//! Usage: `probe LIBRARY QUERY_FOLDER QUERY_NAME < SOURCE`. For `highlights` it prints the source
//! with every span drawn under it. For any other query it prints a line for each match, of
//! `capture:start:end` words. A query that Helix would refuse is an error.

use std::error::Error;
use std::path::Path;
use std::time::Duration;
use std::{env, fs, io};

use ropey::{Rope, RopeSlice};
use tree_house::fixtures::highlighter_fixture;
use tree_house::highlighter::Highlight;
use tree_house::tree_sitter::query::{InvalidPredicateError, UserPredicate};
use tree_house::tree_sitter::{Grammar, InactiveQueryCursor, Query, RopeInput};
use tree_house::{
    InjectionLanguageMarker, Language, LanguageConfig, LanguageLoader, Syntax,
    TREE_SITTER_MATCH_LIMIT,
};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Our language alone, under a theme that has a style for every highlight.
struct Loader {
    config: LanguageConfig,
    theme: Vec<String>,
}

impl Loader {
    fn new(grammar: Grammar, queries: &Path) -> Result<Self> {
        let config = LanguageConfig::new(
            grammar,
            &read_query(queries, "highlights")?,
            &read_query(queries, "injections")?,
            &read_query(queries, "locals")?,
        )?;
        let mut theme = Vec::new();
        config.configure(|name| {
            if name.starts_with('_') || name.starts_with("local.") {
                return None;
            }
            theme.push(name.to_owned());
            Some(Highlight::new(theme.len() as u32 - 1))
        });
        Ok(Self { config, theme })
    }
}

impl LanguageLoader for Loader {
    fn language_for_marker(&self, _: InjectionLanguageMarker) -> Option<Language> {
        None
    }

    fn get_config(&self, _: Language) -> Option<&LanguageConfig> {
        Some(&self.config)
    }
}

fn read_query(folder: &Path, name: &str) -> Result<String> {
    let path = folder.join(name).with_extension("scm");
    fs::read_to_string(&path).map_err(|error| format!("{}: {error}", path.display()).into())
}

/// Whether both versions of Helix take this predicate, beyond the standard ones, in this query.
fn is_accepted(query_name: &str, predicate: &UserPredicate) -> bool {
    match (query_name, predicate) {
        ("indents", UserPredicate::Other(other)) => matches!(
            other.name(),
            "not-kind-eq?" | "same-line?" | "not-same-line?" | "one-line?" | "not-one-line?"
        ),
        // `Loader::new` has judged these.
        ("injections" | "locals", _) => true,
        _ => false,
    }
}

fn print_matches(query: &Query, syntax: &Syntax, text: RopeSlice) {
    let mut cursor = InactiveQueryCursor::new(0..u32::MAX, TREE_SITTER_MATCH_LIMIT).execute_query(
        query,
        &syntax.tree().root_node(),
        RopeInput::new(text),
    );
    while let Some(found) = cursor.next_match() {
        let words: Vec<_> = found
            .matched_nodes()
            .map(|matched| {
                let range = matched.node.byte_range();
                let capture = query.capture_name(matched.capture);
                format!("{capture}:{}:{}", range.start, range.end)
            })
            .collect();
        println!("{}", words.join(" "));
    }
}

fn main() -> Result<()> {
    let args: Vec<String> = env::args().skip(1).collect();
    let [library, queries, query_name] = args.as_slice() else {
        return Err("usage: probe LIBRARY QUERY_FOLDER QUERY_NAME < SOURCE".into());
    };
    let queries = Path::new(queries);
    // SAFETY: the library is a tree-sitter parser that the test has just compiled.
    let grammar = unsafe { Grammar::new("python-ideas", Path::new(library)) }?;
    let loader = Loader::new(grammar, queries)?;

    let source = Rope::from_reader(io::stdin())?;
    let text = source.slice(..);
    let syntax = Syntax::new(text, Language::new(0), Duration::from_secs(60), &loader)
        .map_err(|error| error.to_string())?;

    if query_name == "highlights" {
        let name_of = |highlight: Highlight| loader.theme[highlight.idx()].clone();
        let drawing = highlighter_fixture("#", &loader, name_of, &syntax, text, ..);
        print!("{drawing}");
    } else {
        let query = Query::new(
            grammar,
            &read_query(queries, query_name)?,
            |_, predicate| {
                if is_accepted(query_name, &predicate) {
                    Ok(())
                } else {
                    Err(InvalidPredicateError::unknown(predicate))
                }
            },
        )?;
        print_matches(&query, &syntax, text);
    }
    Ok(())
}
