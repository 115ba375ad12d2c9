import { expect, test } from 'vitest';
import { pyideas } from '../support/command.js';

test('a list of over a million items is printed whole, without colour', () => {
  const input = `x = [${'1,'.repeat(1_000_001)}]\n`;
  const { status, stdout } = pyideas(['highlight', '--color=always', '-'], { input });
  expect({ status, isSame: stdout === input }).toEqual({ status: 0, isSame: true });
});
