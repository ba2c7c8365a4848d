// An element looks and behaves as its component does on a page of its own, whatever the host page's CSS.
import { join } from 'node:path';
import { build } from 'vite';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { portalPlugin } from '../../../packages/cli/src/site/portal-plugin.ts';
import { setUpPages } from './pages.ts';

const newPage = setUpPages();
const errors = [];
const files = {
  '/fonts/web.css': '@font-face { font-family: Imported; src: url(web.woff2) } b { font-style: italic }',
  '/host.css': `
    @layer utilities { .hidden { display: none } }
    html { font-size: 62.5%; color-scheme: dark; --ink: red }
    body { font: italic 20px/3 monospace; text-transform: uppercase; letter-spacing: 2px; color: pink }
    * { box-sizing: border-box; word-spacing: 3px }
    div { padding: 7px }
    .post p { margin: 30px; color: blue }
    button, b { background: red !important; padding: 20px !important }
    .pad { animation: spin 1s paused }
    .branded { --ink: rgb(9, 9, 9) }
    @keyframes spin { from { opacity: 0.25 } }`,
  '/runtime.css': '.css-runtime { padding: 1rem }',
};

beforeAll(async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [portalPlugin()],
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: join(import.meta.dirname, 'element-styles-page.tsx'), formats: ['iife'], name: 'page' },
    },
  });
  files['/page.js'] = output[0].code;
});
afterEach(() => expect(errors.splice(0)).toEqual([]));

async function open(html, headers = {}) {
  const page = await newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && errors.push(message.text()));
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    const contentType = { js: 'text/javascript', css: 'text/css' }[pathname.split('.')[1]] ?? 'text/html';
    const body = files[pathname] ?? `<!doctype html><meta charset="utf-8">${html}<script src="/page.js"></script>`;
    return route.fulfill({ contentType, headers, body });
  });
  await page.goto('http://127.0.0.1/');
  return page;
}

const EMOTION = `<style data-emotion>${files['/runtime.css']}</style>`;
const hostile = (html) => `<link rel="stylesheet" href="/host.css"><body class="post">${html}`;
const PROPERTIES = `font color background-color padding margin border text-transform letter-spacing word-spacing
  box-sizing opacity content fill r`.split(/\s+/);

const getLook = (locator) =>
  locator.evaluate(
    (root, names) =>
      [root, ...root.querySelectorAll('*')].flatMap((node) =>
        [null, '::after'].map((part) => {
          const style = getComputedStyle(node, part);
          const width = node.matches('p, svg') && !part ? style.width : '';
          return `${node.localName} ${width} ${names.map((name) => style.getPropertyValue(name)).join(' | ')}`;
        }),
      ),
    PROPERTIES,
  );

describe.each(['shadow-card', 'scoped-card'])('<%s>', (tag) => {
  test('looks as on its own page, in a portal too, and leaves the host page alone', async () => {
    const runtime = tag === 'scoped-card' ? EMOTION : '';
    const expected = await getLook((await open(`${runtime}<main id="own-page"></main>`)).locator('[data-look=inline]'));
    const page = await open(runtime + hostile('<section><p>Host</p><b class="pad css-runtime">Host</b></section>'));
    const hostLook = await getLook(page.locator('section'));
    await page.evaluate((name) => document.body.append(document.createElement(name)), tag);
    await expect.poll(() => getLook(page.locator('[data-look=inline]'))).toEqual(expected);
    await expect.poll(() => getLook(page.locator('[data-look=portal]'))).toEqual(expected);
    expect(await getLook(page.locator('section'))).toEqual(hostLook);
    const fonts = await page.evaluate(() => Array.from(document.fonts, ({ family }) => family).sort());
    expect(fonts).toEqual(['Imported', 'Layered']);
  });

  test('has a dialog that traps the focus, returns it, and unlocks the page', async () => {
    const page = await open(hostile(`<a href="/">Host</a><${tag}></${tag}>`));
    const isFocused = (locator) => expect.poll(() => locator.evaluate((node) => node.matches(':focus'))).toBe(true);
    const getLocks = () => page.locator('[aria-hidden]:not(svg), [data-scroll-locked], body[style*=none]').count();
    await page.getByText('Open').click();
    expect(await page.getByRole('dialog').boundingBox()).toMatchObject({ x: 32, y: 32 });
    await isFocused(page.locator('input'));
    await page.keyboard.press('Tab');
    await page.keyboard.press('Tab');
    await isFocused(page.locator('input'));
    await page.keyboard.press('Escape');
    await isFocused(page.getByText('Open'));
    expect(await getLocks()).toBe(0);

    await page.getByText('Open').click();
    await page.getByRole('dialog').waitFor();
    await page.locator(tag).evaluate((element) => element.remove());
    await expect.poll(() => page.locator('unmarshal-page').count()).toBe(0);
    expect(await getLocks()).toBe(0);
  });

  test('takes content, clicks and variables from the page, under a strict policy', async () => {
    const policy = { 'content-security-policy': "default-src 'self'" };
    const page = await open(hostile(`<h1>Host</h1><${tag} class="branded"></${tag}>`), policy);
    const button = page.locator('[data-clicks]');
    const getText = () =>
      button.evaluate((node) => (node.querySelector('slot')?.assignedNodes()[0] ?? node).textContent);
    const element = page.locator(tag);
    await expect.poll(getText).toBe('Sample');
    const text = await element.evaluateHandle((node) => node.appendChild(new Text()));
    await text.evaluate((node) => node.appendData('Late'));
    await expect.poll(getText).toBe('Late');

    await page.locator('output').click();
    expect(await page.locator('output').textContent()).toBe('Pick');
    await page.locator('h1').click();
    await expect.poll(() => page.locator('output').textContent()).toBe('Outside');

    await element.evaluate((node) =>
      node.replaceChildren(Object.assign(document.createElement('i'), { textContent: 'Buy' })),
    );
    await page.locator('i:visible').click();
    await expect.poll(() => button.getAttribute('data-clicks')).toBe('1');
    const colors = await page.locator('p').evaluateAll((all) => all.map((node) => getComputedStyle(node).borderColor));
    expect(colors).toEqual(['rgb(9, 9, 9)', 'rgb(9, 9, 9)']);
  });
});

test('CSS with no rule for html or body inherits from the page, and a layered rule hides a plain element', async () => {
  const page = await open(
    hostile('<inheriting-card></inheriting-card><plain-card class="hidden"></plain-card><plain-card></plain-card>'),
  );
  const look = await page.locator('inheriting-card p').evaluate((node) => {
    const { fontFamily, margin } = getComputedStyle(node);
    return [fontFamily, margin];
  });
  expect(look).toEqual(['monospace', '10px']);
  const displays = await page
    .locator('plain-card')
    .evaluateAll((all) => all.map((node) => getComputedStyle(node).display));
  expect(displays).toEqual(['none', 'block']);
});
