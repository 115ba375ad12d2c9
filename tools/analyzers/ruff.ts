import type { Range, Text } from '../../bindings/typescript/text/index.js';
import { fromCharacters, readJson, type Analyzer, type Report } from './analyzer.js';

interface Placed {
  location: { row: number; column: number };
  end_location: { row: number; column: number };
}

interface Message extends Placed {
  filename: string;
  code: string | null;
  name?: string;
  message: string;
  severity?: string;
  fix: {
    applicability: string;
    message: string | null;
    edits: (Placed & { content: string | null })[];
  } | null;
}

/** Settings may ask ruff to fix as it checks, which would move the text under its findings. */
const ARGUMENTS = ['check', '--output-format=json', '--no-cache', '--no-fix', '--no-fix-only'];

export const ruff: Analyzer = async ({ targets, run }) => {
  const output = await run([...ARGUMENTS, ...targets], { RUFF_OUTPUT_FILE: undefined });
  if (output.status > 1) return { output };
  return { output, reports: readJson(output.stdout, (all: Message[]) => all.map(toReport)) };
};

function toReport(message: Message): Report {
  const { fix } = message;
  const code = message.code ?? message.name ?? 'invalid-syntax';
  const edits = (text: Text): { range: Range; text: string }[] =>
    fix!.edits.map((edit) => ({ range: rangeOf(text, edit), text: edit.content ?? '' }));
  const isOffered = fix?.applicability === 'safe' || fix?.applicability === 'unsafe';
  return {
    path: message.filename,
    code,
    message: message.message,
    level: message.severity === 'warning' ? 'warning' : 'error',
    isSyntax: code === 'invalid-syntax',
    range: (text) => rangeOf(text, message),
    fix: isOffered
      ? { title: fix.message ?? message.message, isSafe: fix.applicability === 'safe', edits }
      : undefined,
  };
}

function rangeOf(text: Text, { location: start, end_location: end }: Placed): Range {
  return {
    start: fromCharacters(text, start.row, start.column),
    end: fromCharacters(text, end.row, end.column),
  };
}
