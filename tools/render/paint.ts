const SGR = { bold: '1', error: '1;31', warning: '1;33', frame: '34', added: '32', removed: '31' };

/** A function that gives a part of a report its style, or leaves it plain without `color`. */
export function painter(color = false): (style: keyof typeof SGR, text: string) => string {
  return (style, text) => (color ? `\x1b[${SGR[style]}m${text}\x1b[0m` : text);
}
