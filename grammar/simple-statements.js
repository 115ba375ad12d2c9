/** Corrections to upstream's one-line statements. */

import { commaList, commaSeparated } from './lists.js';
import { PREC } from './precedence.js';

/** @param {Symbols} $ */
const importedName = ($) => field('name', choice($.dotted_name, $.aliased_import));

/** @param {Symbols} $ */
const importedNames = ($) => choice($._import_list, seq('(', commaList(importedName($)), ')'));

/** @type {Rules} */
export const simpleStatements = {
  import_statement: (_, inherited) => seq(optional('lazy'), inherited),

  import_from_statement: ($) =>
    seq(
      optional('lazy'),
      'from',
      field('module_name', choice($.relative_import, $.dotted_name)),
      'import',
      choice($.wildcard_import, importedNames($)),
    ),

  future_import_statement: ($) => seq('from', '__future__', 'import', importedNames($)),

  // A trailing comma needs parentheses: `import a,` is unfinished.
  _import_list: ($) => commaSeparated(importedName($)),

  expression_statement: ($) =>
    choice(
      commaList($._operand_or_splat),
      $.assignment,
      $.augmented_assignment,
      $.yield,
      // The parser reads `a,` both as a value and as the start of a target. This alternative never
      // wins, but it lets the line end in the second reading too. Otherwise that reading would go
      // on into a `b = c` on the next line.
      prec.dynamic(-1, $.pattern_list),
    ),

  _right_hand_side: ($, inherited) => choice(inherited, $.list_splat),

  _expressions: ($, inherited) => choice(inherited, $.list_splat),

  // `*(a, b), c = d`
  list_splat_pattern: ($, inherited) =>
    choice(inherited, seq('*', choice($.tuple_pattern, $.list_pattern))),

  // Python 2 runs any expression: `exec compile(a, b, c) in d`.
  exec_statement: ($) =>
    prec(
      PREC.legacy_keyword,
      prec.dynamic(
        -1,
        seq(
          'exec',
          field('code', $.primary_expression),
          optional(seq('in', commaSeparated($.expression))),
        ),
      ),
    ),

  // Only a name can be an alias, so `type(a).b = c` is an assignment.
  type_alias_statement: ($) =>
    seq('type', field('left', alias($._alias_name, $.type)), '=', field('right', $.type)),

  _alias_name: ($) => choice($.identifier, alias($._generic_alias_name, $.generic_type)),

  _generic_alias_name: ($) => seq($.identifier, $.type_parameter),
};
