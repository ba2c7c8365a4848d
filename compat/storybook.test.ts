import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchBrowser } from '../apps/demo/test/browser.ts';
import { viewport } from './engines/engine.ts';
import { Project } from './project.ts';
import { react } from './versions.ts';

let browser: Awaited<ReturnType<typeof launchBrowser>>;
let page: Awaited<ReturnType<typeof browser.newPage>>;

beforeAll(async () => {
  browser = await launchBrowser();
  return () => browser.close();
});

// Storybook has console warnings of its own, so only uncaught errors count.
beforeEach(async () => {
  const errors: Error[] = [];
  page = await browser.newPage({ viewport });
  page.on('pageerror', (error) => errors.push(error));
  return async () => {
    await page.close();
    expect(errors).toEqual([]);
  };
});

describe.each([
  { version: '8.6.0', others: { ...react[18], '@storybook/addon-controls': '8.6.0', vite: '6.4.6' } },
  { version: '9.0.0', others: { ...react[19], vite: '6.4.6' } },
  { version: '8.6.20', others: { ...react[18], '@storybook/addon-controls': '8.6.19', vite: '6.4.6' } },
  { version: '10.6.10', others: { ...react[19], vite: '8.4.4' } },
  { version: '11.0.5', others: { ...react[19], vite: '8.4.4' }, node: '24.21.0' },
])('Storybook $version', ({ version, others, node }) => {
  let project: Project;
  let url: string;

  beforeAll(async () => {
    project = await Project.create('app', 'storybook');
    const storybook = { storybook: version, '@storybook/react-vite': version };
    const versions = { ...storybook, ...others, ...(node && { node }) };
    await project.install(['core', 'react', 'storybook'], versions, { allowScripts: { node: true } });
    if (node) expect(await project.run('node', ['--version'])).toBe(`v${node}\n`);
    await project.run('storybook', ['build', '--quiet', '--disable-telemetry']);
    url = await project.serve('storybook-static');
  });
  afterAll(() => project?.remove());

  const open = (story: string) => page.goto(`${url}index.html?path=/story/${story}`);
  const card = () => page.frameLocator('#storybook-preview-iframe').getByTestId('card').textContent();
  const row = (name: string) => page.getByRole('row').filter({ has: page.getByText(name, { exact: true }) });

  test('controls change the component, survive a reload and reset', async () => {
    await open('card--plain');
    await expect.poll(card).toBe('Sale small 8');
    await row('title').locator('textarea').fill('Hello');
    await row('size').locator('select').selectOption('large');
    await row('look.radius').locator('input').fill('20');
    await expect.poll(card).toBe('Hello large 20');

    await page.waitForURL(/look__radius:20/);
    await page.reload();
    await expect.poll(card).toBe('Hello large 20');

    await page.getByRole('button', { name: 'Reset controls' }).click();
    await expect.poll(card).toBe('Sale small 8');
  });

  test("a story's nested args reach the component and its control", async () => {
    await open('card--round');
    await expect.poll(card).toBe('Sale small 30');
    await expect.poll(() => row('look.radius').locator('input').inputValue()).toBe('30');
  });

  test('an added choice and an array in an object field come back from the URL', async () => {
    await open('menu--plain&args=actions[1].text:Stop');
    await expect.poll(card).toBe('top Go,Stop');
    await row('sides').locator('select').selectOption(['top', 'right']);
    await page.waitForURL(/sides.*:right/);
    await page.reload();
    await expect.poll(card).toBe('top,right Go,Stop');
  });

  test('an arg with a cycle reaches the component, and other controls work', async () => {
    await open('menu--cycle');
    await row('sides').locator('select').selectOption(['left']);
    await expect.poll(card).toBe('left Home');
  });

  test('the Parameters panel lists the keys, and gives the query for the controls', async () => {
    await open('card--round');
    await row('size').locator('select').selectOption('large');
    await page.getByRole('tab', { name: 'Parameters' }).click();
    await expect.poll(() => page.getByLabel('Query', { exact: true }).textContent()).toBe('?size=large&radius=30');
    const keys = page.getByRole('table', { name: 'Parameters' }).locator('td:first-child');
    expect(await keys.allTextContents()).toEqual(['title', 'size', 'radius']);
  });
});
