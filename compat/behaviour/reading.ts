import { expect, test } from 'vitest';
import type { App } from './app.ts';

export function reading(app: App): void {
  test("shows a link's values, over props and defaults", async () => {
    await app.open('cards');
    await app.shows('plain', 'Sale small 8');
    await app.shows('top', 'Top small 8');
    await app.shows('side', 'Side large 8');
    await app.open('cards?title=Caf%C3%A9+%26+tea&size=large&radius=0');
    for (const card of ['plain', 'top', 'side']) await app.shows(card, 'Café & tea large 0');
    await app.shows('issues', '');
  });

  test('reports a bad value once, and keeps the good ones', async () => {
    await app.open('cards?radius=99&size=large');
    await app.shows('plain', 'Sale large 8');
    await app.shows('issues', 'radius is "99", but expects at most 32. Using the default, 8.');
  });

  test("follows the router's links, back and forward, with no page load", async () => {
    await app.open('cards?size=large');
    await app.evaluate('window.sameDocument = true');
    await app.click('Same page');
    await app.shows('plain', 'Linked small 8');
    await app.click('Other page');
    await app.shows('page', 'other');
    await app.shows('plain', 'Elsewhere small 8');
    await app.back();
    await app.shows('page', 'cards');
    await app.shows('plain', 'Linked small 8');
    await app.back();
    await app.shows('plain', 'Sale large 8');
    await app.forward();
    await app.shows('plain', 'Linked small 8');
    expect(await app.evaluate('window.sameDocument')).toBe(true);
  });

  test("reads a scoped key before the plain one, under a provider's scope and the hook's", async () => {
    await app.open('cards?title=Both&top.title=Mine&radius=2&side.size=small');
    await app.shows('plain', 'Both small 2');
    await app.shows('top', 'Mine small 2');
    await app.shows('side', 'Both small 2');
  });

  test('an array flag, parsed into a Set from a lookup made in render, takes a render or two', async () => {
    await app.open('flags');
    await app.shows('open-feature', 'new sale');
    await app.shows('sdk', 'new sale');
    await app.holdTimers();
    await app.releaseTimers();
    const renders = await app.renders();
    for (const name of ['open-feature', 'sdk'])
      expect(renders[name]).toBeLessThanOrEqual(2 * app.target.rendersPerUpdate);
  });

  test.runIf(app.target.router === 'tanstack' && app.target.adapter)(
    'text that the router puts in quotes is read without them',
    async () => {
      await app.open('cards');
      await app.evaluate(`router.navigate({ to: '.', search: { title: '90210' } })`);
      await app.isAt('cards?title="90210"');
      await app.shows('plain', '90210 small 8');
      await app.click('Round plain');
      await app.shows('plain', '90210 small 20');
      await app.routerIsAt('cards?title="90210"&radius=20');
    },
  );
}
