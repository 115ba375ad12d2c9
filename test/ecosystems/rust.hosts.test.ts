import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test, vi } from 'vitest';
import { packageVersion } from '../../tools/source/index.js';
import { repository, succeed } from '../package/support.js';
import { folderWith } from '../support/command.js';
import {
  consumer,
  CONSUMER_ARGUMENTS,
  expectRebuildOnHeaderChange,
  expectReport,
  withoutNode,
} from './support.js';

vi.setConfig({ testTimeout: 15 * 60_000 });

const CRATE = `tree-sitter-python-ideas-${packageVersion}`;

const manifest = (source: string) => `
  [package]
  name = "consumer"
  edition = "2021"

  [[bin]]
  name = "consumer"
  path = "main.rs"

  [dependencies]
  tree-sitter = "=0.27.0"
  tree-sitter-python = "=0.25.0"
  tree-sitter-python-ideas = { ${source} }`;

// One test, so that its builds share their compiled dependencies.
test('the crate works in its clone, from a git URL and packaged, and follows its headers', async () => {
  const root = repository();
  const target = folderWith();
  const env = { ...withoutNode(), CARGO_TARGET_DIR: target, CARGO_PROFILE_DEV_DEBUG: 'false' };
  const options = { cwd: consumer('rust'), env };
  const expectToWork = async (source: string) => {
    writeFileSync(join(options.cwd, 'Cargo.toml'), manifest(source));
    await expectReport(succeed('cargo', ['run', '--', ...CONSUMER_ARGUMENTS], options));
  };

  succeed('cargo', ['test', '--locked', '--doc'], { cwd: root, env });
  await expectToWork(`git = "file://${root}"`);

  succeed('cargo', ['package', '--locked', '--no-verify'], { cwd: root, env });
  const unpacked = folderWith();
  succeed('tar', ['-xzf', join(target, 'package', `${CRATE}.crate`), '-C', unpacked]);
  await expectToWork(`path = "${join(unpacked, CRATE)}"`);
  expectRebuildOnHeaderChange(join(unpacked, CRATE), 'cargo', ['build'], options);
});
