// A site's `store`, against the example server.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { createHandler } from 'store-example';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { root, withReact } from '../../../packages/cli/test/project.ts';
import { serve } from './browser.ts';
import { setUpPages } from './pages.ts';
import { getSnippet, previewOf } from './site-editor.ts';
import { badgeSchema, Plans, Score } from './site-store-components.js';
import { createStoreFaults, showTab } from './store-faults.ts';

const newPage = setUpPages();
const folder = mkdtempSync(join(tmpdir(), 'unmarshal-site-'));
const file = join(folder, 'settings.json');
const faults = createStoreFaults();
const errors: string[] = [];
let [siteUrl, blogUrl] = ['', ''];

beforeAll(async () => {
  const args = ['site', 'site-store-components.js', '--vite-config', 'none', '--out', folder];
  execFileSync(process.execPath, [join(root, 'packages/cli/bin/unmarshal.js'), ...args], { cwd: import.meta.dirname });
  const handler = createHandler({ file, getSchemas: () => [Plans.schema, badgeSchema, Score.schema] });
  const store = { name: 'store', configurePreviewServer: ({ middlewares }) => void middlewares.use(handler) };
  const servers = [await serve(folder, { plugins: [faults.plugin, store] }), await serve(folder)];
  [siteUrl, blogUrl] = servers.map(({ url }) => url);
  return async () => {
    await Promise.all(servers.map(({ close }) => close()));
    rmSync(folder, { recursive: true });
  };
});
afterEach(() => {
  faults.reset();
  rmSync(file, { force: true });
  expect(errors.splice(0)).toEqual([]);
});

const setStored = (all: object) =>
  writeFileSync(
    file,
    JSON.stringify(Object.fromEntries(Object.entries(all).map(([name, values]) => [`chart-${name}`, values]))),
  );
const getStored = (name: string) => JSON.parse(readFileSync(file, 'utf8'))[`chart-${name}`];

async function open(address: string): Promise<Page> {
  const page = await newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  // With the clock stopped, an embed waits for its values however slow the machine is.
  if (address.includes('.html')) await page.clock.pauseAt(Date.now() + 3_600_000);
  await page.goto(new URL(address, siteUrl).href);
  return page;
}

function paste(html: string): Promise<Page> {
  const head = `<!doctype html><link rel="icon" href="data:,"><script src="${siteUrl}element.js" defer></script>`;
  writeFileSync(join(folder, 'post.html'), head + html);
  return open(`${blogUrl}post.html`);
}

const FREE = { id: 'free', price: 0, sku: 1 };
const SAMPLES = { title: 'Sample', plans: [FREE] };
const expectProps = (view, ...props) =>
  expect
    .poll(async () => (await view.locator('output').allTextContents()).map((text) => JSON.parse(text)))
    .toEqual(props);
const getRendered = (page: Page) => page.evaluate(() => globalThis.rendered?.join('\n') ?? '');
const nameBox = (page: Page) => page.getByLabel('Gespeicherter Name');
const pressSave = (page: Page) => page.getByRole('button', { name: 'Save', exact: true }).click();
const expectQuery = (page: Page, query: string) => expect.poll(() => new URL(page.url()).search).toBe(query);

