import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['*.test.ts'],
    globalSetup: ['left-out.ts'],
    // Each file installs and builds a project, so a few are enough for a small machine. Some work while others wait.
    maxWorkers: 3,
    hookTimeout: 600_000,
    testTimeout: 180_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
  },
});
