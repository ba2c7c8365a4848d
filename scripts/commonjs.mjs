// Adds dist/cjs/ to the package in the current folder, for the loaders that cannot require an ES module, such as Jest.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

const built = readdirSync('dist', { recursive: true }).filter((file) => !/^cjs\b/.test(file));

/** Each module stays a file of its own, with its `'use client'`. Only query-string, which has no CommonJS build, is taken in. */
const keepImports = {
  name: 'keep-imports',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind, path, importer }) =>
      kind === 'entry-point' || path === 'query-string' || !importer.startsWith(join(process.cwd(), 'dist'))
        ? undefined
        : { external: true },
    ),
};

const { metafile } = await build({
  entryPoints: built.filter((file) => file.endsWith('.js')).map((file) => join('dist', file)),
  outbase: 'dist',
  outdir: 'dist/cjs',
  format: 'cjs',
  platform: 'node',
  bundle: true,
  // A bundler of the user's decides what is dead, once it knows NODE_ENV.
  treeShaking: false,
  sourcemap: true,
  metafile: true,
  plugins: [keepImports],
});

for (const file of built.filter((file) => file.endsWith('.d.ts'))) cpSync(join('dist', file), join('dist/cjs', file));
writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));

const takenIn = new Set(
  Object.keys(metafile.inputs).flatMap((file) => (file.startsWith('dist/') ? [] : dirname(file))),
);
const licences = [...takenIn].map((folder) => {
  const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  return `${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
});
if (licences.length > 0) writeFileSync('dist/cjs/LICENSES.txt', licences.join('\n\n'));
