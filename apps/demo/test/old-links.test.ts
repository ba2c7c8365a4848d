import { expect, test } from 'vitest';
// What version 0.1.0 drew for each link. People have such links, so these drawings are never to be made afresh.
import drawings from './old-links.json' with { type: 'json' };
import { setUpSite } from './site.ts';

const open = setUpSite();

test.each(Object.entries(drawings))('%s gives the chart that it always gave', async (query, drawing) => {
  const page = await open(`embed.html?${query}`, { viewport: { width: 600, height: 600 } });
  expect(await page.locator('.chart').innerHTML()).toBe(drawing);
});
