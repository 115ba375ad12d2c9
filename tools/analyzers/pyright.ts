import type { Range } from '../../bindings/typescript/text/index.js';
import { readJson, type Analyzer, type Report } from './analyzer.js';

interface Entry {
  file: string;
  severity: string;
  message: string;
  range?: Range;
  rule?: string;
}

const START = { line: 0, character: 0 };

/** Serves basedpyright too. */
export const pyright: Analyzer = async ({ targets, run }) => {
  const output = await run(['--outputjson', ...targets]);
  if (output.status > 1) return { output };
  // The wrapper on PyPI may print a notice before the JSON.
  const json = output.stdout.slice(Math.max(output.stdout.search(/^\{/m), 0));
  const read = (all: { generalDiagnostics: Entry[] }): Report[] =>
    all.generalDiagnostics.map(toReport);
  return { output, reports: readJson(json, read) };
};

function toReport({ file, severity, message, range, rule }: Entry): Report {
  return {
    path: file,
    code: rule ?? (severity === 'error' ? 'error' : 'note'),
    // Details are indented with no-break spaces.
    message: message.replaceAll('\u00a0', ' '),
    level: severity === 'error' || severity === 'warning' ? severity : 'note',
    isSyntax: rule === undefined && severity === 'error',
    range: () => range ?? { start: START, end: START },
  };
}
