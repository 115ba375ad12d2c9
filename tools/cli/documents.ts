import { Document } from '../../bindings/typescript/index.js';
import { displayColumns } from '../../bindings/typescript/text/index.js';
import { syntaxProblems, type SyntaxProblem } from '../render/index.js';
import { printableLine, readSource } from '../source/index.js';
import { printPieces } from './output.js';
import { raiseStatus, reportFailure, Status } from './status.js';

const MOST_MESSAGES = 20;

export interface ParsedFile {
  path: string;
  document: Document;
  problems: SyntaxProblem[];
}

/** The text with LF after every line, so that the way a file was saved does not show. */
function cleanLines(text: string): string {
  const clean = text.replace(/\r\n?/g, '\n');
  return clean === '' || clean.endsWith('\n') ? clean : `${clean}\n`;
}

function reportProblems({ path, document, problems }: ParsedFile): void {
  const name = printableLine(path);
  const column = displayColumns(document.text);
  for (const { range, message } of problems.slice(0, MOST_MESSAGES)) {
    process.stderr.write(`${name}:${range.start.line + 1}:${column(range.start)}: ${message}\n`);
  }
  if (problems.length > MOST_MESSAGES) {
    process.stderr.write(`${name}: ${problems.length - MOST_MESSAGES} more syntax errors\n`);
  }
}

/** Prints what `render` makes of each file that can be read, and reports what is wrong with any. */
export async function printFiles(
  paths: readonly string[],
  render: (file: ParsedFile, index: number) => Iterable<string>,
): Promise<void> {
  let index = 0;
  for (const path of paths) {
    const source = await readSource(path).catch(reportFailure);
    if (!source) continue;
    const document = await Document.open(cleanLines(source.text));
    try {
      const file = { path: source.path, document, problems: syntaxProblems(document) };
      if (file.problems.length > 0) raiseStatus(Status.errorsFound);
      await printPieces(render(file, index++));
      reportProblems(file);
    } finally {
      document.dispose();
    }
  }
}

/** What stands above each of several files, as in the output of `head`. */
export function banner(path: string, index: number): string {
  return `${index > 0 ? '\n' : ''}==> ${printableLine(path)} <==\n`;
}
