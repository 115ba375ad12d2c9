import { expect, test } from 'vitest';
import { folderWith, pyideas } from '../support/command.js';
import { range } from '../support/documents.js';

test('prints the named nodes with their fields and places', () => {
  expect(pyideas(['parse', '-'], { input: 'a except E: b\n' })).toEqual({
    status: 0,
    stderr: '',
    stdout: `(module [0, 0] - [1, 0]
  (expression_statement [0, 0] - [0, 13]
    (except_expression [0, 0] - [0, 13]
      body: (identifier [0, 0] - [0, 1])
      handler: (inline_except_clause [0, 2] - [0, 13]
        type: (identifier [0, 9] - [0, 10])
        value: (identifier [0, 12] - [0, 13])))))
`,
  });
});

test('--json prints one array, with every token and the errors', () => {
  const cwd = folderWith({ 'a.py': 'pass\n', 'b.py': '"\x9b" 1\n' });
  const { status, stdout } = pyideas(['parse', '--json', 'gone.py', 'a.py', 'b.py'], { cwd });
  const [first, second] = JSON.parse(stdout);
  const token = { type: 'pass', named: false, range: range(0, 0, 0, 4), text: 'pass' };
  expect(first).toEqual({
    path: 'a.py',
    errors: [],
    tree: {
      ...{ type: 'module', named: true, range: range(0, 0, 1, 0) },
      children: [{ type: 'pass_statement', named: true, range: token.range, children: [token] }],
    },
  });
  expect(second.errors).toMatchObject([{ range: { start: { line: 0 } } }]);
  expect(stdout).toContain('\\u009b');
  expect(status).toBe(2);
});
