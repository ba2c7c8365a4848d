import { join } from 'node:path';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { setUpPages } from './pages.ts';

const newPage = setUpPages();
let script: string;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as released from '../../../test/released/594871a/bundle/unmarshal.min.js';
        window.released = released;
        require('./two-versions-page.tsx');`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    write: false,
    jsx: 'automatic',
    // Where the stored bundle finds React and React Router.
    nodePaths: [join(import.meta.dirname, '../../../packages/react/node_modules')],
  });
  script = outputFiles[0].text;
});

// The three values are from useProps, from useUnmarshal, and from useProps inside its own version's provider.
test.each([
  ['this release under a provider of 594871a', 'released-app', (size) => ['1', size, size]],
  ['594871a under a provider of this release', 'current-app', (size) => ['1', '1', size]],
])('%s, in a production build', async (_, path, expected) => {
  const page = await newPage();
  const logged = [];
  page.on('pageerror', (error) => logged.push(error.message));
  page.on('console', (message) => logged.push(message.text()));
  await page.route('**/*', (route) =>
    route.request().url().endsWith('.js')
      ? route.fulfill({ contentType: 'text/javascript', body: script })
      : route.fulfill({ contentType: 'text/html', body: '<!doctype html><body><script src="/page.js"></script>' }),
  );
  const values = () => expect.poll(() => page.locator('output').allTextContents());

  await page.goto(`http://127.0.0.1/${path}?size=2`);
  await values().toEqual(expected('2'));
  await page.getByRole('button').click();
  await page.waitForURL(/\?size=3&tone=warm$/);
  await values().toEqual(expected('3'));
  // One step back undoes both writes, because the versions share the queue.
  await page.goBack();
  await page.waitForURL(/\?size=2$/);
  await values().toEqual(expected('2'));
  expect(logged).toEqual([expect.stringContaining('different versions of @unmarshal/react')]);
});
