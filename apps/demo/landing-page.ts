import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const BUILT_APP = join(createRequire(import.meta.url).resolve('landing/package.json'), '../dist');

/** Copies the built landing page into the public folder, so that the demo serves it at landing/. */
export const landingPage = (): Plugin => ({
  name: 'landing-page',
  apply: (_, { isPreview }) => !isPreview && !process.env.STORYBOOK,
  configResolved({ publicDir }) {
    cpSync(BUILT_APP, join(publicDir, 'landing'), { recursive: true });
  },
});
