// The site that `unmarshal site` makes of a configurable component with imported images.
import { writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { withReact } from '../../../packages/cli/test/project.ts';
import { serve } from './browser.ts';
import { setUpPages } from './pages.ts';
import { getSnippet, previewOf } from './site-editor.ts';

const newPage = setUpPages();

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><circle cx="4" cy="4" r="3" fill="teal"/></svg>';
const MODULE = `import { builder as b, image, records } from '@unmarshal/core';
import { configurable } from '@unmarshal/react';
import logo from './logo.svg';

export const PropsView = configurable((props) => <output>{JSON.stringify(props)}</output>, {
  open: b.boolean('open', { defaultValue: false }),
  logo: image('logo', { defaultValue: logo }),
  text: b.string('text', { defaultValue: 'Hello', control: 'textarea' }),
  plans: records('plans', { price: b.number('price'), icon: image('icon') }, { defaultValue: [{ price: 9, icon: logo }] }),
}, { namespace: 'view' });`;

async function openSite() {
  const { run, at } = withReact({ 'view.jsx': MODULE, 'logo.svg': LOGO, 'out/other.svg': LOGO });
  expect(run('site', 'view.jsx', '--out', 'out')).toMatchObject({ status: 0, stderr: '' });
  const server = await serve(at('out'));
  onTestFinished(server.close);
  const page = await newPage();
  await page.goto(server.url);
  const props = async (view = page) => JSON.parse(await view.locator('output').first().textContent());
  return { page, at, url: server.url, props };
}

test('the preview, the bare page and the element pass only what was set', async () => {
  const { page, at, url, props } = await openSite();
  expect(await props(previewOf(page))).toEqual({});
  await page.getByLabel('Text', { exact: true }).fill('One\nTwo');
  await expect.poll(() => props(previewOf(page))).toEqual({ text: 'One\nTwo' });
  const link = await getSnippet(page, 'Link');
  writeFileSync(at('out/pasted.html'), await getSnippet(page, 'Element'));

  for (const address of [link, `${url}pasted.html`]) {
    await page.goto(address);
    expect(await props()).toEqual({ text: 'One\nTwo' });
  }
});

test("a link to an edited record keeps the record's imported image", async () => {
  const { page, props } = await openSite();
  await page.getByLabel('Price', { exact: true }).fill('39');
  const link = page.getByRole('textbox', { name: 'Link' });
  await expect.poll(() => link.inputValue()).toMatch(/embed\.html\?view\.plans\.0\.price=39$/);
  await page.goto(await link.inputValue());
  expect(await props()).toEqual({ plans: [{ price: 39, icon: expect.stringMatching(/^data:image\/svg/) }] });
});

test('a thumbnail is loaded without a referrer, and a missing one becomes an icon', async () => {
  const { page } = await openSite();
  const box = page.getByLabel('Logo', { exact: true });
  const [request] = await Promise.all([page.waitForRequest('**/other.svg'), box.fill('other.svg')]);
  expect((await request.allHeaders()).referer).toBeUndefined();
  await box.fill('missing.png');
  await expect.poll(() => page.locator('.um-icon-broken-image').count()).toBe(1);
});
