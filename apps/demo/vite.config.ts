import { babel } from '@rollup/plugin-babel';
import unmarshal from '@unmarshal/babel-plugin';
import { defineConfig } from 'vite';
import { chartSite } from './chart-site.ts';
import { landingPage } from './landing-page.ts';
import { settingsStore } from './settings-store.ts';

export default defineConfig({
  appType: 'mpa',
  base: './',
  plugins: [
    chartSite(),
    landingPage(),
    settingsStore(),
    {
      ...babel({
        include: 'src/**',
        extensions: ['.ts', '.tsx'],
        babelHelpers: 'bundled',
        parserOpts: { plugins: ['typescript', 'jsx'] },
        // No stripDocs: the playground's panel shows the descriptions.
        plugins: [unmarshal],
      }),
      enforce: 'pre',
      apply: 'build',
    },
  ],
  build: {
    rolldownOptions: {
      input: ['index.html', 'playground.html'],
      onwarn(warning, warn) {
        // 'use client' has no meaning in a site without server components.
        if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
      },
    },
  },
});
