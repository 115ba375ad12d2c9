import { expect } from 'vitest';
import { Document } from '../../../bindings/typescript/index.js';
import { check, type CheckOptions, type Fix } from '../../../tools/check/index.js';
import { printable } from '../../../tools/source/index.js';

export async function applyFix(text: string, { edits }: Fix): Promise<string> {
  const document = await Document.open(text);
  document.edit(edits);
  const fixed = document.text;
  document.dispose();
  return fixed;
}

/**
 * Expects one diagnostic for each source, and that its fix leaves none. Compares them all with
 * fixtures/`name`.txt, where «» mark the range. `vitest -u` rewrites that file.
 */
export async function pinDiagnostics(
  name: string,
  sources: readonly string[],
  options?: CheckOptions,
) {
  const blocks = [];
  for (const source of sources) {
    const diagnostics = await check(`${source}\n`, options);
    expect
      .soft(
        diagnostics.map(({ message }) => message),
        source,
      )
      .toHaveLength(1);
    if (!diagnostics[0]) continue;
    const { range, code, message, fix } = diagnostics[0];
    const edits = [
      { range: { start: range.end, end: range.end }, text: '»' },
      { range: { start: range.start, end: range.start }, text: '«' },
    ];
    const lines = [
      await applyFix(source, { title: 'Mark', certain: true, edits }),
      `# ${code}: ${message}`,
    ];
    if (fix) {
      const fixed = await applyFix(source, fix);
      expect.soft(await check(fixed, options), fixed).toEqual([]);
      lines.push(`# ${fix.certain ? 'fix' : 'suggestion'}: ${fixed.replaceAll('\n', '⏎')}`);
    }
    blocks.push(`${printable(lines.join('\n'))}\n`);
  }
  await expect(blocks.join('\n')).toMatchFileSnapshot(`fixtures/${name}.txt`);
}
