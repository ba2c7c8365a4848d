import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { bundle } from './size.js';

/** Serves a bundled module, and lets `work` open pages that run it. */
export async function inBrowser(entry, work) {
  const script = await bundle(`import '${entry}'`, []);
  const server = createServer(({ url }, response) => {
    // Isolation gives `performance.now` its finest steps.
    response
      .setHeader('cross-origin-opener-policy', 'same-origin')
      .setHeader('cross-origin-embedder-policy', 'require-corp');
    if (url === '/page.js') response.setHeader('content-type', 'text/javascript').end(script);
    else response.setHeader('content-type', 'text/html').end('<script type="module" src="/page.js"></script>');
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
