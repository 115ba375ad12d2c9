import { describe, expect, test } from 'vitest';
import {
  Document,
  type SyntaxNode,
  type TextEdit,
  type TreeCursor,
} from '../../bindings/typescript/index.js';
import { BACKENDS, dumpTree, openDocument, range, textOf } from '../support/documents.js';

const functions = (count: number) =>
  Array.from({ length: count }, (_, n) => `def f${n}(a):\n    return g(a, ${n})\n\n`).join('');

test('the default back end is the native one, and a wrong name or text is refused', async () => {
  expect((await openDocument('')).backend).toBe('native');
  await expect(Document.open('', { backend: 'rust' as never })).rejects.toThrow('"rust"');
  await expect(Document.open(Buffer.from('x') as never)).rejects.toThrow('must be a string');
});

describe.each(BACKENDS)('%s', (backend) => {
  const open = (text: string) => openDocument(text, { backend });
  const expectFresh = async (document: Document) => {
    const fresh = await open(document.text);
    expect(dumpTree(document)).toEqual(dumpTree(fresh));
    expect(document.highlights()).toEqual(fresh.highlights());
  };

  describe('edits', () => {
    test('an edit changes the text and the tree', async () => {
      const document = await open('x = d[k]\n');
      const { changedRanges } = document.edit([
        { range: range(0, 8), text: ' except KeyError: 0' },
      ]);
      expect(document.backend).toBe(backend);
      expect(document.text).toBe('x = d[k] except KeyError: 0\n');
      const [found] = document.tree.rootNode.descendantsOfType('except_expression');
      expect(found?.childForFieldName('body')?.text).toBe('d[k]');
      expect(changedRanges).toEqual([range(0, 0, 0, 27)]);
    });

    test('each edit applies to the result of the one before', async () => {
      const document = await open('a = 1\n');
      document.edit([
        { range: range(0, 0), text: 'import os\n' },
        { range: range(1, 4, 1, 5), text: 'os' },
      ]);
      expect(document.text).toBe('import os\na = os\n');
      await expectFresh(document);
    });

    test('an edit without a range replaces everything, and no edit changes nothing', async () => {
      const document = await open('a = 1\nb = 2\nc = 3\n');
      expect(document.edit([]).changedRanges).toEqual([]);
      expect(document.edit([{ text: document.text }]).changedRanges).toEqual([]);
      document.edit([{ text: 'a = 1\nif b: pass\nc = 3\n' }]);
      expect(document.text).toBe('a = 1\nif b: pass\nc = 3\n');
      await expectFresh(document);
    });

    test('characters count UTF-16 units', async () => {
      const document = await open('s = "😀😀" + t\n');
      document.edit([{ range: range(0, 13, 0, 14), text: '𠀀' }]);
      expect(document.text).toBe('s = "😀😀" + 𠀀\n');
      expect(document.highlights().at(-1)).toEqual({
        range: range(0, 13, 0, 15),
        name: 'variable',
      });
    });

    test('a surrogate pair is read whole wherever it falls', async () => {
      const document = await open(`x${'𠀀'.repeat(40_000)} = 1\n`);
      expect(document.tree.rootNode.hasError).toBe(false);
    });

    test.each(['\n', '\r\n', '\r'])('lines may end in %j', async (ending) => {
      const lines = ['if a:  # why', '    b = """x', 'y"""', 'c = 1', ''];
      const document = await open(lines.join(ending));
      document.edit([{ range: range(3, 4, 3, 5), text: `2${ending}d = 3` }]);
      const clean = await open('if a:  # why\n    b = """x\ny"""\nc = 2\nd = 3\n');
      expect(document.text).toBe(clean.text.replaceAll('\n', ending));
      expect(document.tree.rootNode.toString()).toBe(clean.tree.rootNode.toString());
      expect(document.highlights()).toEqual(clean.highlights());
      expect(document.folds()).toEqual(clean.folds());
      expect(document.symbols()).toEqual(clean.symbols());
      expect(document.tree.rootNode.text).toBe(document.text);
      expect(document.tree.rootNode.lastChild?.startPosition).toEqual({ row: 4, column: 0 });
    });

    test('an edit can join a CR and an LF into one line ending', async () => {
      const document = await open('a\rb\nc\n');
      document.edit([{ range: range(1, 0, 1, 1), text: '' }]);
      expect([document.text, document.lineCount]).toEqual(['a\r\nc\n', 3]);
      await expectFresh(document);
    });

    test('a character past the end of its line means that end', async () => {
      const document = await open('a\r\nb');
      document.edit([{ range: range(0, 99), text: '()' }]);
      document.edit([{ range: range(1, 1, 2, 0), text: '.c' }]);
      expect(document.text).toBe('a()\r\nb.c');
      expect(document.clamp({ line: 9, character: 9 })).toEqual({ line: 1, character: 3 });
      expect(document.positionAt(4)).toEqual({ line: 0, character: 3 });
    });

    test.each<[unknown, RegExp]>([
      [
        { range: range(1, 4, 0, 2), text: '' },
        /line: 1, character: 4.*line: 0, character: 2.*before/,
      ],
      [{ range: range(0, -1, 0, 2), text: '' }, /character: -1/],
      [{ range: range(0.5, 0, 1, 0), text: '' }, /line: 0\.5/],
      [{ range: range(0, 0, 0, NaN), text: '' }, /character: NaN/],
      [{ range: range(77, 0), text: '' }, /line: 77.*last line is 2/],
      [{ range: {}, text: '' }, /line: undefined/],
      [{ range: null, text: '' }, /line: undefined/],
      [{ range: range(0, 0), text: 5 }, /must be a string/],
      [null, /must be a string/],
    ])('the malformed edit %j throws, and no edit of its batch applies', async (edit, message) => {
      const document = await open('a = 1\nb = 2\n');
      const batch = [{ range: range(0, 0), text: 'long_' }, edit as TextEdit];
      expect(() => document.edit(batch)).toThrow(message);
      expect(document.text).toBe('a = 1\nb = 2\n');
      await expectFresh(document);
    });

    test('nodes far from an edit are reused, and lie outside the changed ranges', async () => {
      const document = await open(functions(200));
      const farId = () => document.tree.rootNode.descendantsOfType('call')[190]?.id;
      const before = farId();
      const { changedRanges } = document.edit([{ range: range(31, 16), text: '7' }]);
      expect(farId()).toBe(before);
      expect(changedRanges).toEqual([range(31, 4, 31, 20)]);
    });

    test.each(['os', 'sys'])(
      'replacing an import along with the end of a function by %s reports its uses',
      async (text) => {
        const document = await open('def f():\n    import re\nimport os\npass\nos.sep\n');
        const { changedRanges } = document.edit([{ range: range(1, 11, 2, 9), text }]);
        expect(changedRanges).toContainEqual(range(3, 0, 3, 2));
      },
    );

    test('renaming a parameter reports its uses as changed, and nothing else', async () => {
      const document = await open('def f(a):\n    g()\n    return a\nh(a)\n');
      const { changedRanges } = document.edit([{ range: range(0, 6, 0, 7), text: 'b' }]);
      expect(changedRanges).toEqual([range(0, 5, 0, 8), range(2, 11, 2, 12)]);
    });
  });

  describe('limits', () => {
    const large = functions(5000);

    test.each([{ timeout: 0 }, { signal: AbortSignal.abort() }, { isCancelled: () => true }])(
      'an edit stopped by limit %# keeps its text, and the tree catches up when it is read',
      async (limits) => {
        const document = await open('a = 1\n');
        const { changedRanges } = document.edit([{ range: range(1, 0), text: 'b = 2\n' }], limits);
        expect([document.parsed, document.text]).toEqual([false, 'a = 1\nb = 2\n']);
        expect(changedRanges).toEqual([range(0, 0, 2, 0)]);
        await expectFresh(document);
        expect(document.parsed).toBe(true);
      },
    );

    test('a parse stopped midway resumes, and ends with the same tree', async () => {
      const stopAtSecondCall = (calls = 0) => ({ isCancelled: () => ++calls > 1 });
      const document = await openDocument(large, { backend, ...stopAtSecondCall() });
      let rounds = 1;
      while (!document.parse(stopAtSecondCall())) rounds++;
      expect(rounds).toBeGreaterThan(2);
      expect(document.tree.rootNode.toString()).toBe((await open(large)).tree.rootNode.toString());
    });

    test('an edit during a stopped parse starts that parse again', async () => {
      const document = await open('a = 1\n');
      document.edit([{ range: range(1, 0), text: large }], { timeout: 2 });
      expect(document.parsed).toBe(false);
      document.edit([{ range: range(0, 0, 15_000, 0), text: 'class A: pass' }]);
      await expectFresh(document);
    });

    test('an exception from isCancelled reaches the caller, and harms nothing', async () => {
      const document = await open('');
      let calls = 0;
      const isCancelled = () => {
        if (++calls > 1) throw new Error('mine');
        return false;
      };
      expect(() => document.edit([{ text: large }], { isCancelled })).toThrow('mine');
      expect(document.tree.rootNode.namedChildCount).toBe(5000);
    });
  });

  test('a query runs on any document, and a bad one throws', async () => {
    const [one, other] = [await open('a(1)\n'), await open('b(2)\nc(3)\n')];
    const query = one.query('(call function: (identifier) @name (#not-eq? @name "b"))');
    const names = query.matches(other.tree.rootNode).flatMap(({ captures }) => captures);
    expect(names.map(({ name, node }) => [name, textOf(other, other.rangeOf(node))])).toEqual([
      ['name', 'c'],
    ]);
    query.dispose();
    expect(() => query.matches(other.tree.rootNode)).toThrow('disposed');
    expect(() => one.query('(no_such_node) @x')).toThrow();
  });

  test('a disposed document says so, and may be disposed again', async () => {
    const document = await open('a\n');
    document.dispose();
    document.dispose();
    expect(() => document.tree).toThrow('disposed');
    expect(() => document.edit([])).toThrow('disposed');
    expect(() => document.highlights()).toThrow('disposed');
  });

  test('deep nesting overflows no stack', async () => {
    const depth = 20_000;
    const document = await open(`x = ${'['.repeat(depth)}1${']'.repeat(depth)}\n`);
    document.edit([{ range: range(0, depth + 4), text: '2' }]);
    expect(document.highlights().at(-1)?.range.end.character).toBe(2 * depth + 6);
    expect(document.folds()).toEqual([]);
    expect(document.symbols()).toHaveLength(1);
  });
});

