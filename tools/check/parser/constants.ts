const STRING = /^([a-z]*)("""|'''|"|')([^]*)\2$/i;
const ESCAPE = /(\\(?:[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|N\{[\w -]*\}|[^]))/;

const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/**
 * A text that is the same for literals that Python holds equal, such as `1`, `1.0` and `True`, or
 * `"a"` and `'\x61'`. `tokens` are the source of one literal pattern.
 */
export function constantKey(tokens: readonly string[]): string {
  const [first = ''] = tokens;
  const prefix = STRING.exec(first)?.[1];
  if (prefix !== undefined) {
    return `${/b/i.test(prefix) ? 'bytes' : 'text'} ${tokens.flatMap(characterCodes).join()}`;
  }
  if (first === 'None') return first;
  return numberKey(first === 'True' ? ['1'] : first === 'False' ? ['0'] : tokens);
}

/** The characters of a string. `\N{…}` stands for itself, since the names are not known here. */
function characterCodes(token: string): (number | string)[] {
  const [, prefix = '', , written = ''] = STRING.exec(token) ?? [];
  const content = written.replace(/\r\n?/g, '\n');
  const codesOf = (text: string): number[] => Array.from(text, (each) => each.codePointAt(0)!);
  if (/r/i.test(prefix)) return codesOf(content);
  const isBytes = /b/i.test(prefix);
  // The pieces at odd indices are the escapes.
  return content.split(ESCAPE).flatMap<number | string>((piece, index) => {
    const letter = piece.charAt(1);
    if (index % 2 === 0 || (isBytes && 'uUN'.includes(letter))) return codesOf(piece);
    if (letter === 'N') return piece.toUpperCase();
    if ('xuU'.includes(letter)) return parseInt(piece.slice(2), 16);
    if (/[0-7]/.test(letter)) return parseInt(piece.slice(1), 8) % (isBytes ? 256 : Infinity);
    return codesOf(SHORT_ESCAPES[letter] ?? piece);
  });
}

function numberKey(tokens: readonly string[]): string {
  let real: number | bigint = 0;
  let imaginary = 0;
  for (const [index, token] of tokens.entries()) {
    if (token === '+' || token === '-') continue;
    const digits = token.replaceAll('_', '');
    const sign = tokens[index - 1] === '-' ? -1 : 1;
    if (/j$/i.test(digits)) {
      // In a complex number both parts are floats.
      real = Number(real);
      imaginary = sign * parseFloat(digits);
    } else if (/^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits)) {
      real = BigInt(sign) * BigInt(digits);
    } else {
      real = sign * parseFloat(digits);
    }
  }
  // An integer and a float are equal only if they are exactly so: `1e23` is not `10 ** 23`.
  return `${Number.isInteger(real) ? BigInt(real) : real} ${imaginary}`;
}
