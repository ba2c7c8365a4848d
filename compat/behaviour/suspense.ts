import { expect, test } from 'vitest';
import type { App } from './app.ts';

export function suspense(app: App): void {
  const { router, adapter } = app.target;

  test.each(['hook', 'provider'])('back ends a wait for Suspense, with the %s inside the boundary', async (inside) => {
    const page = `${inside}-in-boundary`;
    await app.open(page);
    await app.shows('item', 'first');
    // Next.js follows a link only once its page has rendered, which would leave nothing to go back from.
    await (router === 'next' && adapter ? app.push(`${page}?item=slow`) : app.click('Slow'));
    await app.isAt(`${page}?item=slow`);
    await expect.poll(() => app.recorded('suspended')).toEqual(['item']);
    // With an adapter it is up to the router, which may keep the old content.
    if (!adapter) await app.shows('fallback', 'Loading');
    await app.back();
    await app.shows('item', 'first');
    await app.shows('fallback', null);
    await app.evaluate('finishLoading()');
    await app.forward();
    await app.shows('item', 'slow');
  });

  test("a provider's prop that changes back ends a wait for Suspense round the provider", async () => {
    await app.open('prop-in-boundary');
    await app.click('Slow');
    await app.shows('fallback', 'Loading');
    await app.click('First');
    await app.shows('item', 'first');
    await app.shows('fallback', null);
  });

  test("a transition round a provider's prop keeps the old content while the new one suspends", async () => {
    await app.open('prop-in-boundary');
    await app.click('Slow, in a transition');
    await expect.poll(() => app.recorded('suspended')).toEqual(['item']);
    await app.shows('pending', 'true');
    await app.shows('item', 'first');
    await app.evaluate('finishLoading()');
    await app.shows('item', 'slow');
    await app.shows('pending', 'false');
    expect(await app.recorded('fallback')).toEqual([]);
  });

  test('a transition round a write keeps the old content, if nothing else renders the reader', async () => {
    await app.open('write-in-transition');
    await app.click('Slow, in a transition');
    await expect.poll(() => app.recorded('suspended')).toEqual(['item']);
    // Next.js changes the address only once the new content has rendered.
    if (router !== 'next') await app.isAt('write-in-transition?item=slow');
    await app.shows('item', 'first');
    await app.evaluate('finishLoading()');
    await app.shows('item', 'slow');
    await app.isAt('write-in-transition?item=slow');
    expect(await app.recorded('fallback')).toEqual([]);
  });
}
