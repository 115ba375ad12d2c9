// Checks the Lua files with StyLua and luacheck. With --write, it formats them first.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import * as stylua from '@johnnymorganz/stylua';

function format(code: string): string {
  const config = stylua.Config.new();
  config.column_width = 100;
  config.indent_type = stylua.IndentType.Spaces;
  config.indent_width = 2;
  config.quote_style = stylua.QuoteStyle.AutoPreferSingle;
  return stylua.formatCode(code, config, undefined, stylua.OutputVerification.Full);
}

const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.lua'];
const files = execFileSync('git', listing, { encoding: 'utf8' }).split('\0').filter(Boolean);

for (const file of files) {
  const code = readFileSync(file, 'utf8');
  const formatted = format(code);
  if (formatted === code) continue;
  if (process.argv.includes('--write')) {
    writeFileSync(file, formatted);
  } else {
    console.error(`${file}: not formatted; run \`npm run lint:lua -- --write\``);
    process.exitCode = 1;
  }
}

const luacheck = spawnSync('luacheck', ['--quiet', ...files], { stdio: 'inherit' });
if (luacheck.error) console.error('luacheck is not installed (on Debian: lua-check)');
if (luacheck.status !== 0) process.exitCode = 1;
