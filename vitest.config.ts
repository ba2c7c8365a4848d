import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const resolve = { alias: { 'next/navigation.js': join(import.meta.dirname, 'test/next-navigation.ts') } };

export default defineConfig({
  test: {
    projects: [
      {
        resolve,
        oxc: { jsx: { runtime: 'automatic' } },
        test: {
          name: 'packages',
          include: ['packages/*/src/**/*.test.{ts,tsx}'],
          testTimeout: 30_000,
          // Lets Testing Library find `beforeAll`, and so tell React that `act` is in use.
          globals: true,
        },
      },
      { resolve, test: { name: 'packaging', include: ['test/*.test.ts', 'bench/*.test.js'], testTimeout: 60_000 } },
      'apps/*/vitest.config.ts',
    ],
  },
});
