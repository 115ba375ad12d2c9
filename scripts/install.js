// The package's install script: it compiles the addon, unless the package holds one that loads here.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { compileAddon } from './node-gyp.js';

// In a checkout, `prepare` follows and builds everything.
const isCheckout = existsSync(new URL('build.ts', import.meta.url));

// An addon that was built for another C library can crash as it loads, so a child process tries it.
const addonLoads = () => spawnSync(process.execPath, ['bindings/node/addon.cjs']).status === 0;

if (!isCheckout && !addonLoads()) compileAddon();
