import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeFragment, encodeFragment } from '../../tools/playground/page/link.js';

const packed = (data: string | Buffer) => deflateSync(data).toString('base64url');

test('a link of version 1 opens, whatever the release', async () => {
  expect(
    await decodeFragment(
      '#v=1&pep463=1&query=eJzTKC4pysxL11RwKEmtKAEAJR0FDg&code=eJyrULBV0EiJVjq8UilWIbUiObWgRME7tdK1qCi_yEpB6cP8Cb1KmlwA_YwNYw',
    ),
  ).toEqual({
    code: 'x = (d["é"] except KeyError: "🐍")\n',
    query: '(string) @text',
    pep463: true,
  });
});

test('the link in the docs holds what they say', async () => {
  const [fragment] = /#v=1&code=[\w-]+/.exec(readFileSync('docs/cli.md', 'utf8'))!;
  expect((await decodeFragment(fragment))?.code).toBe('print(f"{1 + 1!d}")\n');
});

test('any contents come back, from a fragment that needs no escaping', async () => {
  const text = fc.string({ unit: 'binary' });
  const contents = fc.record({ code: text, query: text, pep463: fc.boolean() });
  const law = fc.asyncProperty(contents, async (shared) => {
    const fragment = await encodeFragment(shared);
    expect(fragment).toMatch(/^#v=1[\w&=-]+$/);
    expect(await decodeFragment(fragment)).toEqual(shared);
  });
  await fc.assert(law, { seed: 1 });
});

test('a character that lies across two chunks of the stream comes back', async () => {
  const code = `x${'🐍'.repeat(100_000)}`;
  expect((await decodeFragment(`#v=1&code=${packed(code)}`))?.code === code).toBe(true);
});

test('fields that this release does not know are ignored', async () => {
  expect(await decodeFragment(`#tab=tree&code=${packed('x')}&v=1`)).toMatchObject({ code: 'x' });
});

test.each(['', '#', '#section'])('%j is no link to code', async (fragment) => {
  expect(await decodeFragment(fragment)).toBeUndefined();
});

test('a link that is cut short anywhere is called damaged', async () => {
  const fragment = await encodeFragment({ code: 'a except E: b', query: '(_) @a', pep463: true });
  for (let length = '#v'.length; length < fragment.length; length++) {
    await expect(decodeFragment(fragment.slice(0, length))).rejects.toThrow('damaged');
  }
});

test.each([
  ['a later version', '#v=2&text=x', 'later release'],
  ['no version', `#code=${packed('x')}`, 'damaged'],
  ['no base64', '#v=1&code=%%%', 'damaged'],
  ['no UTF-8', `#v=1&code=${packed(Buffer.from([0xff]))}`, 'damaged'],
  ['too much text', `#v=1&code=${packed(' '.repeat(5 * 2 ** 20))}`, 'more than 4 MiB'],
])('a link with %s is refused', async (_, fragment, message) => {
  await expect(decodeFragment(fragment)).rejects.toThrow(message);
});

test('no link is made that could not be opened', async () => {
  const code = ' '.repeat(5 * 2 ** 20);
  await expect(encodeFragment({ code, query: '', pep463: false })).rejects.toThrow('too large');
});
