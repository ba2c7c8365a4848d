import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { runnerImport } from 'vite';

const HTML = '<!doctype html><link rel="stylesheet" href="/page.css"><script type="module" src="/page.js"></script>';

/** A module for production, and the styles that it imports. */
async function bundlePage(entry) {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, entry)],
    outfile: 'page.js',
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const [script, styles = ''] = outputFiles.map(({ text }) => text);
  return { script, styles };
}

async function threadSeconds(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ThreadTime').value;
}

/** Serves a bundled module, and lets `work` open pages that run it. */
export async function inBrowser(entry, work) {
  const { script, styles } = await bundlePage(entry);
  const server = createServer(({ url }, response) => {
    // Isolation gives `performance.now` its finest steps.
    response
      .setHeader('cross-origin-opener-policy', 'same-origin')
      .setHeader('cross-origin-embedder-policy', 'require-corp');
    if (url === '/page.js') response.setHeader('content-type', 'text/javascript').end(script);
    else if (url === '/page.css') response.setHeader('content-type', 'text/css').end(styles);
    else response.setHeader('content-type', 'text/html').end(HTML);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { module } = await runnerImport(join(import.meta.dirname, '../apps/demo/test/browser.ts'));
  const browser = await module.launchBrowser();
  async function open() {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const session = await page.context().newCDPSession(page);
    return {
      call: (method, ...args) => page.evaluate(([name, given]) => window.bench[name](...given), [method, args]),
      press: (key) => page.keyboard.press(key),
      close: () => page.close(),
      /** Milliseconds of processor time that the page's main thread spends while `action` runs. */
      async threadTime(action) {
        await session.send('Performance.enable');
        const before = await threadSeconds(session);
        await action();
        const after = await threadSeconds(session);
        return (after - before) * 1000;
      },
      async heap() {
        await session.send('HeapProfiler.collectGarbage');
        return (await session.send('Runtime.getHeapUsage')).usedSize / 1000;
      },
    };
  }
  try {
    return await work(open, browser.version());
  } finally {
    await browser.close();
    server.close();
  }
}
