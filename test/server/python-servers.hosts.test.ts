// The features that come from the real ty, basedpyright and pyright.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type {
  CompletionItem,
  DocumentHighlight,
  InlayHint,
  Location,
  Range,
  SignatureHelp,
  WorkspaceEdit,
} from 'vscode-languageserver/node.js';
import type { TextHover } from '../../tools/server/features/hover.js';
import { PYTHON_SERVERS } from '../../tools/server/settings.js';
import { environmentWith, toolFolder } from '../shadow/python-tools.js';
import { range } from '../support/documents.js';
import { Editor, eventually, writeFiles } from './editor.js';
import { code } from './support.js';

const PRICES = code`
  from shop.rates import rate


  def price(text: str, fallback: int = 0) -> float:
      """What an item costs."""
      return len("😀") * (int(text) except ValueError: fallback) * rate("😀")
`.replaceAll('\n', '\r\n');

const MAIN = code`
  from shop.prices import price


  def total(path: str) -> float | None:
      with open(path) as file:
          cost = price(file.read()) except ValueError as error: price(str(error))
          print(f"😀 {cost!d}", price("1"))
          return cost
      except OSError as problem:
          return problem.errno
`;

const FILES = {
  'shop/__init__.py': '',
  'shop/rates.py': 'def rate(name: str) -> float:\n    return len(name)\n',
  'shop/prices.pyideas': PRICES,
  'report.py': 'from shop.prices import price\n\nprint(price("2"))\n',
  'main.pyideas': MAIN,
  'pyrightconfig.json': '{ "typeCheckingMode": "standard" }',
};

beforeAll(() => PYTHON_SERVERS.forEach(toolFolder));

