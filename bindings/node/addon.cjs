/** The addon that was compiled here, then the one that came in the package. */
const CANDIDATES = [
  '../../build/Release/tree_sitter_python_ideas_binding.node',
  `../../prebuilds/${process.platform}-${process.arch}/tree-sitter-python-ideas.node`,
];

/** @returns {{ language: unknown, release(object: object): void }} */
function loadAddon() {
  const failures = [];
  for (const path of CANDIDATES) {
    try {
      return require(path);
    } catch (error) {
      failures.push(error);
    }
  }
  throw new Error(
    'The native addon of tree-sitter-python-ideas is not built. Install a C and C++ compiler and run ' +
      '`npm rebuild tree-sitter-python-ideas` or `pnpm approve-builds`, or use the wasm parser, as ' +
      'tree-sitter-python-ideas/editor does.',
    { cause: new AggregateError(failures) },
  );
}

module.exports = loadAddon();
