// Builds every package and app through turbo, with its telemetry off.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { packages } from './packages.mjs';

// Neither tsc nor turbo removes the output of a source file that is gone, and it would end up in a tarball.
for (const { folder } of packages) rmSync(join(folder, 'dist'), { recursive: true, force: true });

const { status } = spawnSync('turbo', ['run', 'build', ...process.argv.slice(2)], {
  stdio: 'inherit',
  shell: process.platform === 'win32',
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
});
process.exit(status ?? 1);
