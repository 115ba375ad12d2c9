import { format, resolveConfig } from 'prettier';
import { iconv, iconvTable } from '../../../tools/source/encodings/iconv.js';

/** What codecs_dump.py prints. */
export interface PythonCodecs {
  aliases: Record<string, string[]>;
  tables: Record<string, [code: number, text: string, isWritten: boolean][]>;
}

/** iconv-lite's nearest table, where that is not the one of the same name. */
const BASES: Record<string, string> = { big5: 'cp950', euc_jp: 'eucjp', mac_latin2: 'maccenteuro' };

const hex = (code: number) => `0x${code.toString(16)}`;

/** Combining marks, right-to-left letters and invisible characters would garble the source. */
const quote = (text: string) =>
  `'${text.replace(/[^\p{sc=Han}\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hiragana}\p{sc=Katakana}─-▟]/gu, (each) => `\\u{${each.codePointAt(0)!.toString(16)}}`)}'`;

function corrections(codec: string, rows: PythonCodecs['tables'][string]): string {
  const base = BASES[codec] ?? (iconv().encodingExists(codec) ? codec : 'latin1');
  const theirs = iconvTable(base);
  const right = new Map(rows.map(([code, text]) => [code, text]));

  const unused: [number, number][] = [];
  let open: [number, number] | undefined;
  for (const code of [...new Set([...theirs.keys(), ...right.keys()])].sort((a, b) => a - b)) {
    if (right.has(code)) open = undefined;
    else if (open && code - open[1] < 0x200) open[1] = code;
    else unused.push((open = [code, code]));
  }
  const runs: [number, string[]][] = [];
  const lowest = new Map<string, number>();
  const preferred: number[] = [];
  for (const [code, text, isWritten] of rows) {
    if (!lowest.has(text)) lowest.set(text, code);
    else if (isWritten) preferred.push(code);
    if (theirs.get(code) === text) continue;
    const last = runs.at(-1);
    if (last && last[0] + last[1].length === code) last[1].push(text);
    else runs.push([code, [text]]);
  }
  const fields = [
    `base: '${base}'`,
    unused.length > 0 &&
      `unused: '${unused.map(([a, b]) => (a === b ? hex(a) : `${hex(a)}-${hex(b)}`)).join(' ')}'`,
    runs.length > 0 &&
      `runs: { ${runs.map(([code, run]) => `${hex(code)}: ${quote(run.join(''))}`).join()} }`,
    preferred.length > 0 && `preferred: [${preferred.map(hex).join()}]`,
  ];
  return `${codec}: { ${fields.filter(Boolean).join()} },`;
}

/** The source of tools/source/encodings/tables.ts, which is at `path`. */
export async function deriveTables({ aliases, tables }: PythonCodecs, path: string) {
  const otherNames = Object.entries(aliases).map(([codec, names]) => [codec, names.join(' ')]);
  const source = `// Generated from the behaviour of CPython 3.15, by \`npx vitest run test/source/encodings.hosts -u\`.

/** Each of Python's codecs, with its other names. */
export const OTHER_NAMES: Record<string, string> = ${JSON.stringify(Object.fromEntries(otherNames))};

/** How one of Python's codecs differs from a table of iconv-lite. */
interface Corrections {
  base: string;
  /** The codes and ranges of codes that Python does not read. */
  unused?: string;
  /** Python's characters for a run of codes, by the first of them. */
  runs?: Record<number, string>;
  /** The codes that Python writes though a lower one means the same. */
  preferred?: number[];
}

export const CORRECTIONS: Record<string, Corrections> = {
${Object.entries(tables)
  .map(([codec, rows]) => corrections(codec, rows))
  .join('\n')}
};`;
  return format(source, { ...(await resolveConfig(path)), filepath: path });
}
