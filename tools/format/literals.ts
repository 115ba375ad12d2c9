// The values of literals, whose spelling ruff changes.

const ESCAPE = /\\(?:[0-7]{1,3}|x\p{AHex}{2}|u\p{AHex}{4}|U\p{AHex}{8}|N\{[^}]*\}|[^])/gu;
const LETTERS: Record<string, string> = {
  ...{ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' },
  ...{ '\n': '', '\\': '\\', "'": "'", '"': '"' },
};

export function numberValue(text: string): string {
  const plain = text.toLowerCase().replaceAll('_', '');
  if (/^0[box]|^\d+$/.test(plain)) return plain;
  return `${parseFloat(plain)}${plain.endsWith('j') ? 'j' : 'f'}`;
}

/** What a stretch of text means in a string with this prefix, which is in lower case. */
export function textValue(text: string, prefix: string): string {
  let value = withPlainBreaks(text);
  if (/[ft]/.test(prefix)) value = value.replace(/([{}])\1/g, '$1');
  if (prefix.includes('r')) return value;
  return value.replace(ESCAPE, (escape) => {
    const [, letter = '', ...digits] = escape;
    const rest = digits.join('');
    if (/[0-7]/.test(letter)) return String.fromCharCode(parseInt(escape.slice(1), 8));
    if (rest && letter === 'N') return escape.toUpperCase();
    const isCode = rest && (letter === 'x' || (/[uU]/.test(letter) && !prefix.includes('b')));
    const code = parseInt(rest, 16);
    return isCode && code <= 0x10ffff ? String.fromCodePoint(code) : (LETTERS[letter] ?? escape);
  });
}

/** Python reads every line ending as `\n`. */
export function withPlainBreaks(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Ruff indents and trims a docstring, and may format the code that it shows. */
export function docstringValue(value: string): string {
  const beforeCode = /^[^]*?(?=>>>|```|~~~|::|$)/.exec(value)![0];
  return beforeCode.replace(/\s/g, '');
}
