// Serves the built site on the loopback address. Vite watches the project, reloads open pages and shows errors in them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { isDeepStrictEqual } from 'node:util';
import { createServer as createViteServer, type ErrorPayload } from 'vite';
import { errorLine } from '../error-line.js';
import type { BuiltSite, SiteOptions } from './build.js';
import { buildInChild } from './build-in-child.js';
import { respond } from './respond.js';

const HOST = '127.0.0.1';
/** Snippets keep working from one run to the next while this port is free. */
const PORT = 4880;
/** The longest URL that Chromium opens. Node's own limit is 16 kB. */
const MAX_URL_SIZE = 2 ** 21;
/** Vite writes such a file for a moment while it loads a config. */
const TEMPORARY_CONFIG = /\.timestamp-[\w-]+\.mjs$/;

/** Returns a function that runs `task`. Calls during a run lead to one more run after it. */
function serialize(task: () => Promise<void>): () => Promise<void> {
  let isRunning = false;
  let isRequested = false;
  return async () => {
    isRequested = true;
    if (isRunning) return;
    isRunning = true;
    while (isRequested) {
      isRequested = false;
      await task();
    }
    isRunning = false;
  };
}

/** Resolves once the first build is served. If a later build fails, the last good site stays. */
export async function serveSite(options: SiteOptions): Promise<{ site: BuiltSite; url: string }> {
  let site = await buildInChild(options);
  let failure: ErrorPayload | undefined;

  const server = createServer({ maxHeaderSize: MAX_URL_SIZE });
  const { watcher, ws, middlewares } = await createViteServer({
    configFile: false,
    envDir: false,
    publicDir: false,
    root: site.root,
    appType: 'custom',
    logLevel: 'silent',
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: { server }, watch: { ignored: [TEMPORARY_CONFIG] } },
  });
  server.on('request', (request, response) => respond(request, response, site.files, middlewares));
  ws.on('vite:client:connect', (_, client) => failure && client.send(failure));

  async function rebuild(): Promise<void> {
    try {
      const next = await buildInChild(options);
      const hasChanged = failure || !isDeepStrictEqual(next.files, site.files);
      site = next;
      failure = undefined;
      watcher.add(site.sources);
      if (!hasChanged) return;
      ws.send({ type: 'full-reload' });
      process.stderr.write('Built again\n');
    } catch (error) {
      const { message } = error as Error;
      // Standard error may be a file in the watched folder, so repeating the line could start builds without end.
      if (message !== failure?.err.message) process.stderr.write(errorLine(error));
      failure = { type: 'error', err: { message, stack: '' } };
      ws.send(failure);
    }
  }
  watcher.add(site.sources).on('all', serialize(rebuild));

  const listen = (port: number) => once(server.listen(port, HOST), 'listening');
  await listen(PORT).catch(() => listen(0));
  return { site, url: `http://${HOST}:${(server.address() as AddressInfo).port}/` };
}
