import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { cachePath } from '../../scripts/cache.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_APPLICATIONS = ['Chromium', 'Google Chrome'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);

/** Without these, Chromium calls its maker's servers. Playwright gives it a new, empty profile. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

function onPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

function findChromium(): string | undefined {
  return NAMES.map(onPath).find(Boolean) ?? MAC_APPLICATIONS.find(existsSync);
}

function installDebianPackage(): void {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) return;
  console.error('Installing Chromium with apt-get, once.');
  mkdirSync(cachePath(), { recursive: true });
  const install =
    'apt-get -o DPkg::Lock::Timeout=300 install -qq -y --no-install-recommends chromium';
  const script = `command -v chromium || { apt-get update -qq; ${install}; }`;
  // Test files run side by side, so they take turns.
  spawnSync('flock', [cachePath('chromium.lock'), 'sh', '-c', script], {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** The path of a real Chromium: `PYIDEAS_CHROMIUM`, one that is installed, or else Debian's. */
export function chromiumProgram(): string {
  if (process.env.PYIDEAS_CHROMIUM) return process.env.PYIDEAS_CHROMIUM;
  if (!findChromium()) installDebianPackage();
  const found = findChromium();
  if (found) return found;
  throw new Error(
    'Found no Chromium and could not install one. Install it (on Debian: sudo apt-get install ' +
      'chromium), or set PYIDEAS_CHROMIUM to the path of Chromium or Chrome.',
  );
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: chromiumProgram(), args: FLAGS });
}