describe('a link and an element', () => {
  test('rank saved values between their own and the samples, and never render without them', async () => {
    setStored({ acme: { title: 'Acme', 'plans-widget.size': 1, 'plans.free.price': 5 } });
    const props = { title: 'Acme', size: 2, plans: [{ ...FREE, price: 5 }] };
    for (const page of [
      await open('plans/embed.html?saved=acme&size=2'),
      await paste('<plans-widget saved="acme" size="2"></plans-widget>'),
    ]) {
      await expectProps(page, props);
      expect(await getRendered(page)).not.toContain('Sample');
    }
  });

  test('elements share one request, follow their attribute, and load again when the tab is shown', async () => {
    setStored({ acme: { title: 'Acme', 'badge-widget.size': 'large' }, other: { title: 'Other' } });
    const plans = '<plans-widget saved="acme"></plans-widget>';
    const page = await paste(`${plans}${plans}<badge-widget unmarshal-saved="acme" saved="3"></badge-widget>`);
    const [acme, badge] = [
      { ...SAMPLES, title: 'Acme' },
      { size: 'large', saved: 3 },
    ];
    await expectProps(page, acme, acme, badge);
    expect(faults.requests).toEqual(['GET chart-acme']);

    const first = page.locator('plans-widget').first();
    const output = await first.locator('output').elementHandle();
    await first.evaluate((element) => element.setAttribute('saved', 'other'));
    await expectProps(page, { ...SAMPLES, title: 'Other' }, acme, badge);
    expect(await output.evaluate((node) => node.isConnected)).toBe(true);
    expect(await getRendered(page)).not.toContain('Sample');

    await first.evaluate((element) => element.removeAttribute('saved'));
    setStored({ acme: { title: 'Later' } });
    await showTab(page);
    await expectProps(page, SAMPLES, { ...SAMPLES, title: 'Later' }, { size: 'small', saved: 3 });
  });

  test('render without saved values if loading fails or hangs, and use a late reply', async () => {
    setStored({ acme: { title: 'Acme' } });
    faults.set('GET', 'fail');
    await expectProps(await open('plans/embed.html?saved=acme&size=2'), { ...SAMPLES, size: 2 });

    faults.reset();
    faults.set('GET', 'hang');
    const page = await paste('<plans-widget saved="acme"></plans-widget>');
    await expect.poll(() => faults.requests).toEqual(['GET chart-acme']);
    expect(await getRendered(page)).toBe('');
    await page.clock.runFor(3000);
    await expectProps(page, SAMPLES);
    faults.reset();
    await expectProps(page, { ...SAMPLES, title: 'Acme' });

    faults.set('GET', 'fail');
    await Promise.all([
      page.waitForEvent('console', (message) => message.text().includes('Could not load')),
      showTab(page),
    ]);
    await expectProps(page, { ...SAMPLES, title: 'Acme' });
  });

  test('never pass a name with other characters to the store', async () => {
    const names = ['../landing', 'a b', 'a?b', 'é', 'a%2Fb', ''];
    const page = await paste(names.map((name) => `<plans-widget saved="${name}"></plans-widget>`).join(''));
    await expectProps(page, ...names.map(() => SAMPLES));
    await page.goto(`${siteUrl}plans/embed.html?saved=a%2Fb`);
    await expectProps(page, SAMPLES);
    expect(faults.requests).toEqual([]);
  });
});

