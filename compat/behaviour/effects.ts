import { expect, test } from 'vitest';
import type { App } from './app.ts';

export function effects(app: App): void {
  const { hasActivity, router, adapter } = app.target;

  test.runIf(hasActivity)('effects that <Activity> shows again see only the new value', async () => {
    const readers = ['hook', 'inside', 'outside'];
    await app.open('activity?item=old');
    for (const name of readers) await app.shows(name, 'old');
    await app.click('Hide');
    for (const name of readers) await app.shows(name, null);
    await app.click('New');
    await app.shows('witness', 'new');
    await app.forget();
    await app.click('Show');
    for (const name of readers) {
      await app.shows(name, 'new');
      expect(await app.recorded(name), name).toEqual(['new']);
    }
  });

  test("a component that mounts as a provider's prop changes sees only the new value", async () => {
    await app.open('mounting');
    await app.shows('witness', 'old');
    await app.click('Change and mount');
    await app.shows('item', 'new');
    await app.shows('witness', 'new');
    expect(await app.recorded('item')).toEqual(['new']);
  });

  test("a page's effects see their own address, when the next page has the same key", async () => {
    await app.open('orders?item=o1');
    for (const name of ['order', 'own-order']) await app.shows(name, 'o1');
    await app.forget();
    await app.click('Users');
    for (const name of ['user', 'own-user']) {
      await app.shows(name, 'u9');
      // Next.js changes the address only after the new page has rendered, and only its adapter knows sooner.
      const seen = await app.recorded(name);
      expect(router === 'next' && !adapter ? seen.slice(-1) : seen, name).toEqual(['u9']);
    }
    // TanStack Router changes the address while the old page still shows, and only its adapter can tell.
    if (router === 'tanstack' && !adapter) return;
    for (const name of ['order', 'own-order']) expect(await app.recorded(name), name).not.toContain('u9');
  });
}
