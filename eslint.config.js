import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

/** Each layer, with the folders that it must not import from. */
const LAYERS = {
  bindings: ['tools'],
  'tools/source': ['check', 'lower', 'run', 'server', 'playground', 'setup', 'cli'],
  'tools/check': ['lower', 'run', 'server', 'playground', 'setup', 'cli'],
  'tools/lower': ['run', 'server', 'playground', 'setup', 'cli'],
  'tools/{run,server,playground,setup}': ['cli'],
};

export default defineConfig(
  globalIgnores(['dist', 'build', '**/target', '**/fixtures', '**/generated']),
  js.configs.recommended,
  ts.configs.recommendedTypeChecked,
  {
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'tsconfig.grammar.json'] } },
    rules: {
      eqeqeq: 'error',
      'no-undef': 'off', // The type checker covers JavaScript files too.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    // These rules do not see JSDoc casts, and tests need no annotations.
    files: ['**/*.{js,cjs}', 'test/**'],
    rules: {
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
    },
  },
  { files: ['**/*.{cjs,cts}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  Object.entries(LAYERS).map(([layer, later]) => ({
    files: [`${layer}/**`],
    rules: {
      'no-restricted-imports': /** @type {import('eslint').Linter.RuleEntry} */ ([
        'error',
        {
          patterns: [
            { regex: `^(\\.\\./)+(${later.join('|')})/`, message: 'Imports point one way.' },
          ],
        },
      ]),
    },
  })),
);
