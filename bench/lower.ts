// How fast lowered code runs beside the `try` statement that one would write by hand.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { lower } from '../tools/lower/index.js';
import { findPython } from '../tools/run/interpreter.js';
import { reportTarget } from './support/measure.js';

const TARGET_RATIO = 1.2;

/** Bodies of a function of `table`, `key` and `item`, as an except-expression and by hand. */
const CASES: Record<string, [string, string]> = {
  assignment: ['x = table[key] except KeyError: 0', 'try: x = table[key]\nexcept KeyError: x = 0'],
  return: [
    'return table[key] except KeyError: 0',
    'try: return table[key]\nexcept KeyError: return 0',
  ],
  'assignment with an alias': [
    'x = table[key] except KeyError as error: error.args',
    'try: x = table[key]\nexcept KeyError as error: x = error.args',
  ],
  'assignment to an attribute': [
    'item.x = table[key] except KeyError: 0',
    // Assigning inside the `try` would also catch what a property's setter raises.
    'try: x = table[key]\nexcept KeyError: x = 0\nitem.x = x',
  ],
};

function asFunction(body: string): string {
  return `def f(table, key, item):\n${body.replace(/^/gm, '    ')}\n`;
}

const python = process.env.PYTHON ?? findPython(process.env);
console.log(execFileSync(python, ['--version'], { encoding: 'utf8' }).trim());

for (const [name, [written, byHand]] of Object.entries(CASES)) {
  const result = await lower(asFunction(written));
  if (!result.ok) throw new Error(`${name} cannot be lowered`);
  for (const key of ['present', 'missing']) {
    const timer = join(import.meta.dirname, 'support', 'time_functions.py');
    const args = [timer, key, result.text, asFunction(byHand)];
    const times = JSON.parse(execFileSync(python, args, { encoding: 'utf8' })) as [number, number];
    const ratio = times[0] / times[1];
    reportTarget(
      `${name}, key ${key}: lowered ${times[0].toFixed(0)} ns, by hand ${times[1].toFixed(0)} ns, ` +
        `${ratio.toFixed(2)} times`,
      `at most ${TARGET_RATIO}`,
      ratio <= TARGET_RATIO,
    );
  }
}
