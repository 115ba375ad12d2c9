/** Helix's terms: only those that both 25.07 and the main branch accept. */
import type { Editor } from './editor.js';
import { unchanged, type PredicateRule } from './translate.js';

/**
 * Helix stores a text in pieces of about a kilobyte. In 25.07, `eq?` and `any-of?` fail on a word
 * that lies across two pieces, so now and then a `self` would lose its colour. `match?` works.
 */
const preferRegexes: PredicateRule = ([name = '', capture = '', ...words]) => {
  const comparison = /^#(not-)?(eq|any-of)\?$/.exec(name);
  if (!comparison || !words.every((word) => /^"\w+"$/.test(word))) return undefined;
  const alternatives = words.map((word) => word.slice(1, -1)).join('|');
  return [`#${comparison[1] ?? ''}match?`, capture, `"^(?:${alternatives})$"`];
};

export const helix: Editor = {
  name: 'helix',
  folder: 'editors/helix/runtime/queries/python-ideas',
  predicateRule: preferRegexes,
  shared: {
    highlights: {
      ...unchanged(`
        comment constant constant.builtin constructor
        function function.builtin function.macro function.method
        keyword.directive keyword.function keyword.operator operator
        punctuation.bracket punctuation.delimiter punctuation.special
        string string.regexp string.special type type.builtin
        variable variable.builtin variable.parameter`),
      attribute: 'function',
      'attribute.builtin': 'function.builtin',
      boolean: 'constant.builtin.boolean',
      'character.special': 'variable.builtin',
      embedded: null,
      'function.call': 'function',
      'function.method.call': 'function.method',
      keyword: 'keyword.control',
      'keyword.conditional': 'keyword.control.conditional',
      'keyword.conditional.ternary': null,
      'keyword.coroutine': 'keyword.control',
      'keyword.exception': 'keyword.control.exception',
      'keyword.import': 'keyword.control.import',
      'keyword.repeat': 'keyword.control.repeat',
      'keyword.return': 'keyword.control.return',
      'keyword.type': 'keyword',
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
      'local.scope.annotation': 'local.scope',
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
