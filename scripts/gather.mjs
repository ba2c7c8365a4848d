// Copies the built packages into dist/, where `@unmarshal/core` goes by the name `unmarshal-kit/core`.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, root } from './packages.mjs';

const dist = join(root, 'dist');
rmSync(dist, { recursive: true, force: true });
for (const { name, folder, manifest } of packages) {
  for (const part of manifest.files) cpSync(join(folder, part), join(dist, name, part), { recursive: true });
}

// Not only in imports: the Babel plugin looks for core by name, and the command's messages give it.
for (const file of readdirSync(dist, { recursive: true }).filter((file) => /\.(js|d\.ts)$/.test(file))) {
  const code = readFileSync(join(dist, file), 'utf8')
    .replace(/@unmarshal\/[\w-]+\/package\.json/g, 'unmarshal-kit/package.json')
    .replaceAll('@unmarshal/', 'unmarshal-kit/');
  writeFileSync(join(dist, file), code);
}
