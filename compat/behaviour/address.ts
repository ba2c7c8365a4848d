import { expect, test } from 'vitest';
import type { App } from './app.ts';

/** Calls `replaceState` until the browser throws or passes over a call, and says whether it did. */
const useUpHistoryCalls = `(() => {
  for (let count = 1; count < 5000; count++) {
    try {
      History.prototype.replaceState.call(history, { ...history.state, count }, '');
    } catch {
      return true;
    }
    if (history.state.count !== count) return true;
  }
  return false;
})()`;

/** The page's own scripts, in a frame whose address is about:srcdoc. */
const addFrame = `(() => {
  const html = document.querySelector('script').outerHTML;
  const policy = window.trustedTypes?.createPolicy('frame', { createHTML: (text) => text });
  const frame = document.createElement('iframe');
  frame.srcdoc = policy ? policy.createHTML(html) : html;
  document.body.prepend(frame);
})()`;

export function address(app: App): void {
  test('a write lands on a page that was opened with a name and a password', async () => {
    await app.go(`${app.target.base().replace('//', '//name:word@')}cards?radius=1`);
    await app.click('Enlarge plain');
    await app.isAt('cards?radius=1&size=large');
    await app.shows('plain', 'Sale large 1');
  });

  test.runIf(app.target.router === 'none')('in a srcdoc frame the UI follows a write, and nothing throws', async () => {
    const inFrame = (selector: string) => `[...frames[0].document.querySelectorAll('${selector}')]`;
    const card = `${inFrame('[data-testid=plain]')}[0]?.textContent`;
    const click = (text: string) =>
      app.evaluate(`${inFrame('button')}.find((one) => one.textContent === '${text}').click()`);
    await app.open('cards');
    await app.evaluate(addFrame);
    await app.until(`${inFrame('[data-ready=true]')}.length`, 1);
    await click('Enlarge plain');
    await app.until(card, 'Sale large 8');
    await app.evaluate('frames[0].probe.holdTimers()');
    await click('Round plain');
    await app.evaluate('frames[0].probe.releaseTimers(350)');
    await app.until(card, 'Sale large 20');
    await app.shows('plain', 'Sale small 8');
  });

  test("a write lands later when other code has used up the browser's history calls", async () => {
    await app.open('cards?utm=mail');
    // In one task, so that the limit is still in force however slow the machine is.
    const [limited] = await app.evaluate<[boolean]>(`[
      ${useUpHistoryCalls},
      [...document.querySelectorAll('button')].find((one) => one.textContent === 'Round plain').click(),
    ]`);
    expect(limited).toBe(true);
    await app.shows('plain', 'Sale small 20');
    await app.isAt('cards?utm=mail&radius=20', { timeout: 60_000 });
    await app.shows('plain', 'Sale small 20');
    const complaints = await app.takeComplaints();
    expect(complaints.filter((text) => !text.startsWith('Throttling navigation'))).toEqual([]);
  });
}
