// What builds in a Vite app builds in its site, and the served site follows edits and shows their errors.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { root, withReact } from '../../../packages/cli/test/project.ts';
import { serve } from './browser.ts';
import { setUpPages } from './pages.ts';

const newPage = setUpPages();

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"/>`;
const moduleOf = (jsx, start = '') => `import { builder as b } from '@unmarshal/core';
  ${start}
  export const schema = { text: b.string('text', { defaultValue: '' }) };
  export default function PriceTag({ text }) { return ${jsx}; }`;

test('aliases, public files, raw imports, asset URLs and PostCSS work in a folder, from a file and in the element', async () => {
  const { run, at } = withReact({
    'package.json': '{ "type": "module" }',
    'vite.config.js': "export default { resolve: { alias: { '~': import.meta.dirname + '/src' } } };",
    'postcss.config.js': `export default { plugins: [{ postcssPlugin: 'brand',
      Declaration(rule) { if (rule.value === 'brand') rule.value = 'rgb(1, 2, 3)'; } }] };`,
    '.env': 'VITE_SHOP=open\nDB_PASSWORD=hunter2',
    'public/paper.svg': svg(3),
    'public/icons/logo.svg': svg(5),
    'src/dot.svg': svg(7),
    'src/notes.md': 'ノート',
    'src/tag.css': 'p { color: brand; background: url(/paper.svg) }',
    'src/tag.jsx': moduleOf(
      `<p>{notes} {dot.slice(0, 4)} {import.meta.env.VITE_SHOP}{import.meta.env.DB_PASSWORD}
        <img src="/icons/logo.svg" /><img src={new URL('./dot.svg', import.meta.url).href} /></p>`,
      "import '~/tag.css'; import notes from './notes.md?raw'; import dot from '~/dot.svg?raw';",
    ),
  });
  expect(run('site', 'src/tag.jsx', '--out', 'web/any/path')).toMatchObject({ status: 0, stderr: '' });
  const host = '<meta charset="shift_jis"><script src="any/path/element.js"></script><price-tag></price-tag>';
  writeFileSync(at('web/host.html'), host);
  const server = await serve(at('web'));
  onTestFinished(server.close);

  const page = await newPage();
  const embed = 'any/path/embed.html';
  for (const url of [
    server.url + embed,
    pathToFileURL(at(`web/${embed}`)).href,
    pathToFileURL(at('web/host.html')).href,
  ]) {
    await page.goto(url);
    const look = () =>
      page.locator('p').evaluate((tag) => ({
        text: tag.textContent,
        color: getComputedStyle(tag).color,
        paper: getComputedStyle(tag).backgroundImage.slice(0, 23),
        widths: Array.from(tag.children, ({ naturalWidth }) => naturalWidth),
      }));
    await expect
      .poll(look)
      .toEqual({ text: 'ノート <svg open', color: 'rgb(1, 2, 3)', paper: 'url("data:image/svg+xml', widths: [5, 7] });
  }
});

async function startServing() {
  const { dir, at } = withReact({ 'package.json': '{}', 'tag.jsx': moduleOf('<p>First {text.length}</p>') });
  const child = spawn(process.execPath, [join(root, 'packages/cli/bin/unmarshal.js'), 'site', 'tag.jsx'], { cwd: dir });
  onTestFinished(() => child.kill() && once(child, 'exit'));
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(`${await once(child.stdout, 'data')}`);
  return { url, edit: (code) => writeFileSync(at('tag.jsx'), code) };
}

test('the served site opens a long link and many tabs, and serves nothing else', async () => {
  const { url } = await startServing();
  const context = await (await newPage()).context().browser().newContext();
  for (let tab = 0; tab < 7; tab++) {
    const page = await context.newPage();
    await page.goto(`${url}embed.html?text=${'a'.repeat(17_000)}`);
    await page.getByText('First 17000').waitFor();
  }
  for (const path of ['tag.jsx', 'package.json', '%E0']) expect((await fetch(url + path)).status).toBe(404);
  const [refused] = await once(get(url, { headers: { host: 'other.test' } }), 'response');
  expect(refused.resume().statusCode).toBe(403);
});

test('an open page follows edits and shows each error, and the last good site stays', async () => {
  const { url, edit } = await startServing();
  const page = await newPage();
  await page.goto(`${url}embed.html`);
  await page.getByText('First 0').waitFor();

  const secret = "export const schema = { token: { name: 'token', type: 'string', secret: true, defaultValue: 'x' } };";
  for (const [code, message] of [
    ['export default <', 'tag.jsx:1:'],
    [moduleOf('null', "throw new Error('No <b>stock</b>');"), 'No <b>stock</b>'],
    [moduleOf('null', "fetch('/x');"), 'Failed to parse URL from /x'],
    [`${secret} export default () => null;`, 'token is a secret'],
  ]) {
    edit(code);
    await page.getByText(message).waitFor();
  }
  await page.reload();
  await page.getByText('token is a secret').waitFor();
  await page.getByText('First 0').waitFor();

  edit(moduleOf('null', "if (typeof window !== 'undefined') throw new Error('Only in a browser');"));
  await page.getByRole('alert').getByText('Only in a browser').waitFor();
  edit(moduleOf('<p>Second</p>'));
  await page.getByText('Second').waitFor();
  expect(await page.locator('vite-error-overlay').count()).toBe(0);
}, 300_000);
