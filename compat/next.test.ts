import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { App } from './behaviour/app.ts';
import { behaviour } from './behaviour/suite.ts';
import { Project } from './project.ts';
import { app, next, react, typescript } from './versions.ts';

let project: Project;
let origin: string;

beforeAll(async () => {
  project = await Project.create('app', 'next');
  await project.install(['core', 'react'], { ...react[19], ...typescript, ...app, ...next });
  await project.run('next', ['build']);
  origin = await project.start('next', ['start', '--hostname=127.0.0.1', '--port=0']);
});
afterAll(() => project?.remove());

const html = async (path: string) => (await fetch(origin + path)).text();
const common = { hasActivity: true, router: 'next', rendersPerUpdate: 1 } as const;

/** Keeps the router's requests for the other page waiting until `answer()` is called. */
const holdOtherPage = `(() => {
  const { fetch } = window;
  const answered = new Promise((resolve) => (window.answer = resolve));
  window.fetch = (url, options) => (/other/.test(url) ? answered.then(() => fetch(url, options)) : fetch(url, options));
})()`;

function slowLink(tab: App): void {
  test('a pending write does not cancel a link whose page is still loading', async () => {
    await tab.open('cards');
    await tab.evaluate(holdOtherPage);
    await tab.holdTimers();
    await tab.click('Enlarge plain');
    await tab.isAt('cards?size=large');
    await tab.click('Round plain');
    await tab.click('Other page');
    await tab.releaseTimers();
    await tab.evaluate('answer()');
    await tab.isAt('other?title=Elsewhere');
  });
}

function serverComponent(tab: App): void {
  test('the Server Component follows a write', async () => {
    await tab.open('cards?radius=3');
    await tab.click('Enlarge plain');
    await tab.shows('server', 'Sale large 3');
  });
}

describe('a prerendered page', () => {
  behaviour({ ...common, base: () => `${origin}/prerendered/`, adapter: false });

  test('its HTML has the defaults, whatever the query', async () => {
    expect(await html('/prerendered/cards?size=large')).toContain('<p data-testid="plain">Sale small 8</p>');
  });
});

describe('a page given initial', () => {
  function more(tab: App) {
    serverComponent(tab);
    slowLink(tab);
  }
  behaviour({ ...common, base: () => `${origin}/dynamic/`, adapter: false, more });

  test("its HTML has the link's values, from the Server Component and from the hook", async () => {
    const page = await html('/dynamic/cards?size=large&radius=3');
    expect(page).toContain('<p data-testid="server">Sale large 3</p>');
    expect(page).toContain('<p data-testid="plain">Sale large 3</p>');
  });

  test("its HTML has the link's values in a configurable component", async () => {
    expect(await html('/dynamic/wrapped?price.currency=EUR')).toContain('€5.00');
  });
});

describe('the adapter', () => {
  behaviour({ ...common, base: () => `${origin}/adapter/`, adapter: true, everyEngine: true, more: slowLink });

  test("its HTML has the link's values", async () => {
    expect(await html('/adapter/cards?size=large&radius=3')).toContain('<p data-testid="plain">Sale large 3</p>');
  });
});
