import { defineConfig } from 'vitest/config';
import { limits } from '../../test/patience.ts';

export default defineConfig({
  // `globals` lets Testing Library unmount after each test.
  test: { name: 'library', environment: 'jsdom', globals: true, ...limits },
});
