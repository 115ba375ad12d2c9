import { describe, expect, test } from 'vitest';
import { eventually, usePlayground, type Visit } from './visit.js';

const open = usePlayground();
const code = '"🐍"; x = d[key] except KeyError: 0\nprint(f"{x!d}")\n';

describe('the tree', () => {
  const row = (visit: Visit, name: string) => visit.page.getByRole('treeitem', { name });

  test('it follows the cursor and the selection', async () => {
    const visit = await open({ code });
    await visit.goTo(1, 33);
    await eventually(visit.node).toBe('type: identifier KeyError 1:25–1:33');
    await visit.press('Shift+End');
    await eventually(visit.node).toBe('handler: inline_except_clause 1:18–1:36');
  });

  test('pointing at a node marks its code, and choosing it selects that', async () => {
    const visit = await open({ code });
    await row(visit, 'body: subscript').hover();
    expect(await visit.texts('#editor .hovered')).toEqual(['d[key]']);
    await row(visit, 'right: except_expression').click();
    await visit.press('Enter');
    expect(await visit.selection()).toBe('d[key] except KeyError: 0');
  });

  test('a closed node opens again for the cursor', async () => {
    const visit = await open({ code });
    await row(visit, 'assignment').locator('.toggle').click();
    expect(await row(visit, 'KeyError 1:25').count()).toBe(0);
    await visit.goTo(1, 26);
    await eventually(visit.node).toContain('KeyError 1:25');
  });

  test('anonymous nodes show on request, and missing ones always', async () => {
    const visit = await open({ code: 'def f(:\n    pass\n' });
    await eventually(() => visit.texts('#tree .broken')).toEqual(['MISSING ")"']);
    expect(await visit.texts('#tree .token')).toEqual([]);
    await visit.page.getByLabel('Anonymous nodes').check();
    expect(await visit.texts('#tree .token')).toEqual(['"def"', '"("', '":"', '"pass"']);
  });

  test('in a long text, statements away from the cursor are closed until opened', async () => {
    const visit = await open({ code: 'x = f(1)\n'.repeat(2000) });
    await eventually(() => visit.page.getByRole('treeitem').count()).toBeGreaterThan(1);
    await visit.page.getByRole('tree').press('End');
    expect(await visit.node()).toBe('expression_statement x = f(1) 2000:1–2000:9');
    await visit.press('ArrowRight', 'End');
    expect(await visit.node()).toBe('integer 1 2000:7–2000:8');
  });
});

describe('the query box', () => {
  async function openQuery(query: string, text = code) {
    const visit = await open({ code: text, query });
    await visit.page.getByRole('tab', { name: 'Query' }).click();
    const box = visit.page.getByRole('textbox', { name: 'Query' });
    return { visit, box, status: () => visit.text('#query-status') };
  }

  test('captures are listed and marked, and follow the edits', async () => {
    const { visit, status } = await openQuery('((identifier) @x (#eq? @x "x"))');
    await eventually(status).toBe('2 matches, 2 captures');
    expect(await visit.texts('#capture-list .place')).toEqual(['1:7–1:8', '2:10–2:11']);
    expect(await visit.texts('#editor .capture')).toEqual(['x', 'x']);
    await visit.page.getByRole('button', { name: '2:10–2:11' }).click();
    await visit.type('y');
    await eventually(status).toBe('1 match, 1 capture');
    await visit.page.getByRole('tab', { name: 'Plain Python' }).click();
    expect(await visit.texts('#editor .capture')).toEqual([]);
  });

  test('a mistake is named with its place', async () => {
    const { box, status } = await openQuery('; é🐍\n(call) @a\n(except_expresion) @b');
    await eventually(status).toBe("3:2: Bad node name 'except_expresion'");
    await box.fill('(call');
    await eventually(status).toBe('1:6: Bad syntax');
    await box.fill('((call) @a (#match? @a "("))');
    await eventually(status).toContain('Invalid regular expression');
    await box.fill('(call) @a');
    await eventually(status).toBe('1 match, 1 capture');
  });

  test('a query without end is stopped, and the page works meanwhile', async () => {
    const endless = '((identifier) @x (#match? @x "^(a+)+$"))';
    const { visit, box, status } = await openQuery(endless, `${'a'.repeat(60)}b\n`);
    await visit.goTo(1, 2);
    await eventually(visit.node).toContain('identifier');
    await eventually(status).toBe('Stopped after 10 seconds.');
    await box.fill('(identifier) @x');
    await eventually(status).toBe('1 match, 1 capture');
  });
});
