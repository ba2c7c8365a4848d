import { expect, test } from 'vitest';
import type { App } from './app.ts';

export function wrapping(app: App): void {
  async function allShow(text: string): Promise<void> {
    for (const id of ['function', 'memo', 'class', 'forwarded']) await app.shows(id, text);
  }

  test('configurable components get their refs, and follow a link without remounting', async () => {
    await app.open('wrapped');
    await allShow('Own $5.00');
    await app.shows('refs', 'b instance');
    await app.evaluate(`void (window.before = [...document.querySelectorAll('span')])`);
    await app.push('wrapped?price.label=Linked&price.currency=EUR');
    await allShow('Linked €5.00');
    expect(await app.evaluate('before.every((element) => element.isConnected)')).toBe(true);
  });

  test('a link that makes a configurable component throw leaves it with its own props', async () => {
    await app.open('wrapped?price.currency=GBP');
    await allShow('Own £5.00');
    await app.push('wrapped?price.currency=pounds');
    await app.shows('issue', 'render price.currency');
    await allShow('Own $5.00');
    await app.push('wrapped?price.currency=EUR');
    await allShow('Own €5.00');
    // React logs each error that a boundary catches.
    for (const complaint of await app.takeComplaints()) expect(complaint).toMatch(/currency|error occurred/i);
  });
}
