import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { behaviour } from './behaviour.ts';
import { Project } from './project.ts';
import { tabForEachTest } from './tab.ts';
import { react, typescript } from './versions.ts';

const tab = tabForEachTest();
let project: Project;
let origin: string;

beforeAll(async () => {
  project = await Project.create('app', 'next');
  await project.install(['core', 'react'], { ...react[19], ...typescript, next: '16.5.2' });
  await project.run('next', ['build']);
  origin = await project.start('next', ['start', '--hostname=127.0.0.1', '--port=0']);
});
afterAll(() => project?.remove());

const html = async (path: string) => (await fetch(origin + path)).text();

describe('a prerendered page', () => {
  behaviour(tab, { base: () => `${origin}/prerendered/`, router: true, rendersPerUpdate: 1 });

  test('its HTML has the defaults, whatever the query', async () => {
    expect(await html('/prerendered/cards?size=large')).toContain('<p data-testid="plain">Sale small 8</p>');
  });
});

describe('a page given initial', () => {
  behaviour(tab, { base: () => `${origin}/dynamic/`, router: true, rendersPerUpdate: 1 });

  test("its HTML has the link's values, from the Server Component and from the hook", async () => {
    const page = await html('/dynamic/cards?size=large&radius=3');
    expect(page).toContain('<p data-testid="server">Sale large 3</p>');
    expect(page).toContain('<p data-testid="plain">Sale large 3</p>');
  });

  test('the Server Component follows a write', async () => {
    await tab.page.goto(`${origin}/dynamic/cards?radius=3`);
    await tab.page.locator('[data-ready=true]').getByText('Enlarge plain').click();
    await expect.poll(() => tab.page.getByTestId('server').textContent()).toBe('Sale large 3');
  });

  test('a pending write does not cancel a link whose page is still loading', async () => {
    const { page } = tab;
    const click = (name: string) => page.locator('[data-ready=true]').getByText(name).click();
    let answer = () => {};
    const answered = new Promise<void>((resolve) => {
      answer = resolve;
    });
    await page.route('**/dynamic/other?*', (route) => answered.then(() => route.continue()));
    await page.clock.install({ time: 0 });
    await page.goto(`${origin}/dynamic/cards`);
    await page.locator('[data-ready=true]').waitFor();
    await page.clock.pauseAt(3_600_000);
    await click('Enlarge plain');
    await page.waitForURL(/size=large/);
    await click('Round plain');
    await click('Other page');
    await page.clock.runFor(1000);
    await page.clock.resume();
    answer();
    await expect.poll(() => page.url()).toBe(`${origin}/dynamic/other?title=Elsewhere`);
  });
});
