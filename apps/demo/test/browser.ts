import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { type Plugin, preview } from 'vite';
import { bundledChromium } from './bundled-chromium.ts';

function installedChromium(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return [
    ...onPath,
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ].find((path) => existsSync(path));
}

/**
 * Starts a headless browser: the one at `CHROMIUM_PATH`, else an installed one, else the one from npm. Playwright lifts
 * Chromium's limit on history calls, and `historyLimit` keeps it.
 */
export function launchBrowser({ historyLimit = false, args = [] as string[] } = {}): Promise<Browser> {
  const executablePath = process.env.CHROMIUM_PATH || installedChromium();
  return chromium.launch({
    ...(executablePath ? { executablePath } : bundledChromium()),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-gpu', ...args],
    ignoreDefaultArgs: historyLimit ? ['--disable-ipc-flooding-protection'] : [],
  });
}

/** Vite would compress each file again for each request, which gains nothing on loopback. */
const uncompressed: Plugin = {
  name: 'uncompressed',
  configurePreviewServer({ middlewares }) {
    middlewares.use((request, _, next) => {
      delete request.headers['accept-encoding'];
      next();
    });
  },
};

/** Serves a built site, the demo unless another folder is given, on a free loopback port. `url` ends with a slash. */
export async function serve(
  folder = join(dirname(fileURLToPath(import.meta.url)), '../dist'),
  { port = 0, plugins = [] as Plugin[] } = {},
): Promise<{ url: string; close: () => Promise<void> }> {
  if (!existsSync(folder)) throw new Error(`${folder} does not exist. Run "npm run build" first.`);
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    logLevel: 'silent',
    build: { outDir: folder },
    plugins: [uncompressed, ...plugins],
    preview: { host: '127.0.0.1', port, strictPort: true },
  });
  const url = server.resolvedUrls?.local[0];
  if (!url) throw new Error(`The server for ${folder} has no address.`);
  return { url, close: () => server.close() };
}
