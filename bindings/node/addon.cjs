const ADDON = '../../build/Release/tree_sitter_python_ideas_binding.node';

/** @type {{ language: unknown, release(object: object): void }} */
let addon;
try {
  addon = require(ADDON);
} catch (cause) {
  throw new Error(
    'The native addon of tree-sitter-python-ideas is not built. Install a C and C++ compiler and run ' +
      '`npm rebuild tree-sitter-python-ideas`, or use the wasm parser, as tree-sitter-python-ideas/editor does.',
    { cause },
  );
}

module.exports = addon;
