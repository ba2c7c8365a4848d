import { describe, expect, test } from 'vitest';
import type { App } from './app.ts';

/** The ways for a write to reach the history. TanStack Router hears the history itself, so it needs no `navigate`. */
function waysOf({ router, adapter }: App['target']): string[] {
  if (adapter) return ['through the adapter'];
  return router === 'none' || router === 'tanstack' ? ['without navigate'] : ['with navigate', 'without navigate'];
}

export function writing(app: App): void {
  const { router, adapter, rendersPerUpdate } = app.target;

  describe.each(waysOf(app.target))('writing %s', (way) => {
    const direct = way === 'without navigate';
    const wrote = (to: string) => (direct && router !== 'tanstack' ? app.isAt(to) : app.routerIsAt(to));
    async function open(to: string) {
      await app.open(to);
      if (direct) await app.click('Without navigate');
    }

    test('sets and resets in place, and keeps the path, foreign parameters and the fragment', async () => {
      // As it starts, TanStack Router rewrites a repeated key in this form.
      const ids = router === 'tanstack' ? 'id=[1,2]' : 'id=1&id=2';
      await open(`cards?utm=a%20b&${ids}#part`);
      const before = await app.evaluate('history.length');
      await app.click('Rename plain');
      await app.shows('plain', 'A&B #1 + é? small 8');
      await wrote(`cards?utm=a+b&${ids}&title=A%26B+%231+%2B+%C3%A9%3F#part`);
      await app.click('Clear plain');
      await app.shows('plain', 'Sale small 8');
      await wrote(`cards?utm=a+b&${ids}#part`);
      expect(await app.evaluate('history.length')).toBe(before);
    });

    test('removes a key that is set to null, and resets the last one', async () => {
      await open('cards?size=large&radius=1');
      await app.click('Unset plain');
      await wrote('cards?radius=1');
      await app.shows('plain', 'Sale small 1');
      await app.click('Clear plain');
      await wrote('cards');
      await app.shows('plain', 'Sale small 8');
    });

    test('pushes an entry that back undoes and forward redoes', async () => {
      await open('cards?radius=1');
      await app.click('Enlarge plain');
      await wrote('cards?radius=1&size=large');
      await app.back();
      await app.shows('plain', 'Sale small 1');
      await wrote('cards?radius=1');
      await app.forward();
      await app.shows('plain', 'Sale large 1');
      await wrote('cards?radius=1&size=large');
    });

    test('writes under a scope, and renders only the card that changed, once', async () => {
      await open('cards?radius=1');
      await app.shows('top', 'Top small 1');
      await app.forget();
      await app.click('Round top');
      await wrote('cards?radius=1&top.radius=20');
      await app.shows('top', 'Top small 20');
      await app.shows('plain', 'Sale small 1');
      expect(await app.renders()).toEqual({ top: rendersPerUpdate });
    });

    test('drops a pending write on leaving the page', async () => {
      await open('cards');
      await app.holdTimers();
      await app.click('Enlarge plain');
      await app.isAt('cards?size=large');
      await app.click('Round plain');
      await app.shows('plain', 'Sale large 20');
      await app.isAt('cards?size=large');
      await app.click('Other page');
      await app.isAt('other?title=Elsewhere');
      await app.releaseTimers();
      await app.shows('page', 'other');
      await app.shows('plain', 'Elsewhere small 8');
      // Writes land in order, so the dropped one would be in the address by the time that this one is.
      await app.click('Enlarge top');
      await app.isAt('other?title=Elsewhere&top.size=large');
    });

    test('drops a pending write on a push that, after back, leaves the history as long as it was', async () => {
      await open('cards');
      await app.click('Same page');
      await app.shows('plain', 'Linked small 8');
      await app.back();
      await app.shows('plain', 'Sale small 8');
      const before = await app.evaluate('history.length');
      await app.holdTimers();
      await app.click('Round top');
      await wrote('cards?top.radius=20');
      await app.click('Round plain');
      await app.shows('plain', 'Sale small 20');
      // By code, since a click on a link would hand the write to the router first.
      await app.push('cards?title=Next');
      await app.isAt('cards?title=Next');
      expect(await app.evaluate('history.length')).toBe(before);
      await app.releaseTimers();
      await app.shows('plain', 'Next small 8');
      await app.click('Enlarge top');
      await app.isAt('cards?title=Next&top.size=large');
    });

    test('Copy link gives the whole address', async () => {
      await open('cards?size=large');
      await app.shows('plain', 'Sale large 8');
      await app.evaluate('void (navigator.clipboard.writeText = async (text) => (window.copied = text))');
      await app.click('Copy link');
      await app.until('window.copied ?? null', `${app.target.base()}cards?size=large`);
    });

    test("the panel's controls change the card and the link", async () => {
      await open('cards?utm=mail');
      await app.choose('Size', 'large');
      await app.type('Title', 'Typed in');
      await app.shows('plain', 'Typed in large 8');
      await wrote('cards?utm=mail&size=large&title=Typed+in');
      expect(await app.evaluate('document.activeElement.value')).toBe('Typed in');
    });
  });

  test('the scopes cell-1-12 and cell-11-2 are independent', async () => {
    await app.open('cells?cell-1-12.radius=1');
    await app.shows('cell-1-12', 'Sale small 1');
    await app.shows('cell-11-2', 'Sale small 8');
    await app.click('Round cell-11-2');
    await app.isAt('cells?cell-1-12.radius=1&cell-11-2.radius=20');
    await app.click('Clear cell-1-12');
    await app.isAt('cells?cell-11-2.radius=20');
    await app.shows('cell-1-12', 'Sale small 8');
    await app.shows('cell-11-2', 'Sale small 20');
  });

  test.runIf(router !== 'none' && (adapter || router !== 'tanstack'))(
    "a write keeps the scroll position and the router's state",
    async () => {
      const note = router === 'next' ? '' : 'from the list';
      await app.open('long');
      await app.click('With a note');
      await app.routerIsAt('long?radius=1');
      await app.shows('note', note);
      await app.evaluate('new Promise((resolve) => requestAnimationFrame(() => resolve(scrollTo(0, 900))))');
      for (const [button, to] of [
        ['Round plain', 'long?radius=20'],
        ['Enlarge plain', 'long?radius=20&size=large'],
        ['Clear plain', 'long'],
      ]) {
        await app.click(button);
        await app.routerIsAt(to);
        await app.shows('note', note);
        expect(await app.evaluate('new Promise((resolve) => requestAnimationFrame(() => resolve(scrollY)))')).toBe(900);
      }
    },
  );
}