describe('the editor', () => {
  test('saves a whole configuration under a new name, and asks before it replaces one', async () => {
    const acme = { title: 'Acme', 'plans.free.price': 5, 'badge-widget.size': 'large' };
    const taken = { 'plans..order': '-free', 'badge-widget.size': 'tiny' };
    setStored({ acme, taken });
    const page = await open('plans/?saved=acme&size=2');
    await nameBox(page).fill('a/b');
    await pressSave(page);
    await page.getByText('enter a valid name first').waitFor();

    await nameBox(page).fill('taken');
    page.once('dialog', (dialog) => dialog.dismiss());
    await pressSave(page);
    await page.getByText('“taken” already exists').waitFor();
    expect(getStored('taken')).toEqual(taken);

    page.once('dialog', (dialog) => dialog.accept());
    await pressSave(page);
    await expectQuery(page, '?saved=taken');
    const own = { title: 'Acme', 'plans.free.price': 5, 'plans-widget.size': 2 };
    expect(getStored('taken')).toEqual({ ...own, 'badge-widget.size': 'tiny' });

    await nameBox(page).fill('copy');
    await pressSave(page);
    await expectQuery(page, '?saved=copy');
    await page.getByText('Saved as “copy”').waitFor();
    expect([getStored('copy'), getStored('acme')]).toEqual([own, acme]);
    await expectProps(previewOf(page), { title: 'Acme', size: 2, plans: [{ ...FREE, price: 5 }] });
  });

  test('opens a name, and its snippets carry only the name', async () => {
    setStored({ acme: { title: 'Acme', 'plans.free.price': 5 } });
    const page = await open('plans/?title=Draft');
    await nameBox(page).fill('acme');
    page.once('dialog', (dialog) => dialog.accept());
    await page.getByRole('button', { name: 'Open saved' }).click();
    await expect.poll(() => page.getByLabel('Title', { exact: true }).inputValue()).toBe('Acme');
    const warnings = () => page.getByRole('tabpanel').getByRole('status').textContent();
    expect(await warnings()).not.toContain('unsaved');

    await page.getByLabel('Size', { exact: true }).fill('4');
    await expectProps(previewOf(page), { title: 'Acme', size: 4, plans: [{ ...FREE, price: 5 }] });
    expect(await getSnippet(page, 'Link')).toBe(`${siteUrl}plans/embed.html?saved=acme`);
    expect(await getSnippet(page, 'Element')).toMatch(/\n<plans-widget saved="acme"><\/plans-widget>$/);
    expect(await warnings()).toContain('without your unsaved changes');
    expect(await getSnippet(page, 'JSX')).toMatch(/title="Acme"\s+plans=.*price: 5, sku: 1.*\s+size=\{4\}/);
    expect(await warnings()).toContain('does not follow later saves');
  });

  test('saves a moved record once, shows the list as it was after Back, and clears a saved value', async () => {
    const PRO = { id: 'pro', price: 9 };
    setStored({ acme: { title: 'Acme', 'plans.1': PRO } });
    const page = await open('plans/?saved=acme');
    await page.getByRole('button', { name: 'Move pro up' }).click();
    await page.getByRole('button', { name: 'Duplicate free' }).click();
    const saved = { title: 'Acme', plans: [PRO, FREE, FREE] };
    await expectProps(previewOf(page), saved);
    await nameBox(page).fill('copy');
    await pressSave(page);
    await expectQuery(page, '?saved=copy');
    await expectProps(previewOf(page), saved);

    await page.goBack();
    await expect.poll(() => nameBox(page).inputValue()).toBe('acme');
    await expectProps(previewOf(page), { ...saved, plans: [PRO, FREE] });

    await page.goForward();
    await page.locator('[data-path="title"] .um-clear').click();
    await page.getByText('without your unsaved changes').waitFor();
    await pressSave(page);
    await expectQuery(page, '?saved=copy');
    await expectProps(previewOf(page), { ...saved, title: 'Sample' });
    await page.goto(`${siteUrl}plans/embed.html?saved=copy`);
    await expectProps(page, { ...saved, title: 'Sample' });
  });

  test("keeps a record's edit that someone else saved after the editor loaded", async () => {
    setStored({ acme: { 'plans.1': { id: 'pro', price: 9 } } });
    const page = await open('plans/?saved=acme');
    await page.getByRole('button', { name: 'Move pro up' }).click();
    setStored({ acme: { 'plans.1': { id: 'pro', price: 9 }, 'plans.free.price': 2 } });
    await pressSave(page);
    await expectQuery(page, '?saved=acme');
    await expectProps(previewOf(page), {
      ...SAMPLES,
      plans: [
        { id: 'pro', price: 9 },
        { ...FREE, price: 2 },
      ],
    });
  });

  test('does not copy a configuration that it cannot load', async () => {
    setStored({ acme: { title: 'Acme' } });
    faults.set('GET', 'fail');
    const page = await open('plans/?saved=acme&size=2');
    await page.getByText('Could not load “acme” (503)').waitFor();
    await nameBox(page).fill('copy');
    await pressSave(page);
    await page.getByText('Could not save (503)').waitFor();
    faults.reset();
    await pressSave(page);
    await expectQuery(page, '?saved=copy');
    expect(getStored('copy')).toEqual({ title: 'Acme', 'plans-widget.size': 2 });
  });

  test.each([
    ['badge', '?saved=7&size=large', { saved: 7, 'badge-widget.size': 'large' }, { saved: 7, size: 'large' }],
    ['score', '?saves=7', { saves: 7 }, { saves: 7 }],
  ])('keeps the name apart from the keys of %s', async (slug, query, stored, props) => {
    const page = await open(`${slug}/${query}`);
    await nameBox(page).fill('acme');
    await pressSave(page);
    await expectQuery(page, '?unmarshal-saved=acme');
    expect(getStored('acme')).toEqual(stored);
    expect(await page.locator('.unmarshal-panel').innerText()).not.toMatch(/did you mean|unmarshal-saved/i);
    await expectProps(await paste(await getSnippet(page, 'Element')), props);
    await page.goto(await getSnippet(page, 'Link'));
    await expectProps(page, props);
  });
});

test('a site whose `store` is something else has no saving code in element.js', () => {
  const { run, at } = withReact({
    'tag.jsx': `import { builder as b } from '@unmarshal/core';
      export const schema = { text: b.string('text') };
      export const store = { getState() {}, dispatch() {} };
      export default function PriceTag({ text }) { return <p>{text}</p>; }`,
  });
  expect(run('site', 'tag.jsx', '--out', 'web')).toMatchObject({ status: 0, stderr: '' });
  const savingCode = /unmarshal-saved|saved configuration/;
  expect(readFileSync(at('web/element.js'), 'utf8')).not.toMatch(savingCode);
  expect(readFileSync(join(folder, 'element.js'), 'utf8')).toMatch(savingCode);
});
