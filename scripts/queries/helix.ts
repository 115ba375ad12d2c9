/** Helix's terms: only those that both 25.07 and the main branch accept. */
import type { Editor } from './editor.js';
import { unchanged } from './translate.js';

export const helix: Editor = {
  name: 'helix',
  folder: 'editors/helix/runtime/queries/python-ideas',
  shared: {
    highlights: {
      ...unchanged(`
        attribute comment constant constant.builtin constructor
        function function.builtin function.macro function.method
        keyword keyword.directive keyword.function keyword.operator operator
        punctuation.bracket punctuation.delimiter punctuation.special
        string string.regexp string.special type type.builtin
        variable variable.builtin variable.parameter`),
      'attribute.builtin': 'attribute',
      boolean: 'constant.builtin.boolean',
      'character.special': 'variable.builtin',
      embedded: null,
      'function.call': 'function',
      'function.method.call': 'function.method',
      'keyword.conditional': 'keyword.control.conditional',
      'keyword.conditional.ternary': null,
      'keyword.coroutine': 'keyword.control',
      'keyword.exception': 'keyword.control.exception',
      'keyword.import': 'keyword.control.import',
      'keyword.repeat': 'keyword.control.repeat',
      'keyword.return': 'keyword.control.return',
      'keyword.type': 'keyword.storage.type',
      module: 'namespace',
      'module.builtin': 'namespace',
      number: 'constant.numeric.integer',
      'number.float': 'constant.numeric.float',
      'string.documentation': null,
      'string.escape': 'constant.character.escape',
      // Themes fall back on `type`. It keeps its own name because a predicate tests @type beside it.
      'type.definition': 'type.definition',
      'variable.member': 'variable.other.member',
    },
    injections: unchanged('injection.content'),
    // Here a definition's suffix is the highlight that its references take.
    locals: {
      ...unchanged('local.scope local.reference local.definition.variable'),
      'local.definition.module': 'local.definition.namespace',
      'local.definition.parameter': 'local.definition.variable.parameter',
    },
    tags: {
      ...unchanged(`
        name definition.class definition.constant definition.field definition.function
        definition.type reference.call reference.class`),
      // Helix has no such kind, and the pattern for functions finds methods too.
      'definition.method': null,
      'definition.variable': 'definition.constant',
    },
    textobjects: {
      'class.inner': 'class.inside',
      'class.outer': 'class.around',
      'function.inner': 'function.inside',
      'function.outer': 'function.around',
      'parameter.inner': 'parameter.inside',
    },
    indents: {
      compound: 'indent extend',
      clause: 'outdent',
      exit: 'extend.prevent-once',
      parentheses: 'indent',
      brackets: 'indent',
      braces: 'indent',
      continued: 'indent',
      verbatim: 'opaque',
    },
  },
};