test('native nodes and cursors that outlive their tree throw, and do not crash', async () => {
  const document = await openDocument('a = 1\n', { backend: 'native' });
  const node = document.tree.rootNode;
  const cursor = node.walk();
  document.edit([{ text: 'b\n' }]);
  expect(() => node.childCount).toThrow();
  expect(() => cursor.gotoFirstChild()).toThrow();
  cursor.delete?.();
});

test('all that the node and cursor types offer behaves the same on both back ends', async () => {
  const label = (node: SyntaxNode | null) =>
    node && `${node.type} ${node.startIndex}-${node.endIndex}`;
  const survey = (node: SyntaxNode): unknown[] => [
    [
      node.typeId,
      node.text,
      node.isNamed,
      node.isExtra,
      node.isError,
      node.isMissing,
      node.hasError,
    ],
    [
      node.childCount,
      node.namedChildCount,
      node.descendantCount,
      node.fieldNameForChild(0) ?? null,
    ],
    [node.firstChild, node.firstNamedChild, node.lastChild, node.lastNamedChild, node.parent].map(
      label,
    ),
    [node.nextSibling, node.nextNamedSibling, node.previousSibling, node.previousNamedSibling].map(
      label,
    ),
    [node.child(1), node.namedChild(1), node.childForFieldName('body')].map(label),
    [node.firstChildForIndex(9), node.descendantForIndex(node.startIndex)].map(label),
    label(node.namedDescendantForIndex(node.startIndex, node.endIndex)),
    label(node.descendantForPosition(node.startPosition)),
    label(node.namedDescendantForPosition(node.startPosition, node.endPosition)),
    node.childrenForFieldName('handler').map(label),
    node.descendantsOfType('identifier', { row: 1, column: 0 }, { row: 1, column: 20 }).map(label),
    node.namedChildren.map(label),
    surveyCursor(node.walk()),
    ...node.children.map(survey),
  ];
  const surveyCursor = (cursor: TreeCursor) => {
    const moves = [
      'gotoLastChild',
      'gotoPreviousSibling',
      'gotoParent',
      'gotoFirstChild',
      'gotoNextSibling',
    ] as const;
    const seen = moves.map((move) => [
      [cursor[move](), cursor.nodeType, cursor.nodeText, cursor.nodeIsNamed, cursor.nodeIsMissing],
      [cursor.currentFieldName ?? null, label(cursor.currentNode), cursor.endPosition],
    ]);
    cursor.delete?.();
    return seen;
  };
  const text = 'def f(a):  # 😀\n    return (a.b except E: "😀" + c)\n';
  const [native, wasm] = await Promise.all(
    BACKENDS.map((backend) => openDocument(text, { backend })),
  );
  expect(survey(native!.tree.rootNode)).toEqual(survey(wasm!.tree.rootNode));
});
