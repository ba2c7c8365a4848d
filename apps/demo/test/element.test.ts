import { join } from 'node:path';
import { build } from 'esbuild';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { setUpPages } from './pages.ts';

const newPage = setUpPages();
let script: string;
const faults = [];

beforeAll(async () => {
  const entryPoints = [join(import.meta.dirname, 'element-page.tsx')];
  script = (await build({ entryPoints, bundle: true, write: false, jsx: 'automatic' })).outputFiles[0].text;
});
afterEach(() => expect(faults.splice(0)).toEqual([]));

/** A page under a strict Content Security Policy. `early` runs before the elements are defined. */
async function open(body, { query = '', early = () => {} } = {}) {
  const page = await newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
  await page.route('**/*', (route) => {
    if (route.request().url().endsWith('.js')) return route.fulfill({ contentType: 'text/javascript', body: script });
    const headers = { 'content-type': 'text/html', 'content-security-policy': "default-src 'self'" };
    return route.fulfill({ headers, body: `<!doctype html>${body}<script src="/page.js"></script>` });
  });
  await page.goto(`http://127.0.0.1/${query}`);
  await page.evaluate(early);
  await page.evaluate(() => window.define());
  return page;
}

const configs = (page) =>
  expect.poll(() => page.locator('.badge').evaluateAll((all) => all.map(({ dataset }) => JSON.parse(dataset.config))));
const PLAIN = { title: 'None', size: 1 };

test('attributes set each element apart, with no namespace, and as props may', async () => {
  const page = await open(`
    <my-badge id="a" class="b" accent-color="f00" font-size="2px" disabled rows.0.row-name="x"></my-badge>
    <my-badge data-title="&lt;b&gt;" data-id="mine" disabled="false" rows='[{"row_name":"y"}]' data-testid="t"></my-badge>
    <my-badge title="Plain" data-title="Data" fontsize="3" disabled="disabled"></my-badge>`);
  await configs(page).toEqual([
    { title: 'None', size: 2, accent: '#f00', disabled: true, rows: [{ name: 'x' }] },
    { title: '<b>', size: 1, id: 'mine', disabled: false, rows: [{ name: 'y' }] },
    { title: 'Plain', size: 3, disabled: true },
  ]);
});

test('a property beats an attribute, which beats the lookup; all are live', async () => {
  const page = await open('<my-badge title="Attribute"></my-badge>', { query: '?badge.title=Link&badge.campaign=x' });
  const element = page.locator('my-badge');
  const shows = (title) => configs(page).toEqual([{ title, size: 1, campaign: 'x' }]);
  await shows('Attribute');
  await element.evaluate((one) => Object.assign(one, { title: 'Property' }) && undefined);
  await shows('Property');
  await element.evaluate((one) => Object.assign(one, { title: undefined }).setAttribute('title', 'Changed'));
  await shows('Changed');
  await element.evaluate((one) => one.removeAttribute('title'));
  await shows('Link');
});

test('it takes properties from before it was defined, and passes on those outside the schema', async () => {
  const early = () => {
    window.picks = [];
    Object.assign(document.querySelector('my-badge'), { size: 5, onPick: (title) => window.picks.push(title) });
  };
  const page = await open('<my-badge title="Early"></my-badge>', { early });
  await page.evaluate(() => {
    const late = document.createElement('my-badge');
    document.body.append(late);
    Object.assign(late, { id: 'late', title: 'Late', onPick: (title) => window.picks.push(`${title}!`) });
  });
  await configs(page).toEqual([
    { title: 'Early', size: 5 },
    { title: 'Late', size: 1 },
  ]);
  for (const badge of await page.locator('.badge').all()) await badge.click();
  expect(await page.evaluate(() => window.picks)).toEqual(['Early', 'Late!']);
  expect(await page.locator('#late').evaluate((one) => [one instanceof HTMLElement, one.title])).toEqual([
    true,
    'Late',
  ]);
});

test('it keeps its state when it is moved, and is unmounted when it is removed', async () => {
  const page = await open('<my-badge></my-badge><main></main>');
  const clicks = () => page.locator('main .badge').getAttribute('data-clicks');
  await page.locator('.badge').click();
  const element = await page.locator('my-badge').elementHandle();
  const move = () => element.evaluate((one) => document.querySelector('main').append(one));
  await move();
  expect([await clicks(), await page.evaluate(() => window.unmounted)]).toEqual(['1', 0]);
  await element.evaluate((one) => one.remove());
  expect(await page.evaluate(() => window.unmounted)).toBe(1);
  await element.evaluate((one) => one.setAttribute('title', 'Back'));
  await move();
  await configs(page).toEqual([{ title: 'Back', size: 1 }]);
});

test('a bad attribute costs one setting, and is reported once', async () => {
  const page = await open(`
    <my-badge font-size="big" title="Kept"></my-badge>
    <shadow-badge id="second" data-accent-color="bleu" acent-color="red"></shadow-badge>`);
  await configs(page).toEqual([{ title: 'Kept', size: 1 }, PLAIN]);
  await page.locator('#second').evaluate((one) => one.setAttribute('title', 'Other'));
  await page.getByText('Other').waitFor();
  await expect
    .poll(() => page.evaluate(() => window.issues))
    .toEqual([
      ['second', 'data-accent-color', 'invalid'],
      ['second', 'acent-color', 'unknown-key'],
    ]);
  expect(faults.splice(0)).toEqual([
    '[unmarshal] <my-badge> font-size is "big", but expects a number. Using the default, 1.',
  ]);
});

test("a shadow root has the component's styles, and the element's content as children", async () => {
  const page = await open(
    '<shadow-badge></shadow-badge><shadow-badge><i>Mine</i></shadow-badge><p class="badge-like"></p>',
  );
  await configs(page).toEqual([PLAIN, PLAIN]);
  const badges = page.locator('.badge');
  expect(await badges.first().evaluate((one) => [one.textContent, getComputedStyle(one).color])).toEqual([
    'None',
    'rgb(1, 2, 3)',
  ]);
  expect(await badges.last().evaluate((one) => one.querySelector('slot').assignedNodes()[0].textContent)).toBe('Mine');
  const inPage = await page.evaluate(() =>
    document.adoptedStyleSheets.flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText)),
  );
  expect(inPage).toEqual([expect.stringMatching(/^@property --size/)]);
});
