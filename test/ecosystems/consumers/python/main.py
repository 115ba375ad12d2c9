import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import tree_sitter_python
import tree_sitter_python_ideas as ideas
from tree_sitter import Language, Parser, Point, Query, QueryCursor

language = Language(ideas.language())
source = Path(sys.argv[1]).read_bytes()
insertion = sys.argv[2].encode()

upstream = Parser(Language(tree_sitter_python.language())).parse(source)
print("upstream has errors:", str(upstream.root_node.has_error).lower())

parser = Parser(language)
tree = parser.parse(source)
print(tree.root_node)

tree.edit(0, 0, len(insertion), (0, 0), (0, 0), (0, len(insertion)))
tree = parser.parse(insertion + source, tree)
print(tree.root_node)

cursor = QueryCursor(Query(language, ideas.HIGHLIGHTS_QUERY))
for name, nodes in cursor.captures(tree.root_node).items():
    for node in nodes:
        print(name, node.start_byte, node.end_byte)

for query in (ideas.INJECTIONS_QUERY, ideas.LOCALS_QUERY, ideas.TAGS_QUERY):
    assert Query(language, query).pattern_count > 0


def parse_in_turns(text: bytes) -> str:
    """The library holds the GIL while it parses, so let the other threads in at every read."""

    def read(offset: int, _point: Point) -> bytes:
        time.sleep(0)
        return text[offset : offset + 16]

    return str(Parser(language).parse(read).root_node)


# Each text is in other blocks and strings at a given moment, so shared scanner state would show.
texts = [b"if x:\n\tf'''{y!d}\n'''\n" * count + source for count in range(16)]
with ThreadPoolExecutor(8) as pool:
    trees = list(pool.map(parse_in_turns, texts))
assert trees == [str(parser.parse(text).root_node) for text in texts]
