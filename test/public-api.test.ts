// After a deliberate change: npx vitest run --project packaging --update
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packages } from '../scripts/packages.mjs';
import { publicDeclarations } from './declarations.ts';

const entries = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([path, target]) => target.types && path !== './internal')
    .map(([path, target]) => [name + path.slice(1), join(folder, target.default), join(folder, target.types)]),
);

test.each(entries)('%s exports what its snapshot says', async (name, code, types) => {
  const values = Object.keys(await import(pathToFileURL(code).href)).sort();
  await expect(`At run time: ${values.join(', ')}\n\n${publicDeclarations(types)}`).toMatchFileSnapshot(
    `public-api/${name.replace('/', '.')}.txt`,
  );
});
