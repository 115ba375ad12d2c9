import { expect, test } from 'vitest';
import { eventually, fragmentOf, usePlayground } from './visit.js';

const open = usePlayground();

test('a copied link opens the same code, query and mode in another browser', async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const sender = await open({ code: '', query: '(call) @call' }, { permissions });
  await sender.page.getByLabel('PEP 463 only').check();
  await sender.editor.focus();
  await sender.type('é = f("🐍") except E: 0');
  await sender.page.getByRole('button', { name: 'Copy link' }).click();
  await eventually(() => sender.text('#notice-text')).toBe('Copied a link to this code.');
  const link = await sender.page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(sender.page.url());

  const receiver = await open(new URL(link).hash);
  expect(await receiver.code()).toBe('é = f("🐍") except E: 0');
  expect(await receiver.page.inputValue('#query-source')).toBe('(call) @call');
  await eventually(receiver.problems).toEqual(['pep463-parentheses']);
});

test('the address keeps up with the code, so a reload loses nothing', async () => {
  const visit = await open({ code: '' });
  await visit.editor.focus();
  await visit.type('kept = 1');
  await eventually(visit.codeInAddress).toBe('kept = 1');
  await visit.page.reload();
  await eventually(visit.code).toBe('kept = 1');
});

test('a link followed in an open page is loaded, and Back returns', async () => {
  const visit = await open({ code: 'first' });
  await visit.page.goto(new URL(await fragmentOf({ code: 'second' }), visit.page.url()).href);
  await eventually(visit.code).toBe('second');
  await visit.page.goBack();
  await eventually(visit.code).toBe('first');
});

test('code with any line ending opens as lines', async () => {
  const visit = await open({ code: 'a = 1\r\nb = 2\rc = 3' });
  await visit.goTo(3, 5);
  await eventually(visit.node).toBe('right: integer 3 3:5–3:6');
});

test('markup in a link stays text in every panel', async () => {
  const markup = '<img src=x><b id=injected>';
  const code = `x = "${markup}" except E: 0  # \u202e\x1b\n`;
  const visit = await open({ code, query: `(string_content) @text ; </textarea>${markup}` });
  await eventually(visit.python).toContain(markup);
  await visit.page.getByRole('tab', { name: 'Query' }).click();
  await eventually(() => visit.texts('#capture-list .excerpt')).toEqual([markup]);
  expect(await visit.texts('#tree .excerpt')).toContain(markup);
  expect(await visit.code()).toContain(markup);
  expect(await visit.page.locator('main').textContent()).not.toContain('\u202e');

  await visit.goTo(2, 1);
  await visit.page.keyboard.insertText(`f"{x!${markup}}"\nimport "${markup}"`);
  await eventually(visit.problems).toHaveLength(2);
  expect(await visit.page.locator('img[src=x], #injected').count()).toBe(0);
});

test.each([
  ['#v=1&code=eJwr', 'damaged'],
  ['#v=2&code=', 'later release'],
])(
  'the link %s gets a notice and the first example, and stays in the address',
  async (hash, why) => {
    const visit = await open(hash);
    expect(await visit.text('#notice-text')).toContain(why);
    await eventually(visit.python).toContain('greeting');
    expect(new URL(visit.page.url()).hash).toBe(hash);
    await visit.press('Escape');
    expect(await visit.page.isVisible('#notice')).toBe(false);
  },
);
