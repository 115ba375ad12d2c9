import { defineConfig } from 'vitest/config';

/** Tests that need more than Node, a C compiler and `python3`: editors, a browser, other Pythons. */
const HOST_TESTS = 'test/**/*.hosts.test.ts';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    // Many tests start compilers, editors and interpreters, and CI machines are small.
    testTimeout: 120_000,
    hookTimeout: 900_000,
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: ['test/**/*.test.ts'], exclude: [HOST_TESTS] },
      },
      { extends: true, test: { name: 'hosts', include: [HOST_TESTS] } },
    ],
  },
});
