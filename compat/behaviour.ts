import { describe, expect, test } from 'vitest';
import type { Tab } from './tab.ts';

export interface Target {
  /** What comes before `cards?query` in the page's URL. It is known once the server has started. */
  base(): string;
  /** Whether a router is there to take `navigate`. */
  router: boolean;
  /** How often React calls a component for one update: twice in a development build's StrictMode. */
  rendersPerUpdate: number;
}

/** What the shared app must do wherever it runs. */
export function behaviour(tab: Tab, { base, router, rendersPerUpdate }: Target): void {
  const shows = (id: string, text: string) => expect.poll(() => tab.page.getByTestId(id).textContent()).toBe(text);
  const click = (name: string) => tab.page.getByText(name, { exact: true }).click();
  const onPage = (name: string) => tab.page.getByRole('heading', { name, exact: true }).waitFor();
  const renders = () => tab.page.evaluate<{ plain: number; top: number }>('({ ...renders })');
  const entries = () => tab.page.evaluate<number>('history.length');

  /** Routers encode a query in their own ways, so addresses are compared by what they mean. */
  function parts(url: string) {
    const [, path, query, fragment] = /^([^?]*)\??([^#]*)(.*)$/.exec(url) ?? [];
    return { path, query: [...new URLSearchParams(query)].sort(), fragment };
  }
  const isAt = (to: string) =>
    expect.poll(async () => parts(await tab.page.evaluate('location.href'))).toEqual(parts(base() + to));

  async function open(to: string) {
    await tab.page.goto(base() + to);
    await tab.page.locator('[data-ready=true]').waitFor();
  }

  test("shows a link's values, over props and defaults", async () => {
    await open('cards');
    await shows('plain', 'Sale small 8');
    await shows('top', 'Top small 8');
    await open('cards?title=Caf%C3%A9+%26+tea&size=large&radius=0');
    await shows('plain', 'Café & tea large 0');
    await shows('top', 'Café & tea large 0');
    await shows('issues', '');
  });

  test('reports a bad value once, and keeps the good ones', async () => {
    await open('cards?radius=99&size=large');
    await shows('plain', 'Sale large 8');
    await shows('issues', 'radius is "99", but expects at most 32. Using the default, 8.');
  });

  test("follows the router's links, back and forward, with no page load", async () => {
    await open('cards?size=large');
    const loadedAt = await tab.page.evaluate('performance.timeOrigin');
    await click('Same page');
    await shows('plain', 'Linked small 8');
    await click('Other page');
    await onPage('other');
    await shows('plain', 'Elsewhere small 8');
    await tab.page.goBack();
    await onPage('cards');
    await shows('plain', 'Linked small 8');
    await tab.page.goBack();
    await shows('plain', 'Sale large 8');
    await tab.page.goForward();
    await shows('plain', 'Linked small 8');
    expect(await tab.page.evaluate('performance.timeOrigin')).toBe(loadedAt);
  });

  test('reads a scoped key before the plain one', async () => {
    await open('cards?title=Both&top.title=Mine&radius=2');
    await shows('plain', 'Both small 2');
    await shows('top', 'Mine small 2');
  });

  describe.each(router ? ['with navigate', 'without navigate'] : ['without navigate'])('writing %s', (mode) => {
    const navigates = mode === 'with navigate';
    async function openToWrite(to: string) {
      await open(to);
      await tab.page.getByLabel('Without navigate').setChecked(!navigates);
    }
    async function wrote(to: string) {
      await isAt(to);
      if (!navigates) return;
      const routerQuery = async () => parts(`?${await tab.page.getByTestId('router').textContent()}`).query;
      await expect.poll(routerQuery).toEqual(parts(to).query);
    }

    test('sets and resets in place, and keeps the path, foreign parameters and the fragment', async () => {
      await openToWrite('cards?utm=a%20b&id=1&id=2#part');
      const before = await entries();
      await click('Rename plain');
      await shows('plain', 'A&B #1 + é? small 8');
      await wrote('cards?utm=a+b&id=1&id=2&title=A%26B+%231+%2B+%C3%A9%3F#part');
      await click('Clear plain');
      await shows('plain', 'Sale small 8');
      await wrote('cards?utm=a+b&id=1&id=2#part');
      expect(await entries()).toBe(before);
    });

    test('resets the last parameter', async () => {
      await openToWrite('cards?size=large');
      await click('Clear plain');
      await wrote('cards');
      await shows('plain', 'Sale small 8');
    });

    test('pushes an entry that back undoes and forward redoes', async () => {
      await openToWrite('cards?radius=1');
      await click('Enlarge plain');
      await wrote('cards?radius=1&size=large');
      await tab.page.goBack();
      await shows('plain', 'Sale small 1');
      await wrote('cards?radius=1');
      await tab.page.goForward();
      await shows('plain', 'Sale large 1');
      await wrote('cards?radius=1&size=large');
    });

    test('writes under a scope, and renders only the card that changed, once', async () => {
      await openToWrite('cards?radius=1');
      await shows('top', 'Top small 1');
      const before = await renders();
      await click('Round top');
      await wrote('cards?radius=1&top.radius=20');
      await shows('top', 'Top small 20');
      await shows('plain', 'Sale small 1');
      expect(await renders()).toEqual({ plain: before.plain, top: before.top + rendersPerUpdate });
    });

    test('drops a pending write on leaving the page', async () => {
      await tab.page.clock.install({ time: 0 });
      await openToWrite('cards');
      // With the page's clock stopped, the second write waits for as long as the test needs.
      await tab.page.clock.pauseAt(3_600_000);
      await click('Enlarge plain');
      await isAt('cards?size=large');
      await click('Round plain');
      await shows('plain', 'Sale large 20');
      await isAt('cards?size=large');
      await click('Other page');
      await isAt('other?title=Elsewhere');
      await tab.page.clock.runFor(1000);
      await tab.page.clock.resume();
      await onPage('other');
      await shows('plain', 'Elsewhere small 8');
      // Writes land in order, so the dropped one would be in the address by the time that this one is.
      await click('Enlarge top');
      await isAt('other?title=Elsewhere&top.size=large');
    });

    test("the panel's controls change the card and the link", async () => {
      await openToWrite('cards?utm=mail');
      await tab.page.getByRole('combobox', { name: 'size' }).selectOption('large');
      const title = tab.page.getByRole('textbox', { name: 'title' });
      await title.selectText();
      await title.pressSequentially('Typed in');
      await shows('plain', 'Typed in large 8');
      await wrote('cards?utm=mail&size=large&title=Typed+in');
      expect(await title.inputValue()).toBe('Typed in');
    });
  });
}
