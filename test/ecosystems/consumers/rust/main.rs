use std::{env, error::Error, fs};

use tree_sitter::{InputEdit, Language, Parser, Point, Query, QueryCursor, StreamingIterator};
use tree_sitter_python_ideas as ideas;

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = env::args().collect();
    let (source, insertion) = (fs::read_to_string(&args[1])?, &args[2]);

    let mut parser = Parser::new();
    parser.set_language(&tree_sitter_python::LANGUAGE.into())?;
    let upstream = parser.parse(&source, None).ok_or("no tree")?;
    println!("upstream has errors: {}", upstream.root_node().has_error());

    let language = Language::new(ideas::LANGUAGE);
    parser.set_language(&language)?;
    let mut tree = parser.parse(&source, None).ok_or("no tree")?;
    println!("{}", tree.root_node().to_sexp());

    tree.edit(&InputEdit {
        start_byte: 0,
        old_end_byte: 0,
        new_end_byte: insertion.len(),
        start_position: Point::new(0, 0),
        old_end_position: Point::new(0, 0),
        new_end_position: Point::new(0, insertion.len()),
    });
    let edited = format!("{insertion}{source}");
    let tree = parser.parse(&edited, Some(&tree)).ok_or("no tree")?;
    println!("{}", tree.root_node().to_sexp());

    let query = Query::new(&language, ideas::HIGHLIGHTS_QUERY)?;
    let mut cursor = QueryCursor::new();
    let mut matches = cursor.matches(&query, tree.root_node(), edited.as_bytes());
    while let Some(found) = matches.next() {
        for capture in found.captures() {
            let name = query.capture_names()[capture.index as usize];
            let range = capture.node.byte_range();
            println!("{name} {} {}", range.start, range.end);
        }
    }

    for query in [
        ideas::INJECTIONS_QUERY,
        ideas::LOCALS_QUERY,
        ideas::TAGS_QUERY,
    ] {
        assert!(Query::new(&language, query)?.pattern_count() > 0);
    }
    assert!(ideas::NODE_TYPES.contains("\"except_expression\""));
    Ok(())
}
