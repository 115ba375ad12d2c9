export const isNode = typeof process === 'object' && typeof process.versions?.node === 'string';

/** Node's `require`, resolving from this package. Bundlers for the browser do not see the import. */
export async function nodeRequire(): Promise<NodeJS.Require> {
  const specifier = 'node:module';
  const { createRequire } = (await import(
    /* webpackIgnore: true */ /* @vite-ignore */ specifier
  )) as typeof import('node:module');
  return createRequire(import.meta.url);
}
