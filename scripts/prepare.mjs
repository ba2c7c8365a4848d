// npm installs only the root package from git, and runs this first to build it.
import { execSync } from 'node:child_process';
import { basename } from 'node:path';

// pnpm runs `prepare` after each install of the workspace, which needs no dist/.
// biome-ignore lint/suspicious/noUndeclaredEnvVars: no turbo task runs this file
if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  for (const command of [
    'npm run -s setup -- --ignore-scripts --config.confirm-modules-purge=false',
    'npm run -s build -- "--filter=./packages/*"',
    'node scripts/gather.mjs',
  ]) {
    // `npm pack` keeps its standard output for the tarball's name.
    execSync(command, { stdio: ['ignore', process.stderr, process.stderr] });
  }
}
