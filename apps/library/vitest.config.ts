import { defineConfig } from 'vitest/config';

export default defineConfig({
  // `globals` lets Testing Library unmount after each test.
  test: { name: 'library', environment: 'jsdom', globals: true, testTimeout: 60_000 },
});
