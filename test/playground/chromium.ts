import { existsSync } from 'node:fs';
import { chromium, type Browser } from 'playwright-core';
import { programsOnPath } from '../../scripts/programs.js';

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

function chromiumProgram(): string {
  const found =
    process.env.PYIDEAS_CHROMIUM ||
    (NAMES.flatMap(programsOnPath)[0] ?? MAC_APPLICATIONS.find(existsSync));
  if (found) return found;
  throw new Error(
    'Found no Chromium. Install it (on Debian: chromium), or set PYIDEAS_CHROMIUM to the path of ' +
      'Chromium or Chrome.',
  );
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({ executablePath: chromiumProgram(), args: FLAGS });
}
