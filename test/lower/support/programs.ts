import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { lower } from '../../../tools/lower/index.js';
import { execute, folderWith } from '../../support/command.js';
import type { Python } from './pythons.js';

/** The plain Python for a text that must have some. */
export async function lowered(text: string): Promise<string> {
  const result = await lower(text);
  if (!result.ok) throw new Error(`${JSON.stringify(result.diagnostics)} in\n${text}`);
  return result.text;
}

/** A folder with these files, at any depth, which is removed when the test ends. */
export function project(files: Record<string, string | Uint8Array>): string {
  const folder = folderWith();
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), data);
  }
  return folder;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '    ');
}

/** Runs a script of this folder that reads JSON and answers in JSON. */
export function ask<Answer>(python: Python, script: string, question: unknown): Answer {
  const path = join(import.meta.dirname, script);
  const input = JSON.stringify(question);
  const { status, stdout, stderr } = execute(python.path, ['-B', '-W', 'ignore', path], { input });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout) as Answer;
}
