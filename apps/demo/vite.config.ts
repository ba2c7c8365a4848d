import { defineConfig } from 'vite';

export default defineConfig({
  appType: 'mpa',
  base: './',
  build: { rolldownOptions: { input: ['index.html'] } },
});
