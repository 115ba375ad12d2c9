import { perhaps, replace } from '../problem.js';
import { commaList, expectName, expectToken, failMissingComma } from './expect.js';
import { dottedName } from './patterns.js';
import type { Reader } from './reader.js';

export function importStatement(reader: Reader): void {
  reader.next();
  if (reader.at('.') || reader.at('...')) {
    reader.fail(
      'invalid-import',
      reader.token,
      'a relative import is written `from . import name`',
    );
  }
  bareList(reader, () => {
    dottedName(reader, "a module's name");
    alias(reader);
  });
  if (reader.at('from')) {
    const message = '`from` comes first: write `from module import name`';
    reader.fail('invalid-import', reader.token, message);
  }
}

export function fromStatement(reader: Reader): void {
  reader.next();
  let isRelative = false;
  while (reader.accept('.') ?? reader.accept('...')) isRelative = true;
  if (!isRelative || reader.at('name')) dottedName(reader, "a module's name");
  expectToken(reader, 'import');
  if (reader.accept('*')) return;
  if (!reader.accept('(')) return bareList(reader, () => importedName(reader));
  if (reader.at(')')) importedName(reader);
  commaList(reader, ')', () => importedName(reader));
}

function importedName(reader: Reader): void {
  if (reader.at('*')) {
    reader.fail('invalid-import', reader.token, '`*` must stand alone, without parentheses');
  }
  expectName(reader, 'a name to import');
  if (reader.at('.')) {
    const message = 'an imported name cannot have a dot; put the module before `import`';
    reader.fail('invalid-import', reader.token, message);
  }
  alias(reader);
}

function alias(reader: Reader): void {
  if (!reader.accept('as')) return;
  expectName(reader);
  if (reader.at('.')) reader.fail('invalid-import', reader.token, 'an alias cannot have a dot');
}

/** Reads names that have no parentheses around them, and so no comma after the last. */
export function bareList(reader: Reader, item: () => void): void {
  item();
  while (reader.accept(',')) {
    const comma = reader.previous;
    if (reader.at('end') || reader.at(';')) {
      const repair = perhaps('Remove the comma', replace(comma, ''));
      reader.fail('missing-name', comma, 'expected another name after the trailing comma', repair);
    }
    item();
  }
  if (reader.at('name')) failMissingComma(reader);
}
