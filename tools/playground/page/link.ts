// Links are stored, and later releases must open them. docs/cli.md specifies the format.

/** What a link carries. */
export interface Shared {
  code: string;
  query: string;
  pep463: boolean;
}

const VERSION = '1';

/** A short link can unpack to a thousand times its size. */
const MAX_TEXT_BYTES = 4 * 2 ** 20;
/** Browsers refuse addresses that are much longer. */
const MAX_FRAGMENT_LENGTH = 1_000_000;

/** A link cannot be made or opened. The message is for the user. */
export class LinkError extends Error {}

const tooLargeToShare = (): LinkError => new LinkError('This code is too large for a link.');

async function pack(text: string): Promise<string> {
  const bytes = new Blob([text]);
  if (bytes.size > MAX_TEXT_BYTES) throw tooLargeToShare();
  const packed = new Response(bytes.stream().pipeThrough(new CompressionStream('deflate')));
  let binary = '';
  for (const byte of new Uint8Array(await packed.arrayBuffer())) {
    binary += String.fromCharCode(byte);
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(packed: string): Promise<string> {
  const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
  const reader = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MAX_TEXT_BYTES) {
      await reader.cancel();
      throw new LinkError(`This link holds more than ${MAX_TEXT_BYTES / 2 ** 20} MiB of text.`);
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The part of a link from its `#` on. */
export async function encodeFragment({ code, query, pep463 }: Shared): Promise<string> {
  const fields = new URLSearchParams({ v: VERSION });
  if (pep463) fields.set('pep463', '1');
  if (query !== '') fields.set('query', await pack(query));
  // The code comes last, so that its checksum gives away a link that was cut short anywhere.
  fields.set('code', await pack(code));
  const fragment = `#${fields.toString()}`;
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw tooLargeToShare();
  return fragment;
}

/** What a fragment carries, or nothing if it is not a playground's. */
export async function decodeFragment(fragment: string): Promise<Shared | undefined> {
  const fields = new URLSearchParams(fragment.replace(/^#/, ''));
  if (!fields.has('v') && !fields.has('code')) return undefined;
  const version = fields.get('v') ?? '';
  if (/^\d+$/.test(version) && Number(version) > Number(VERSION)) {
    throw new LinkError('This link was made by a later release of the playground.');
  }
  const damaged = new LinkError('This link is damaged. Perhaps only a part of it was copied.');
  const [code, query] = [fields.get('code'), fields.get('query')];
  if (version !== VERSION || !code) throw damaged;
  try {
    return {
      code: await unpack(code),
      query: query ? await unpack(query) : '',
      pep463: fields.get('pep463') === '1',
    };
  } catch (error) {
    throw error instanceof LinkError ? error : damaged;
  }
}
