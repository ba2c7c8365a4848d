import { defineConfig } from 'vite';

export default defineConfig({
  appType: 'mpa',
  base: './',
  build: {
    rolldownOptions: {
      input: ['index.html', 'playground.html', 'embed.html'],
      onwarn(warning, warn) {
        // 'use client' has no meaning in a site without server components.
        if (warning.code !== 'MODULE_LEVEL_DIRECTIVE') warn(warning);
      },
    },
  },
});
