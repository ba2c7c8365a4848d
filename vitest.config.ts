import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { limits } from './test/patience.ts';

const resolve = { alias: { 'next/navigation.js': join(import.meta.dirname, 'test/next-navigation.ts') } };

export default defineConfig({
  test: {
    // Vitest would leave a core free, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        resolve,
        oxc: { jsx: { runtime: 'automatic' } },
        test: {
          name: 'packages',
          include: ['packages/*/src/**/*.test.{ts,tsx}'],
          ...limits,
          // Lets Testing Library find `beforeAll`, and so tell React that `act` is in use.
          globals: true,
          // No test here uses TLS, and with this set, each Node that one starts would first read every certificate.
          env: { NODE_EXTRA_CA_CERTS: '' },
          // Node loads these builds faster than Vite, which would transform and wrap each of their modules.
          server: { deps: { external: [/packages\/(core|node|markdown)\/dist/] } },
        },
      },
      {
        // React and the hooks skip work in production that can hide a fault in development.
        oxc: { jsx: { runtime: 'automatic', development: false } },
        test: {
          name: 'production',
          include: ['packages/react/src/{concurrent,tearing}.test.tsx'],
          ...limits,
          env: { NODE_ENV: 'production' },
          setupFiles: ['packages/react/test/production-act.ts'],
          server: { deps: { external: [/packages\/core\/dist/] } },
        },
      },
      { resolve, test: { name: 'packaging', include: ['test/*.test.ts', 'bench/*.test.js'], ...limits } },
      'apps/*/vitest.config.ts',
    ],
  },
});
