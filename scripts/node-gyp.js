import { spawnSync } from 'node:child_process';

/**
 * Builds the addon of the binding.gyp in `cwd`. Failure is only a warning: everything also runs on wasm.
 * @param {string} [cwd]
 * @returns {boolean} whether the addon was built
 */
export function compileAddon(cwd) {
  // npm names its own copy of node-gyp; other package managers put one on the PATH.
  const script = process.env.npm_config_node_gyp;
  const args = ['rebuild', '--jobs', 'max', '--loglevel', 'error'];
  const result = script
    ? spawnSync(process.execPath, [script, ...args], { cwd, encoding: 'utf8' })
    : spawnSync(`node-gyp ${args.join(' ')}`, { cwd, encoding: 'utf8', shell: true });
  if (result.status === 0) return true;
  console.error(result.stderr ?? result.error);
  console.error('tree-sitter-python-ideas: could not build the native addon; wasm will be used.');
  return false;
}
