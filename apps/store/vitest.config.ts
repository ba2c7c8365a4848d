import { defineConfig } from 'vitest/config';
import { limits } from '../../test/patience.ts';

export default defineConfig({ test: { name: 'store', ...limits } });
