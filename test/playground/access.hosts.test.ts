import { describe, expect, test } from 'vitest';
import { eventually, usePlayground, type Visit } from './visit.js';

const open = usePlayground();

describe('the keyboard alone', () => {
  test('Tab goes through the whole page, and changes no code', async () => {
    const visit = await open({ code: 'x = 1' });
    const stops = [];
    for (let step = 0; step < 9; step++) {
      await visit.press('Tab');
      stops.push(await visit.focused());
    }
    expect(stops.join(', ')).toBe(
      'Example, pep463, Theme, share, Code, show-tokens, tree, python-tab, Plain Python',
    );
    expect(await visit.code()).toBe('x = 1');
    await visit.press('Shift+Tab', 'ArrowRight', 'Tab');
    expect(await visit.focused()).toBe('Query');
  });

  test('while typing, Tab indents, and Escape then Tab leaves', async () => {
    const visit = await open({ code: '' });
    await visit.editor.focus();
    await visit.press('x', 'Enter', 'Tab', 'Tab', 'y', 'Shift+Tab', 'Escape', 'Tab');
    expect(await visit.code()).toBe('x\n    y');
    expect(await visit.focused()).not.toBe('Code');
  });

  test('F8 finds the next problem, and Ctrl+. fixes it', async () => {
    const visit = await open({ code: 'y = 1\nx = a except E -> b\n' });
    await eventually(visit.problems).toHaveLength(1);
    await visit.editor.press('F8');
    await visit.press('ControlOrMeta+.');
    expect(await visit.code()).toBe('y = 1\nx = a except E: b\n');
  });

  test('the arrows walk the tree', async () => {
    const visit = await open({ code: 'f(a)\ng(b)\n' });
    await eventually(visit.node).toBe('function: identifier f 1:1–1:2');
    await visit.page.getByRole('tree').press('ArrowLeft');
    expect(await visit.node()).toBe('call 1:1–1:5');
    await visit.press('ArrowLeft', 'ArrowDown', 'ArrowRight', 'Enter');
    expect(await visit.focused()).toBe('Code');
    expect(await visit.selection()).toBe('g(b)');
  });
});

describe('themes', () => {
  const LIGHT = ['rgb(255, 255, 255)', 'rgb(166, 38, 164)'];
  const DARK = ['rgb(27, 30, 36)', 'rgb(212, 138, 232)'];
  const colors = ({ page }: Visit) =>
    page.evaluate(() => [
      getComputedStyle(document.querySelector('#source')!).backgroundColor,
      getComputedStyle(document.querySelector('.syntax-keyword')!).color,
    ]);

  test("the page follows the system's theme, until the user chooses one", async () => {
    const visit = await open('', { colorScheme: 'light' });
    expect(await colors(visit)).toEqual(LIGHT);
    await visit.page.emulateMedia({ colorScheme: 'dark' });
    expect(await colors(visit)).toEqual(DARK);
    await visit.page.getByLabel('Theme').selectOption('Light');
    await visit.page.reload();
    await visit.editor.waitFor();
    expect(await colors(visit)).toEqual(LIGHT);
  });
});

describe('a narrow screen', () => {
  const viewport = { width: 320, height: 600 };

  test.each([320, 900])('%i pixels have room for the changed range', async (width) => {
    const visit = await open(
      { code: 'x = 1\n'.repeat(1000) },
      { viewport: { width, height: 600 } },
    );
    await visit.goTo(1000, 6);
    await visit.type('0');
    const overflow = (label: Element) => label.scrollWidth - label.clientWidth;
    expect(await visit.page.locator('#last-edit .ranges').evaluate(overflow)).toBe(0);
  });

  test('every panel has the full width, and nothing sticks out', async () => {
    const visit = await open('', { viewport });
    await visit.choose('Mistakes and their fixes');
    await eventually(visit.problems).toHaveLength(4);
    const widths = await visit.page
      .locator('.card')
      .evaluateAll((cards) => cards.map((card) => card.clientWidth));
    expect(widths).toEqual([302, 302, 302, 302]);
    expect(await visit.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test('the panels below do not scroll the page away from the editor', async () => {
    const visit = await open({ code: 'x = 1\n'.repeat(200) }, { viewport });
    await visit.goTo(150, 6);
    await visit.type('7');
    await eventually(visit.python).toContain('x = 17');
    await eventually(visit.node).toContain('integer 17');
    expect(await visit.page.evaluate(() => scrollY)).toBe(0);
  });

  test('choosing a node leaves the tree in view', async () => {
    const visit = await open('', { viewport });
    await visit.page.getByRole('tree').focus();
    await visit.page.evaluate(() => scrollTo(0, 600));
    await visit.press('ArrowDown');
    await visit.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
    );
    expect(await visit.page.evaluate(() => scrollY)).toBe(600);
  });
});
