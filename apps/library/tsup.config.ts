import { defineConfig } from 'tsup';

export default defineConfig([
  // Each file stays a module, so it keeps its 'use client' and its CSS, and drops out of a bundle that does not use it.
  {
    entry: ['src/**/*.{ts,tsx,css}', '!src/**/*.{stories,test}.*'],
    outDir: 'dist/bundler',
    format: 'esm',
    bundle: false,
    clean: true,
  },
  // Node, Jest and Vitest cannot load CSS, so this build has none, not even a dependency's.
  {
    entry: ['src/index.ts'],
    outDir: 'dist/node',
    format: ['esm', 'cjs'],
    dts: true,
    noExternal: [/\.css$/],
    loader: { '.css': 'empty' },
    banner: { js: "'use client';" },
    clean: true,
  },
]);
