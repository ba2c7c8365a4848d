// The child process of `buildInChild`. It builds the site once, and sends the result to its parent.
import { textOf } from '@unmarshal/core/internal';
import { type BuiltSite, buildSite, type SiteOptions } from './build.js';

export type BuildMessage = { site: BuiltSite } | { error: string };

function finish(message: BuildMessage): void {
  process.send?.(message, () => process.exit());
}

const fail = (error: unknown): void => finish({ error: textOf(error) });

process.on('uncaughtException', fail);
process.on('disconnect', () => process.exit());
process.on('message', (options: SiteOptions) => buildSite(options).then((site) => finish({ site }), fail));
