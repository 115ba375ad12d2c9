import { expect, test } from 'vitest';
import { compilerArguments } from '../../tools/setup/compiler.js';
import { helixTarget } from '../../tools/setup/helix.js';
import { helixConfig, neovimSite } from '../../tools/setup/locations.js';

const HOMES = { HOME: '/home/a', USERPROFILE: 'C:\\a' };

test.each([
  ['linux', {}, '/home/a/.local/share/nvim/site'],
  ['darwin', {}, '/home/a/.local/share/nvim/site'],
  ['linux', { XDG_DATA_HOME: '/data/', NVIM_APPNAME: 'try/lazy' }, '/data/try/lazy/site'],
  ['linux', { XDG_DATA_HOME: '', NVIM_APPNAME: '' }, '/home/a/.local/share/nvim/site'],
  ['win32', {}, 'C:\\a\\AppData\\Local\\nvim-data\\site'],
  ['win32', { LOCALAPPDATA: 'D:\\l', NVIM_APPNAME: 'lazy' }, 'D:\\l\\lazy-data\\site'],
  ['win32', { LOCALAPPDATA: 'D:\\l', XDG_DATA_HOME: 'E:\\x' }, 'E:\\x\\nvim-data\\site'],
] as const)('Neovim on %s with %o looks in %s', (platform, env, expected) => {
  expect(neovimSite({ platform, env: { ...HOMES, ...env } })).toBe(expected);
});

test.each(['/etc', '..', 'a/../..', '.'])('NVIM_APPNAME=%s is refused, as by Neovim', (name) => {
  expect(() => neovimSite({ platform: 'linux', env: { NVIM_APPNAME: name } })).toThrow(name);
});

test.each([
  ['linux', {}, '/home/a/.config/helix'],
  ['darwin', {}, '/home/a/.config/helix'],
  ['darwin', { XDG_CONFIG_HOME: '/config' }, '/config/helix'],
  ['linux', { XDG_CONFIG_HOME: 'relative' }, '/home/a/.config/helix'],
  ['win32', { XDG_CONFIG_HOME: 'E:\\x' }, 'C:\\a\\AppData\\Roaming\\helix'],
  ['win32', { APPDATA: 'D:\\r' }, 'D:\\r\\helix'],
] as const)('Helix on %s with %o looks in %s', (platform, env, expected) => {
  expect(helixConfig({ platform, env: { ...HOMES, ...env } })).toBe(expected);
});

test.each([
  ['linux', ['grammars/python-ideas.so']],
  ['darwin', ['grammars/python-ideas.so', 'grammars/python-ideas.dylib']],
  ['win32', ['grammars/python-ideas.dll']],
] as const)('Helix on %s gets the parser as %j', (platform, expected) => {
  expect(helixTarget({ platform, env: HOMES }, false).parserPaths).toEqual(expected);
});

test('each family of compilers gets its own options', () => {
  expect(compilerArguments('C:\\VS\\CL.EXE', 'win32', 'p.dll')).toEqual(
    expect.arrayContaining(['-LD', '-Fep.dll']),
  );
  expect(compilerArguments('clang', 'win32', 'p.dll')).not.toContain('-fPIC');
  expect(compilerArguments('cc', 'darwin', 'p.so')).toEqual(
    expect.arrayContaining(['-shared', '-fPIC']),
  );
});
