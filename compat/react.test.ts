import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { behaviour } from './behaviour.ts';
import { Project } from './project.ts';
import { tabForEachTest } from './tab.ts';
import { react, typescript } from './versions.ts';

const tab = tabForEachTest();
let project: Project;

/** Builds a folder of the fixture with development React, which prints warnings, and serves it under `/shop/`. */
function site(folder: string, ...serverOptions: string[]): () => string {
  let origin: string;
  beforeAll(async () => {
    const args = [folder, '--base=/shop/'];
    await project.run('vite', ['build', ...args], { NODE_ENV: 'development' });
    origin = await project.start('vite', ['preview', ...args, '--host=127.0.0.1', '--port=0', ...serverOptions]);
  });
  return () => `${origin}/shop/`;
}

describe.each([18, 19] as const)('React %i', (major) => {
  beforeAll(async () => {
    project = await Project.create('app', 'vite');
    await project.install(['core', 'react'], {
      ...react[major],
      ...typescript,
      'react-router': '7.18.8',
      vite: '8.4.4',
    });
  });
  afterAll(() => project?.remove());

  test("the app compiles against this React's types", async () => {
    expect(await project.run('tsc')).toBe('');
  });

  describe('no router', () => behaviour(tab, { base: site('plain'), router: false, rendersPerUpdate: 2 }));

  describe('browser router', () => behaviour(tab, { base: site('browser'), router: true, rendersPerUpdate: 2 }));

  describe('hash router', () => {
    const base = site('hash');
    behaviour(tab, { base: () => `${base()}#/`, router: true, rendersPerUpdate: 2 });
  });

  // Chromium reports each violation on the console, which fails the test that caused it.
  describe('strict CSP', () => {
    const base = site('plain', '--config=strict.config.js');
    behaviour(tab, { base, router: false, rendersPerUpdate: 2 });

    test('the panel has its styles, while an inline style is refused', async () => {
      await tab.page.goto(`${base()}cards`);
      const row = tab.page.locator('.um-row').first();
      await expect.poll(() => row.evaluate((element) => getComputedStyle(element).display)).toBe('grid');
      expect(tab.complaints).toEqual([]);

      await row.evaluate((element) => element.setAttribute('style', 'display: none'));
      await expect.poll(() => tab.complaints).toEqual([expect.stringContaining('Content Security Policy')]);
      tab.complaints.length = 0;
    });
  });
});
