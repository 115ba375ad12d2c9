import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);
const manifest = require.resolve('tree-sitter-python-ideas/package.json');

/** The folder that holds package.json, whether this code runs from its source or from dist/. */
export const packageRoot = dirname(manifest);

export const packageVersion = (require(manifest) as { version: string }).version;
