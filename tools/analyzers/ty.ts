import { fromCharacters, readJson, type Analyzer, type Report } from './analyzer.js';

/** An entry of a GitLab report, which is the JSON that ty has had longest. */
interface Entry {
  check_name: string;
  description: string;
  severity: string;
  location: {
    path: string;
    positions: Record<'begin' | 'end', { line: number; column: number }>;
  };
}

const LEVELS: Record<string, Report['level']> = { info: 'note', minor: 'warning' };

export const ty: Analyzer = async ({ targets, run }) => {
  // With CI_PROJECT_DIR, the report's paths would be relative to that folder.
  const env = { CI_PROJECT_DIR: undefined };
  const output = await run(['check', '--output-format=gitlab', ...targets], env);
  if (output.status > 1) return { output };
  return { output, reports: readJson(output.stdout, (all: Entry[]) => all.map(toReport)) };
};

function toReport({ check_name: code, description, severity, location }: Entry): Report {
  const { begin, end } = location.positions;
  return {
    path: location.path,
    code,
    message: description.replace(`${code}: `, ''),
    level: LEVELS[severity] ?? 'error',
    isSyntax: code === 'invalid-syntax',
    range: (text) => ({
      start: fromCharacters(text, begin.line, begin.column),
      end: fromCharacters(text, end.line, end.column),
    }),
  };
}
