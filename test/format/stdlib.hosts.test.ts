import { expect, test } from 'vitest';
import { Project } from '../shadow/project.js';
import { environmentWith } from '../shadow/python-tools.js';
import { execute } from '../support/command.js';
import { openDocument } from '../support/documents.js';
import { Random } from '../support/random.js';
import { countAdditions, sow } from '../support/sow.js';
import { readStdlib, stdlibFiles } from '../support/stdlib.js';

/**
 * How many modules to take. PYIDEAS_STDLIB_SAMPLE=9999 takes them all. The judge then also lists a few
 * whose meaning is the same: it sees temporaries' names in `global`, and literals that ruff has joined.
 */
const SAMPLE = Number(process.env.PYIDEAS_STDLIB_SAMPLE ?? 15);

/** Judges apart from the formatter's own proof: CPython compares the lowered modules. */
const SAME_TREES = `
import ast, pathlib, sys
def tree(path):
    module = ast.parse(path.read_bytes())
    for node in ast.walk(module):
        if isinstance(node, ast.Constant):
            node.kind = None
        if isinstance(node, ast.Expr) and isinstance(getattr(node.value, "value", 0), str):
            node.value.value = "".join(node.value.value.split())
        if isinstance(node, ast.Delete) and isinstance(node.targets[0], ast.Tuple):
            node.targets[:1] = node.targets[0].elts
        # A temporary is named after its value, unless ruff has put that in parentheses.
        if isinstance(node, ast.Name) and node.id.startswith("_ex_"):
            node.id = "_ex_"
        # Over several lines, "a and b and c" is lowered as "(a and b) and c".
        while isinstance(node, ast.BoolOp) and getattr(node.values[0], "op", None) is node.op:
            node.values[:1] = node.values[0].values
    return ast.dump(module)
paths = list(pathlib.Path("before").glob("*.py"))
print(len(paths), [p.name for p in paths if tree(p) != tree("after" / p.relative_to("before"))])
`;

test.each([
  ['default', '', 1],
  ['narrow', 'line-length = 60\nformat = {indent-style = "tab", quote-style = "single"}', 2],
])(
  'sown modules keep their meaning under %s settings',
  { timeout: 1_800_000 },
  async (_, settings, seed) => {
    const modules = [];
    for (const path of new Random(seed).sample(stdlibFiles(), SAMPLE)) {
      const name: string = `m${modules.length}.pyideas`;
      modules.push({ name, ...(await sow(readStdlib(path), { seed: seed + modules.length })) });
    }
    const files = Object.fromEntries(modules.map(({ name, text }) => [`src/${name}`, text]));
    const project = new Project({ ...files, 'ruff.toml': settings }, environmentWith('ruff'));

    expect(project.run(['lower', 'src', '-o', 'before']).stderr).toBe('');
    expect(project.run(['format', 'src']).stderr).toMatch(/^Reformatted \d+ files\.\n$/);
    expect(project.run(['lower', 'src', '-o', 'after']).stderr).toBe('');
    const { stdout } = execute('python3', ['-c', SAME_TREES], { cwd: project.root });
    expect(stdout).toBe(`${modules.length} []\n`);
    for (const { name, counts } of modules) {
      expect(countAdditions(await openDocument(project.read(`src/${name}`)))).toEqual(counts);
    }
    expect(project.run(['format', '--diff', 'src']).stdout).toBe('');
  },
);
