import { execFileSync } from 'node:child_process';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const COMMAND = join(createRequire(import.meta.url).resolve('@unmarshal/cli/package.json'), '../bin/unmarshal.js');

/** Makes the chart's own site, and has Vite serve and copy it. Its front page becomes share.html, beside the demo's. */
export const chartSite = (): Plugin => ({
  name: 'chart-site',
  // Storybook and the `unmarshal` command load this config too, and need no site.
  apply: (_, { isPreview }) => !isPreview && !process.env.STORYBOOK && !process.env.UNMARSHAL_VITE_CONFIG,
  config() {
    const publicDir = join(import.meta.dirname, 'node_modules/.chart-site');
    const module = join(import.meta.dirname, 'src/chart/site.ts');
    rmSync(publicDir, { recursive: true, force: true });
    execFileSync(process.execPath, [COMMAND, 'site', module, '--tag', 'demo-chart', '--out', publicDir]);
    renameSync(join(publicDir, 'index.html'), join(publicDir, 'share.html'));
    const embed = join(publicDir, 'embed.html');
    writeFileSync(embed, readFileSync(embed, 'utf8').replace('data-editor="index.html"', 'data-editor="share.html"'));
    return { publicDir };
  },
});
