// Snippets that were copied from a site of 594871a, on a page that loads a site built by today's command.
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { createProject, node, root } from '../../../test/project.ts';
import { setUpPages } from './pages.ts';

const released = join(root, 'test/released/594871a');
/** Where the site stood when the snippets were copied. */
const SITE = new URL('https://widgets.example/pricing/');
const HOST_PAGE = 'https://blog.example/post';

const newPage = setUpPages();
let project: string;

beforeAll(async () => {
  project = createProject();
  for (const file of ['tsconfig.json', 'program/schema.ts', 'program/site.tsx']) {
    cpSync(join(released, file), join(project, file));
  }
  const command = join(root, 'packages/cli/bin/unmarshal.js');
  const { status, stderr } = await node(project, command, 'site', 'program/site.tsx', '--out', 'site');
  expect(status, stderr).toBe(0);
  return () => rmSync(project, { recursive: true });
});

/** Opens a page that contains the snippet. Every request is answered here, so none reaches a network. */
async function paste(snippet: string, faults: string[]): Promise<Page> {
  const page = await newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
  await page.route('**/*', (route) => {
    const url = route.request().url();
    if (url === HOST_PAGE) {
      const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${snippet}`;
      return route.fulfill({ contentType: 'text/html', body });
    }
    const path = join(project, 'site', new URL(url).pathname.slice(SITE.pathname.length));
    if (url.startsWith(SITE.href) && existsSync(path)) {
      // Playwright would allow every origin, which an ordinary static host does not.
      return route.fulfill({ path, headers: { 'access-control-allow-origin': SITE.origin } });
    }
    faults.push(`Unexpected request for ${url}`);
    return route.abort();
  });
  await page.goto(HOST_PAGE);
  return page;
}

function shownIn(table: Locator): Promise<object> {
  return table.evaluate((section) => {
    const heading = section.querySelector('h2');
    return {
      heading: [heading.textContent, getComputedStyle(heading).fontSize, getComputedStyle(heading).color],
      facts: JSON.parse(section.querySelector('p').textContent),
      plans: [...section.querySelectorAll('li')].map((item) => [
        item.textContent,
        getComputedStyle(item).backgroundColor,
      ]),
    };
  });
}

test.each(['element', 'iframe'])('the %s snippet shows what its site showed then', async (name) => {
  const faults: string[] = [];
  const page = await paste(readFileSync(join(released, `snippets/${name}.html`), 'utf8'), faults);
  const table = (name === 'iframe' ? page.frameLocator('iframe') : page).getByRole('region', { name: 'Pricing' });

  await expect
    .poll(() => shownIn(table))
    .toEqual({
      heading: [`Q&A: "it's" <b>Zoë`, '32px', 'rgb(238, 238, 238)'],
      facts: {
        billing: 'yearly',
        discount: 25,
        compact: true,
        seats: { min: 5, max: 50 },
        width: '40rem',
        fade: 600,
        ends: '2026-12-21',
        since: '2026-12-21T18:30:00.000Z',
        shape: [4, 3],
        tags: ['a,b'],
        notes: { a: [1] },
      },
      plans: [
        ['Free costs 0', 'rgb(255, 255, 255)'],
        ['Pro costs 39, 5% off from 10 seats', 'rgb(255, 224, 138)'],
      ],
    });
  expect(faults).toEqual([]);
});
