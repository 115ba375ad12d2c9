import { span, Text } from '../../../../bindings/typescript/text/index.js';
import type { TextEdit } from 'vscode-languageserver/node.js';
import { formatText, NOT_FORMATTED } from '../../../format/index.js';
import { ToolError } from '../../../shadow/index.js';
import { NOT_FOUND, type TrustedEnvironment } from '../environment.js';
import { Refusal } from '../../protocol/errors.js';
import { splitByLines } from '../line-edits.js';
import { TIMEOUT_MS } from '../waiting.js';

/**
 * What `pyideas format` would do to a file, as edits of the lines that change, so that the cursor
 * and marks stay. A text with syntax errors gets null, since its diagnostics already say why.
 */
export async function formatting(
  source: string,
  path: string,
  environment: TrustedEnvironment,
): Promise<TextEdit[] | null> {
  const ruff = environment.find('ruff');
  if (!ruff) throw new Refusal(`formatting needs ruff, which ${NOT_FOUND}`);
  const { env } = environment.withoutProjectImports(environment.variables);
  const options = { path, ruff, env, timeoutSeconds: TIMEOUT_MS / 1000 };
  const result = await formatText(source, options).catch((error: Error) => {
    throw error instanceof ToolError ? new Refusal(error.message) : error;
  });
  if (!result.ok) {
    const refusal = result.diagnostics.find(({ code }) => code === NOT_FORMATTED);
    if (refusal) throw new Refusal(refusal.message);
    return null;
  }
  const old = Text.of(source);
  const whole = { range: old.rangeOfSpan(span(0, old.length)), text: result.text };
  return splitByLines(old, whole).map(({ range, text }) => ({ range, newText: text }));
}
