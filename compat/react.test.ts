import { describe, expect, test } from 'vitest';
import type { App } from './behaviour/app.ts';
import { behaviour } from './behaviour/suite.ts';
import { viteSites } from './vite-sites.ts';

function policy(app: App): void {
  test('the panel has its styles, while an inline style is refused', async () => {
    const row = `document.querySelector('.um-row')`;
    await app.open('cards');
    await app.until(`getComputedStyle(${row}).display`, 'grid');
    expect(await app.takeComplaints()).toEqual([]);

    await app.evaluate(`${row}.setAttribute('style', 'display: none')`);
    await app.until(`sessionStorage.complaints !== undefined`, true);
    for (const complaint of await app.takeComplaints()) expect(complaint).toContain('Content Security Policy');
  });
}

describe.each([18, 19] as const)('React %i', (react) => {
  const { site, typeErrors } = viteSites(react);
  const common = { hasActivity: react === 19, router: 'none', adapter: false, rendersPerUpdate: 2 } as const;

  test("the app compiles against this React's types", async () => {
    expect(await typeErrors()).toBe('');
  });

  describe('no router', () => behaviour({ ...common, base: site('plain').base }));

  describe('a production build', () => {
    behaviour({ ...common, base: site('plain', { production: true }).base, rendersPerUpdate: 1 });
  });

  describe('strict CSP', () => {
    const { base } = site('plain', { config: 'strict.config.js' });
    behaviour({ ...common, base, everyEngine: react === 19, more: policy });
  });
});
