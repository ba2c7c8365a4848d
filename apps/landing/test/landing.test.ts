import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { pushQuery } from '../../demo/test/site.ts';
import { launcher, markup, openDialog, pixels, setUpSite } from './site.ts';

const open = setUpSite();

const screens = [
  { colorScheme: 'light', viewport: { width: 1024, height: 700 } },
  { colorScheme: 'dark', viewport: { width: 360, height: 700 } },
] as const;

const prices = (page: Page) => page.locator('article data').allTextContents();
const images = (page: Page) => page.locator('article img').evaluateAll((all) => all.map((image) => image.src));

async function violations(page: Page, selector = 'html') {
  const { violations } = await page.evaluate((root) => window.axe.run(root, { resultTypes: ['violations'] }), selector);
  return violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]);
}

describe.each(screens)('in the $colorScheme theme at $viewport.width px', (screen) => {
  test('the wrappers and the inspector change no pixel and no markup, with the dialog closed or open', async () => {
    const { page: unwrapped } = await open('unwrapped', '', screen);
    const { page, issues } = await open('wrapped', '', screen);
    const closed = await pixels(page);
    expect(await markup(page)).toEqual(await markup(unwrapped));
    expect(closed).toBe(await pixels(unwrapped));

    await openDialog(unwrapped);
    await openDialog(page);
    const opened = await pixels(page);
    expect(await markup(page)).toEqual(await markup(unwrapped));
    expect(opened).toBe(await pixels(unwrapped));
    expect(opened).not.toBe(closed);
    expect(issues).toEqual([]);
  });

  test('the page fits the screen and has no axe violations, with the dialog closed or open', async () => {
    const { page } = await open('wrapped', '', screen);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(screen.viewport.width);
    await page.evaluate(axe.source);
    expect(await violations(page)).toEqual([]);
    await openDialog(page);
    expect(await violations(page)).toEqual([]);
  });

  test('each view of the inspector has no axe violations, and leaves the chosen component in sight', async () => {
    const { page } = await open('wrapped', '?button.accent_color=0f766e&qr.size=1', screen);
    await page.evaluate(axe.source);
    const inspectorViolations = () => violations(page, 'unmarshal-inspector');
    await launcher(page).click();
    expect(await inspectorViolations()).toEqual([]);
    await page.getByRole('button', { name: /^QR code/ }).click();
    expect(await inspectorViolations()).toEqual([]);
    const isCodeInSight = await page.getByRole('img', { name: /^QR code/ }).evaluate((code) => {
      const { x, y, width, height } = code.getBoundingClientRect();
      return code.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
    expect(isCodeInSight).toBe(true);
    await page.getByRole('button', { name: 'Show changes' }).click();
    expect(await inspectorViolations()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(screen.viewport.width);
  });
});

test("the inspector works above Radix's modal dialog, by pointer and by keyboard, and the dialog stays open", async () => {
  const { page } = await open('wrapped', '', { viewport: { width: 1280, height: 500 } });
  const dialog = page.getByRole('dialog');
  const hasFocus = (name: string) => expect.poll(() => page.locator('.um-layer :focus').textContent()).toContain(name);
  await openDialog(page);
  await launcher(page).click();
  await dialog.getByRole('img').click();
  await page.getByLabel('Size', { exact: true }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('100');
  await expect.poll(() => dialog.getByRole('img').getAttribute('width')).toBe('100');
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.locator('.um-view').evaluate((view) => view.scrollTop)).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Back to the list' }).click();
  await page.keyboard.press('Escape');
  await hasFocus('Edit page');

  await dialog.getByRole('button', { name: 'Close' }).focus();
  await page.keyboard.press('F9');
  await page.locator('h2:focus').waitFor();
  // Past Pick, Move, Close and the first component.
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press('Tab');
  await hasFocus('Dialog');
  await page.keyboard.press('Enter');
  await page.getByLabel('Position', { exact: true }).pressSequentially('t');
  await expect.poll(() => page.url()).toContain('dialog.position=top');
  await page.keyboard.press('F9');
  await dialog.locator(':focus').waitFor();
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'detached' });
  await page.getByRole('heading', { name: 'Dialog' }).waitFor();
});

test('a link restyles the button, and has no effect without the wrappers', async () => {
  const query = '?button.accent_color=7c3aed&button.shape=square&button.size=sm';
  const style = (page: Page) =>
    page.getByRole('link', { name: 'Start growing' }).evaluate((link) => {
      const { backgroundColor, borderRadius, height } = getComputedStyle(link);
      return [backgroundColor, borderRadius, height];
    });
  const { page, issues } = await open('wrapped', query);
  expect(await style(page)).toEqual(['rgb(124, 58, 237)', '0px', '36px']);
  expect(issues).toEqual([]);
  const { page: unwrapped } = await open('unwrapped', query);
  expect(await style(unwrapped)).toEqual(['rgb(27, 107, 69)', '12px', '52px']);
});

test("a link changes one plan's price by its slug, and the plan keeps its checkout id and image", async () => {
  const { page, issues } = await open('wrapped');
  const imported = await images(page);
  expect(imported).toEqual(Array(3).fill(expect.stringMatching(/^data:image\/svg/)));
  expect(await prices(page)).toEqual(['$4', '$12', '$29']);

  await pushQuery(page, 'pricing.plans.home.price=9.5');
  expect(await prices(page)).toEqual(['$4', '$9.50', '$29']);
  expect(await images(page)).toEqual(imported);
  await page.getByRole('button', { name: 'Choose Home' }).click();
  await expect.poll(() => page.getByRole('status').textContent()).toContain('price_home_monthly');
  expect(issues).toEqual([]);
});

test('a link that makes Intl throw leaves the page as it was written, with an issue', async () => {
  const { page: unwrapped } = await open('unwrapped', '', screens[0]);
  const { page, issues } = await open('wrapped', '?pricing.currency=euros&pricing.plans.home.price=9', screens[0]);
  expect(await pixels(page)).toBe(await pixels(unwrapped));
  await expect.poll(() => issues).toEqual([expect.stringContaining('pricing.currency')]);

  await pushQuery(page, 'pricing.currency=EUR&pricing.plans.home.price=9');
  expect(await prices(page)).toEqual(['€4', '€9', '€29']);
});

test('each link in the README changes the page or gives an issue, as its row says', async () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  const rows = [...readme.matchAll(/^\| `\?(.+?)` \| (.+) \|$/gm)];
  expect(rows).not.toEqual([]);
  const { page, issues } = await open('wrapped');
  await openDialog(page);
  const original = await markup(page);
  for (const [, query, result] of rows) {
    await page.goto(new URL(`?${query}`, page.url()).href);
    await openDialog(page);
    if (result.includes('an issue')) {
      expect(await markup(page), query).toEqual(original);
      await expect.poll(() => issues).toEqual([expect.stringContaining(query.split('=')[0])]);
      issues.length = 0;
    } else {
      expect(await markup(page), query).not.toEqual(original);
      expect(issues, query).toEqual([]);
    }
  }
});
