import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { name: 'server', testTimeout: 30_000 } });
