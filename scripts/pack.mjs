// Writes one tarball for each package to release/.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';

const release = resolve('release');
rmSync(release, { recursive: true, force: true });
for (const name of readdirSync('packages')) {
  execFileSync('pnpm', ['pack', '--pack-destination', release], {
    cwd: resolve('packages', name),
    shell: process.platform === 'win32',
  });
}
for (const file of readdirSync(release)) console.log(`release/${file}`);
