// Writes one tarball for each package to release/.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packages, root } from './packages.mjs';

const release = join(root, 'release');
rmSync(release, { recursive: true, force: true });
for (const { folder } of packages) {
  execFileSync('pnpm', ['pack', '--pack-destination', release], { cwd: folder, shell: process.platform === 'win32' });
}
for (const file of readdirSync(release)) console.log(`release/${file}`);
