import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

/** The layers of tools/, lowest first. A tool imports only from the layers before its own. */
const LAYERS = [
  ['source'],
  ['syntax'],
  ['render'],
  ['check'],
  ['lower'],
  ['shadow'],
  ['refactor', 'format', 'analyzers'],
  ['run'],
  ['setup', 'server', 'playground'],
  ['cli'],
];
const TOOLS = LAYERS.flat();

/**
 * Imports that `tool` may not make: of a tool that is not below it, or of another's inner files.
 *
 * @param {string} tool
 * @returns {import('eslint').Linter.Config[]}
 */
function layerRules(tool) {
  const level = LAYERS.findIndex((layer) => layer.includes(tool));
  const below = LAYERS.slice(0, level).flat();
  const others = TOOLS.filter((other) => other !== tool && !below.includes(other));
  // How many `../` lead out of the tool depends on how deep the importing file lies.
  return [1, 2, 3].map((depth) => {
    const out = `^(\\.\\.\\x2F){${depth}}`;
    const inner = '(?!index\\.js$)';
    return forbidImports(`tools/${tool}/${'*/'.repeat(depth - 1)}*.ts`, {
      [`${out}(${others.join('|') || tool})\\x2F`]: 'Imports point one way: see LAYERS.',
      [`${out}(${TOOLS.join('|')})\\x2F${inner}`]: 'Use a tool through its index.ts.',
      'bindings\\x2Ftypescript\\x2F(?!(text\\x2F)?index\\.js$)':
        'Use the bindings through an index.ts.',
    });
  });
}

/**
 * Unlike `no-restricted-imports`, this also sees `import()`. A selector cannot hold a slash, so
 * the patterns write it as `\x2F`.
 *
 * @param {string} files
 * @param {Record<string, string>} reasons The reason against each pattern of module names.
 * @returns {import('eslint').Linter.Config}
 */
function forbidImports(files, reasons) {
  const selectors = Object.entries(reasons).map(([pattern, message]) => ({
    selector: `[source.value=/${pattern}/]`,
    message,
  }));
  return { files: [files], rules: { 'no-restricted-syntax': ['error', ...selectors] } };
}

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
  forbidImports('bindings/**', { '\\x2Ftools\\x2F': 'The bindings use no tool.' }),
  TOOLS.flatMap(layerRules),
);
