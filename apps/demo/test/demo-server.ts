import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { settingsStore } from '../settings-store.ts';
import { serve } from './browser.ts';

/**
 * Serves the built demo, or another folder, with the store over a temporary file. The middleware of `plugins` sees each
 * request before the store does.
 */
export async function serveWithStore(folder?: string, plugins: Plugin[] = []) {
  const dataFolder = mkdtempSync(join(tmpdir(), 'store-'));
  const file = join(dataFolder, 'settings.json');
  const listen = (port: number) => serve(folder, { port, plugins: [...plugins, settingsStore(file)] });
  let server = await listen(0);
  const { url } = server;
  return {
    url,
    file,
    read: async (name: string): Promise<unknown> => (await fetch(`${url}api/settings/${name}`)).json(),
    clear: () => rmSync(file, { force: true }),
    stop: () => server.close(),
    /** Starts a new server after `stop`, on the same port and file. */
    async start() {
      server = await listen(Number(new URL(url).port));
    },
    close: () => server.close().finally(() => rmSync(dataFolder, { recursive: true })),
  };
}
