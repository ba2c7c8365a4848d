// Prints the bytes of the demo's schemas in a minified Vite build, with and without the plugin.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { transformSync } from '@babel/core';
import unmarshal from '@unmarshal/babel-plugin';
import { build } from 'vite';

const compile = (options) => ({
  name: 'babel',
  enforce: 'pre',
  transform: (code, id) =>
    /\.tsx?$/.test(id)
      ? transformSync(code, { parserOpts: { plugins: ['typescript', 'jsx'] }, plugins: [[unmarshal, options]] }).code
      : null,
});
const setUps = { 'no plugin': [], plugin: [compile({})], stripDocs: [compile({ stripDocs: true })] };

const rows = [];
for (const schema of ['chart/schema/index.ts', 'card/schema.tsx']) {
  for (const [setUp, plugins] of Object.entries(setUps)) {
    const input = join(import.meta.dirname, '../../apps/demo/src', schema);
    const { output } = await build({
      configFile: false,
      logLevel: 'warn',
      plugins,
      build: { write: false, rolldownOptions: { input, external: ['valibot'], preserveEntrySignatures: 'strict' } },
    });
    rows.push({ schema, setUp, minified: Buffer.byteLength(output[0].code), gzipped: gzipSync(output[0].code).length });
  }
}
console.table(rows);
