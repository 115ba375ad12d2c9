import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pythonFolder } from '../../run/index.js';
import { packageRoot, packageVersion } from '../../source/index.js';
import { readTree, type Files } from '../files.js';
import { RECEIPT_NAME } from '../receipt.js';
import { commandPaths } from '../target.js';

export const PACKAGE = 'python_ideas';

/** A string for Python, all in ASCII: it reads a `.pth` file in the locale's encoding. */
function pythonString(text: string): string {
  const escape = (character: string): string =>
    `\\U${character.codePointAt(0)!.toString(16).padStart(8, '0')}`;
  return JSON.stringify(text).replace(/[^ -~]/gu, escape);
}

/**
 * The line that Python runs at every start. No failure of ours may disturb plain Python, and
 * `pyideas run` brings its own copy of the package, which may be of another release.
 */
function startupLine(): string {
  const paths = [commandPaths().node, packageRoot].map(pythonString).join(', ');
  const code = `try: import ${PACKAGE}; ${PACKAGE}.install(${paths})\nexcept Exception: pass`;
  return `import os; "PYIDEAS_RUN" in os.environ or exec(${pythonString(code)}, {})\n`;
}

/** The list by which pip and uv uninstall a distribution. */
function record(files: Files, others: string[]): Buffer {
  const rows = [...files].map(([name, content]) => {
    const hash = createHash('sha256').update(content).digest('base64url');
    return `${name},sha256=${hash},${content.length}\n`;
  });
  return Buffer.from([...rows, ...others.map((name) => `${name},,\n`)].join(''));
}

/** The files of the installed distribution, by their paths in site-packages. */
export function distributionFiles(): Files {
  // Python writes npm's 1.0.0-rc.1 as 1.0.0rc.1, and a hyphen would end the version in this name.
  const version = packageVersion.replace('-', '');
  const info = `${PACKAGE}-${version}.dist-info`;
  const files: Files = new Map();
  for (const [name, content] of readTree(join(pythonFolder(), PACKAGE))) {
    if (name.endsWith('.py')) files.set(`${PACKAGE}/${name}`, content);
  }
  const texts = {
    [`${PACKAGE}.pth`]: startupLine(),
    [`${info}/METADATA`]: `Metadata-Version: 2.1
Name: python-ideas
Version: ${version}
Summary: Imports and runs .pyideas files. Installed by \`pyideas setup python\`.
License: MIT
Requires-Python: >=3.9
`,
    [`${info}/INSTALLER`]: 'pyideas\n',
    // Without this, `pip freeze` would give a line that installs whatever has our name on PyPI.
    [`${info}/direct_url.json`]: JSON.stringify({
      url: pathToFileURL(pythonFolder()).href,
      dir_info: {},
    }),
    [`${info}/REQUESTED`]: '',
    [`${info}/entry_points.txt`]: `[pytest11]\n${PACKAGE}.pytest = ${PACKAGE}.pytest\n`,
  };
  for (const [name, text] of Object.entries(texts)) files.set(name, Buffer.from(text));
  return files.set(`${info}/RECORD`, record(files, [`${info}/RECORD`, RECEIPT_NAME]));
}
