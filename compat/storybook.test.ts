import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Project } from './project.ts';
import { tabForEachTest } from './tab.ts';
import { react } from './versions.ts';

// Storybook has console warnings of its own.
const tab = tabForEachTest({ console: false });

describe.each([
  { version: '8.6.20', others: { ...react[18], '@storybook/addon-controls': '8.6.19', vite: '6.4.6' } },
  { version: '11.0.5', others: { ...react[19], vite: '8.4.4' }, node: '24.21.0' },
])('Storybook $version', ({ version, others, node }) => {
  let project: Project;
  let url: string;

  beforeAll(async () => {
    project = await Project.create('app', 'storybook');
    const storybook = { storybook: version, '@storybook/react': version, '@storybook/react-vite': version };
    const versions = { ...storybook, ...others, ...(node && { node }) };
    await project.install(['core', 'react', 'storybook'], versions, { allowScripts: { node: true } });
    if (node) expect(await project.run('node', ['--version'])).toBe(`v${node}\n`);
    await project.run('storybook', ['build', '--quiet', '--disable-telemetry']);
    url = await project.serve('storybook-static');
  });
  afterAll(() => project?.remove());

  const open = (story: string) => tab.page.goto(`${url}index.html?path=/story/card--${story}`);
  const card = () => tab.page.frameLocator('#storybook-preview-iframe').getByTestId('card').textContent();
  const row = (name: string) => tab.page.getByRole('row').filter({ has: tab.page.getByText(name, { exact: true }) });

  test('controls change the component, survive a reload and reset', async () => {
    await open('plain');
    await expect.poll(card).toBe('Sale small 8');
    await row('title').locator('textarea').fill('Hello');
    await row('size').locator('select').selectOption('large');
    await row('look.radius').locator('input').fill('20');
    await expect.poll(card).toBe('Hello large 20');

    await tab.page.waitForURL(/look__radius:20/);
    await tab.page.reload();
    await expect.poll(card).toBe('Hello large 20');

    await tab.page.getByRole('button', { name: 'Reset controls' }).click();
    await expect.poll(card).toBe('Sale small 8');
  });

  test("a story's nested args reach the component and its control", async () => {
    await open('round');
    await expect.poll(card).toBe('Sale small 30');
    await expect.poll(() => row('look.radius').locator('input').inputValue()).toBe('30');
  });

  test('the Parameters panel lists the keys, and gives the query for the controls', async () => {
    await open('round');
    await row('size').locator('select').selectOption('large');
    await tab.page.getByRole('tab', { name: 'Parameters' }).click();
    await expect.poll(() => tab.page.getByLabel('Query', { exact: true }).textContent()).toBe('?size=large&radius=30');
    const keys = tab.page.getByRole('table', { name: 'Parameters' }).locator('td:first-child');
    expect(await keys.allTextContents()).toEqual(['title', 'size', 'radius']);
  });
});