describe.each(PYTHON_SERVERS)('with %s', (pythonServer) => {
  /** Gives an editor whose server has shown that it is at work on `main.pyideas`. */
  async function start(files: Record<string, string> = {}): Promise<Editor> {
    const editor = await Editor.start({
      files: { ...FILES, ...files },
      settings: { pythonServer, ruff: false },
      env: () => environmentWith(...PYTHON_SERVERS),
    });
    editor.edit('main.pyideas', `${MAIN}print(missing)\n`);
    await editor.marksBecome('main.pyideas', ['missing']);
    expect(editor.diagnostics('main.pyideas')![0]!.source!.toLowerCase()).toBe(pythonServer);
    editor.edit('main.pyideas', MAIN);
    return editor;
  }

  test('completion works in half-typed and unsaved text', async () => {
    const editor = await start();
    const labels = async (text: string, name = 'main.pyideas'): Promise<string[]> => {
      editor.edit(name, text.replace('‸', ''));
      const place = /.*‸/.exec(text)![0];
      return (await editor.completions(name, place)).map(({ label }) => label);
    };
    for (const text of [
      'x = open("a") except OSError as e: e.‸',
      'x = "😀", (open("😀") except OSError as e: e.‸\r\ny = 1\r\n',
      'x = print(open("a") except (OSError, FileExistsError) as e: e.err‸)\n',
      'class C:\n    x = open("a") except OSError as e: e.‸\n',
      'def f():\n    with open("a") as file:\n        pass\n    except OSError as e:\n        e.‸\n',
      'with open("a") as file: pass\nexcept OSError as e: e.‸',
      'e = OSError()\nx = f"{e.‸!d}"\n',
    ]) {
      expect(await labels(text), text).toContain('errno');
    }
    expect(await labels('x = 1 except ValueE‸')).toContain('ValueError');
    expect(await labels('class C:\n    x = 1 except OSError as oops: oo‸\n')).toContain('oops');
    expect(await labels('x = 1 except OSError: ‸')).toContain('print');
    expect(await labels('from shop import prices\nprices.‸', 'never saved.pyideas')).toContain(
      'price',
    );
    expect(await labels('from shop.‸')).toContain('prices');
    expect(await labels('x = open("a") except OSError as e: e.‸', 'script')).toContain('errno');

    await labels('from shop.prices import price\nx = 1 except OSError: pric‸');
    const item = (await editor.completions('main.pyideas', ': pric‸')).find(
      (it) => it.label === 'price',
    );
    const resolved = await editor.client.request<CompletionItem>('completionItem/resolve', item);
    expect(JSON.stringify(resolved.documentation)).toContain('What an item costs.');
  });

  test('a completion adds its import to the source', async () => {
    const editor = await start();
    editor.edit('shop/prices.pyideas');
    editor.edit('main.pyideas', '"""Doc."""\n\nx = 1 except OSError: pric\n');
    const item = await eventually(async () => {
      const items = await editor.completions('main.pyideas', ': pric‸');
      return items.find(({ label }) => label === 'price') ?? expect.fail('`price` is not offered');
    });
    const { additionalTextEdits } = await editor.client.request<CompletionItem>(
      'completionItem/resolve',
      item,
    );
    expect(editor.textAfter('main.pyideas', additionalTextEdits!)).toMatch(
      /^"""Doc."""\n+from shop.prices import price\n+x = 1 except OSError: pric\n$/,
    );
  });

  test('hover, signatures, hints and navigation lead across files', async () => {
    const editor = await start();
    const ask = <Result>(method: string, place: string, params?: object) =>
      editor.ask<Result>(method, 'main.pyideas', place, params);

    const hover = await ask<TextHover>('hover', 'price("1")');
    expect(hover.contents.value).toContain('What an item costs.');
    expect(editor.slice('main.pyideas', hover.range!)).toBe('price');
    await eventually(async () => {
      const { contents } = await ask<TextHover>('hover', 'error))');
      expect(contents.value).toMatch(/ValueError.*---.*Except-expression/s);
    });
    expect((await ask<TextHover>('hover', 'ex‸cept ValueError')).contents.value).toMatch(
      /^\*\*Except/,
    );

    const { signatures } = await ask<SignatureHelp>('signatureHelp', 'price(‸"1"');
    expect(signatures[0]!.label).toContain('fallback: int = 0');
    expect(await ask('signatureHelp', 'Value‸Error')).toBeNull();

    const places = async (method: string, place: string) =>
      editor.describe(
        await ask<Location[]>(method, place, { context: { includeDeclaration: true } }),
      );
    expect(await places('definition', 'price("1")')).toEqual(['shop/prices.pyideas:4 price']);
    expect(await places('definition', 'error))')).toEqual(['main.pyideas:6 error']);
    expect(await places('definition', 'shop.pr‸ices')).toEqual([
      expect.stringMatching(/^shop\/prices.pyideas:1 /),
    ]);
    expect(await places('typeDefinition', 'error))')).toEqual([
      expect.stringMatching(/builtins.pyi:\d+ ValueError/),
    ]);
    expect(await places('references', 'price("1")')).toEqual([
      ...[1, 6, 6, 7].map((line) => `main.pyideas:${line} price`),
      ...['report.py:1 price', 'report.py:3 price', 'shop/prices.pyideas:4 price'],
    ]);
    const highlights = await ask<DocumentHighlight[]>('documentHighlight', 'cost!d');
    expect(highlights.map((it) => editor.slice('main.pyideas', it.range))).toEqual([
      'cost',
      'cost',
      'cost',
    ]);

    editor.edit('shop/prices.pyideas');
    const inPlain = await editor.ask<Location[]>('definition', 'shop/prices.pyideas', 'rate("😀")');
    expect(editor.describe(inPlain)).toEqual(['shop/rates.py:1 rate']);

    const hints = await ask<InlayHint[] | null>('inlayHint', '', { range: range(0, 0, 10, 0) });
    if (pythonServer === 'pyright') return expect(hints).toBeNull();
    const edits = hints!.map(({ position, label }) => ({
      range: { start: position, end: position },
      newText: `«${typeof label === 'string' ? label : label.map(({ value }) => value).join('')}»`,
    }));
    expect(editor.textAfter('main.pyideas', edits).split('\n')[5]).toMatch(
      /cost«: (int \| )?float» = price\(«text=»file.read\(\)\) except ValueError as error: price\(«text=»str\((«object=»)?error\)\)$/,
    );
  });

  test('rename changes every file, open or not', async () => {
    const editor = await start();
    const rename = async (name: string, place: string) =>
      editor.textsAfter(
        await editor.ask<WorkspaceEdit>('rename', name, place, { newName: 'fresh' }),
      );
    const renamed = (pattern: RegExp, ...names: string[]) =>
      Object.fromEntries(names.map((name) => [name, editor.text(name).replace(pattern, 'fresh')]));

    const prepared = await editor.ask<Range | { range: Range }>(
      'prepareRename',
      'main.pyideas',
      'price("1")',
    );
    expect(editor.slice('main.pyideas', 'range' in prepared ? prepared.range : prepared)).toBe(
      'price',
    );
    editor.edit('report.py', `# unsaved\n${FILES['report.py']}`);
    expect(await rename('main.pyideas', 'price("1")')).toEqual(
      renamed(/\bprice\b/g, 'main.pyideas', 'report.py', 'shop/prices.pyideas'),
    );
    for (const name of ['error', 'cost', 'problem']) {
      expect(await rename('main.pyideas', name)).toEqual(
        renamed(RegExp(name, 'g'), 'main.pyideas'),
      );
    }
    editor.edit('shop/prices.pyideas');
    expect(await rename('shop/prices.pyideas', 'rate("😀")')).toEqual(
      renamed(/\brate\b/g, 'shop/prices.pyideas', 'shop/rates.py'),
    );

    editor.edit(
      'main.pyideas',
      'class Bad(Exception): ...\nclass C:\n    x = 1 except Bad as oops: (oops, oops)\n',
    );
    expect(await rename('main.pyideas', 'Bad as')).toEqual(renamed(/Bad/g, 'main.pyideas'));
    expect(await rename('main.pyideas', 'oops)')).toEqual(renamed(/oops/g, 'main.pyideas'));
  });

  test('diagnostics follow other buffers and the disk, and leave `.py` files alone', async () => {
    const editor = await start();
    await editor.marksBecome('main.pyideas', []);
    editor.edit('report.py', 'print(missing)\n');
    editor.edit('main.pyideas', MAIN.replace('price(str(error))', 'len("😀") * price(error)'));
    await editor.marksBecome('main.pyideas', ['error']);
    expect(editor.diagnostics('report.py')).toEqual([]);
    expect(await editor.ask('completion', 'report.py', 'miss‸')).toBeNull();

    editor.edit(
      'shop/prices.pyideas',
      `${PRICES.replace('text: str', 'text: str | ValueError').replace('int(text)', 'id(text)')}id(unsaved)\r\n`,
    );
    await editor.marksBecome('main.pyideas', []);
    await editor.marksBecome('shop/prices.pyideas', ['unsaved']);
    editor.close('shop/prices.pyideas');
    await editor.marksBecome('main.pyideas', ['error']);

    editor.edit('main.pyideas', 'from later.module import name\n\nprint(name)\n');
    await editor.marksBecome('main.pyideas', ['later.module']);
    writeFiles(editor.root, { 'later/module.pyideas': 'name = 1 except OSError: 2\n' });
    await editor.marksBecome('main.pyideas', []);
    rmSync(join(editor.root, 'later'), { recursive: true });
    await editor.marksBecome('main.pyideas', ['later.module']);

    editor.edit('main.pyideas', 'print(missing)\nx = int("1") except ValueError -> 0\n');
    await editor.marksBecome('main.pyideas', ['missing', '->']);

    await editor.client.request('shutdown');
    expect(readdirSync(editor.temporary).filter((name) => name.startsWith('pyideas'))).toEqual([]);
    expect(readdirSync(editor.root).sort()).toEqual([
      'main.pyideas',
      'pyrightconfig.json',
      'report.py',
      'shop',
    ]);
  });

  test('a code action adds a missing import, if the server has such an action', async () => {
    const editor = await start();
    editor.edit('shop/prices.pyideas');
    editor.edit('main.pyideas', 'x = 1 except OSError: price("😀")\n');
    await editor.marksBecome('main.pyideas', ['price']);
    const actions = await editor.actions('main.pyideas', 'price', ['quickfix']);
    const texts = actions.map(({ edit }) => editor.textsAfter(edit!)['main.pyideas']!);
    const imported = /^from shop.prices import price\n+x = 1 except OSError: price\("😀"\)\n$/;
    expect(texts.some((text) => imported.test(text))).toBe(pythonServer !== 'pyright');
  });
});
