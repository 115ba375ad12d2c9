import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { nodeTypesModule } from './build/node-types.js';

const source = existsSync('src/node-types.json') ? 'src' : 'node_modules/tree-sitter-python/src';
mkdirSync('bindings/typescript/generated', { recursive: true });
writeFileSync(
  'bindings/typescript/generated/node-types.ts',
  nodeTypesModule(readFileSync(`${source}/node-types.json`, 'utf8')),
);
