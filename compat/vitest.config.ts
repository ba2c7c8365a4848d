import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    // Each file installs and builds a project, which is enough work for a small machine.
    fileParallelism: false,
    hookTimeout: 600_000,
    testTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
});
