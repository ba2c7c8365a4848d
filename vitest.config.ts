import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        oxc: { jsx: { runtime: 'automatic' } },
        test: {
          name: 'packages',
          include: ['packages/*/src/**/*.test.{ts,tsx}'],
          testTimeout: 30_000,
          // Lets Testing Library find `beforeAll`, and so tell React that `act` is in use.
          globals: true,
        },
      },
      { test: { name: 'packaging', include: ['test/*.test.ts', 'bench/*.test.js'], testTimeout: 60_000 } },
      'apps/*/vitest.config.ts',
    ],
  },
});
