// The landing page as `npm start` serves it, edited as a person would.
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { setUpSite } from './site.ts';

const open = setUpSite();

const LANDING = 'landing/index.html';

async function describePage(page: Page) {
  const plans = [];
  for (const plan of await page.getByRole('article').all()) {
    await plan.getByRole('button').press('Enter');
    plans.push({
      name: await plan.getByRole('heading').textContent(),
      price: await plan.locator('data').textContent(),
      image: await plan.locator('img').getAttribute('src'),
      checkoutId: /price_\w+/.exec(await page.locator('#pricing [role=status]').textContent())[0],
    });
  }
  const start = page.getByRole('link', { name: 'Start growing' });
  return { plans, color: await start.evaluate((link) => getComputedStyle(link).backgroundColor) };
}

test('a new price, order and colour reach a second browser by link, and a third by Save', async () => {
  const page = await open(LANDING, { permissions: ['clipboard-read', 'clipboard-write'] });
  const button = (name: string | RegExp) => page.locator('unmarshal-inspector').getByRole('button', { name });
  const [starter, home, greenhouse] = (await describePage(page)).plans;
  const edited = { plans: [{ ...home, price: '$9.50' }, starter, greenhouse], color: 'rgb(124, 58, 237)' };

  await button('Edit page').click();
  await page.getByRole('heading', { name: 'Starter' }).click();
  await page.getByRole('heading', { name: 'Pricing table' }).waitFor();
  await button(/^home$/i).click();
  await page.getByLabel('Price', { exact: true }).fill('9.5');
  await button(/^Move home up$/i).click();
  await button(/^Pick$/).click();
  await page.getByRole('link', { name: 'Start growing' }).click();
  await page.getByText('Edits apply in 3 places').waitFor();
  await page.getByLabel('Accent color', { exact: true }).fill('#7c3aed');
  await button('Show changes').click();
  await button('Copy link').click();
  await page.getByText('Copied').waitFor();
  expect(await describePage(page)).toEqual(edited);

  const link = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  expect(await describePage(await open(link.pathname.slice(1) + link.search))).toEqual(edited);

  await button(/^Save$/).click();
  await page.getByText('Saved', { exact: true }).waitFor();
  await expect.poll(() => new URL(page.url()).search).toBe('');
  expect(await describePage(page)).toEqual(edited);
  const third = await open(LANDING);
  await third.getByText('$9.50').waitFor();
  expect(await describePage(third)).toEqual(edited);
});
