import { expect, test } from 'vitest';
import { execute } from '../../support/command.js';
import { ask, lowered } from './programs.js';
import type { Python } from './pythons.js';

/** Tests that lowered code respects CPython's limits and options. */
export function testLimits(python: Python): void {
  const repeated = (count: number, make: (n: number) => string) =>
    [...Array(count).keys()].map(make);

  test.each([
    [
      'elif',
      `n = 299\nif 0: pass\n${repeated(300, (n) => `elif n == ${n} except: 0: print(${n})\n`).join('')}`,
    ],
    ['or', `print(${repeated(300, () => '(1/0 except: 0)').join(' or ')} or 299)\n`],
    [
      'else',
      `print(${repeated(299, () => '(0 except: 0) if 0 else ').join('')}(1/0 except: 299))\n`,
    ],
    ['items', `print([${repeated(3000, (n) => `(1/0 except: ${n})`).join(', ')}][299])\n`],
    ['handlers', `print(1/0${' except KeyError: 0'.repeat(300)} except: 299)\n`],
    ['values', `print(${'(1/0 except Exception as e: '.repeat(25)}299${')'.repeat(25)})\n`],
  ])('a long run of %s stays within its limits', async (_, program) => {
    const [report] = ask<string[]>(python, 'observe.py', [await lowered(program)]);
    expect(report).toMatch(/^299\nnames/);
  });

  test('nothing of an assert runs under -O', async () => {
    const input = await lowered('assert (print(1) except: 0), (print(2) except: 0)\nprint(3)\n');
    expect(execute(python.path, ['-O', '-'], { input })).toMatchObject({
      status: 0,
      stdout: '3\n',
    });
  });
}
