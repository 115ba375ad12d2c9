// The `--with` option of `pyideas check`.
import { InvalidArgumentError, Option } from 'commander';
import type { AnalysisResult } from '../analyzers/index.js';
import type { CheckPathsOptions } from '../check/index.js';
import type { ToolName } from '../shadow/index.js';
import { printable } from '../source/index.js';
import { raiseStatus, Status } from './status.js';

/** Spelled out here, so that starting any command does not load the shadow. */
const TOOLS = Object.keys({
  ruff: 0,
  ty: 0,
  pyright: 0,
  basedpyright: 0,
  mypy: 0,
} satisfies Record<ToolName, 0>);

export function withOption(): Option {
  return new Option('--with <tool>', 'also report what this tool finds; may be repeated')
    .choices(TOOLS)
    .argParser((tool: string, earlier: string[] = []) => {
      if (TOOLS.includes(tool)) return [...earlier, tool];
      throw new InvalidArgumentError(`Allowed choices are ${TOOLS.join(', ')}.`);
    });
}

/** Passes on what a tool has written to standard error. */
export function printNotice(tool: string, text: string): void {
  process.stderr.write(`${printable(text.replace(/^/gm, `${tool}: `))}\n`);
}

/** `checkPaths`, with the findings of `tools` if there are any. */
export async function* checkWithTools(
  paths: readonly string[],
  tools: readonly ToolName[] | undefined,
  options: CheckPathsOptions,
): AsyncGenerator<AnalysisResult> {
  if (!tools) {
    const { checkPaths } = await import('../check/index.js');
    yield* checkPaths(paths, options);
    return;
  }
  const { checkPathsWith } = await import('../analyzers/index.js');
  for await (const result of checkPathsWith(paths, tools, { ...options, onNotice: printNotice })) {
    if (!result.error && result.hasFatalWarnings) raiseStatus(Status.errorsFound);
    yield result;
  }
}
