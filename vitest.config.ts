import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'packages', include: ['packages/*/src/**/*.test.{ts,tsx}'], testTimeout: 30_000 } },
      'apps/*/vitest.config.ts',
    ],
  },
});
