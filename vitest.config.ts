import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Many tests start compilers, editors and interpreters, and CI machines are small.
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
