// The package's install script.
import { existsSync } from 'node:fs';
import { compileAddon } from './node-gyp.js';

// In a checkout, `prepare` follows and builds everything.
if (!existsSync(new URL('build.ts', import.meta.url))) compileAddon();
