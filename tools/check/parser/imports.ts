import type { Token } from '../lexer/tokens.js';
import { perhaps, replace } from '../problem.js';
import { commaList, dottedName, expectName, expectToken, failMissingComma } from './expect.js';
import type { LineParser } from './line-parser.js';
import { isOneEditAway } from './typos.js';

const FUTURE_FEATURES = [
  'absolute_import',
  'annotations',
  'barry_as_FLUFL',
  'division',
  'generator_stop',
  'generators',
  'nested_scopes',
  'print_function',
  'unicode_literals',
  'with_statement',
];

/** Reads an `import` or `from` statement, perhaps a lazy one. Says whether it is a future import. */
export function importStatement(parser: LineParser): boolean {
  const lazy = parser.accept('name');
  if (parser.next().kind === 'from') return fromImport(parser, lazy);
  if (lazy) parser.note('lazy import', lazy);
  moduleImport(parser);
  return false;
}

function moduleImport(parser: LineParser): void {
  if (parser.atAny('.', '...')) {
    parser.fail(
      'invalid-import',
      parser.token,
      'a relative import is written `from . import name`',
    );
  }
  bareList(parser, () => alias(parser, dottedName(parser, "a module's name")));
  if (parser.at('from')) {
    const message = '`from` comes first: write `from module import name`';
    parser.fail('invalid-import', parser.token, message);
  }
}

function fromImport(parser: LineParser, lazy: Token | undefined): boolean {
  const first = parser.token;
  while (parser.accept('.') ?? parser.accept('...'));
  if (parser.token === first || parser.at('name')) dottedName(parser, "a module's name");
  const isFuture = parser.nameAt(parser.since(first)) === '__future__';
  expectToken(parser, 'import');
  const star = parser.accept('*');
  if (lazy && (isFuture || star)) {
    const what = isFuture ? 'an import from `__future__`' : '`import *`';
    parser.fail('invalid-import', lazy, `${what} cannot be lazy`);
  }
  if (lazy) parser.note('lazy import', lazy);

  const item = (): void => importedName(parser, isFuture);
  if (star) {
    if (isFuture) checkFeature(parser, star);
    else parser.note('import *', star);
  } else if (parser.accept('(')) {
    if (parser.at(')')) item();
    commaList(parser, ')', item);
  } else {
    bareList(parser, item);
  }
  return isFuture;
}

function checkFeature(parser: LineParser, token: Token): void {
  const name = parser.nameAt(token);
  if (name === 'barry_as_FLUFL') parser.note(name, token);
  if (FUTURE_FEATURES.includes(name)) return;
  const meant = FUTURE_FEATURES.find((feature) => isOneEditAway(name, feature));
  const repair = meant ? perhaps(`Write \`${meant}\``, replace(token, meant)) : undefined;
  parser.report('invalid-import', token, `\`__future__\` has no feature \`${name}\``, repair);
}

function importedName(parser: LineParser, isFuture: boolean): void {
  if (parser.at('*')) {
    parser.fail('invalid-import', parser.token, '`*` must stand alone, without parentheses');
  }
  const name = expectName(parser, 'a name to import');
  if (isFuture) checkFeature(parser, name);
  if (parser.at('.')) {
    const message = 'an imported name cannot have a dot; put the module before `import`';
    parser.fail('invalid-import', parser.token, message);
  }
  alias(parser, name);
}

/** Reads any `as`, and binds its name or else the `imported` one. */
function alias(parser: LineParser, imported: Token): void {
  parser.bind(parser.accept('as') ? expectName(parser) : imported, 'import');
  if (parser.at('.')) parser.fail('invalid-import', parser.token, 'an alias cannot have a dot');
}

/** Reads names that have no parentheses around them, and so no comma after the last. */
export function bareList(parser: LineParser, item: () => void): void {
  item();
  while (parser.accept(',')) {
    const comma = parser.previous;
    if (parser.atAny('end', ';')) {
      const repair = perhaps('Remove the comma', replace(comma, ''));
      parser.fail('missing-name', comma, 'expected another name after the trailing comma', repair);
    }
    item();
  }
  if (parser.at('name')) failMissingComma(parser);
}
