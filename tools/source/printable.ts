// Control characters but tab and line feed, and the marks that reorder text on screen.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const CONTROL_PICTURES = 0x2400;

/**
 * Makes text safe to show. Each control character becomes one visible character (`␛` for escape),
 * so that offsets stay as they were. Tabs and line feeds are kept.
 */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
    return code === 0x7f ? '␡' : '\ufffd';
  });
}

/** Like `printable`, for text that must stay on one line, such as a file's name. */
export function printableLine(text: string): string {
  return printable(text).replaceAll('\n', '␊');
}

/** Like `JSON.stringify`, but it escapes all that `printable` replaces. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
