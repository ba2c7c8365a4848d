import { test } from 'vitest';
import type { App } from './app.ts';

const all = (selector: string) =>
  `[...(document.querySelector('unmarshal-inspector')?.shadowRoot.querySelectorAll('${selector}') ?? [])]`;
const LIST = `${all('.um-components li')}.map((row) => row.textContent.replace(/\\s+/g, ' ').trim())`;
const OUTLINES = `${all('[data-outline][d]')}.map((path) => path.dataset.outline)`;
const BOX = `${all('[data-path=text] .um-box')}[0]`;

export function inspecting(app: App): void {
  const press = (selector: string) => app.evaluate(`${all(selector)}[0].click()`);

  test('the inspector lists components, and edits the instance that is picked on the page', async () => {
    await app.open('inspected');
    // The wrapped note has a wrapper and a hook, and is listed once.
    await app.until(LIST, ['Note top 2 places', 'Note']);
    await press('.um-pick');
    await app.until(`${all('.um-hint')}[0].textContent !== ''`, true);
    await app.click('Second');
    await app.until(`${BOX}?.value`, 'Second');
    await app.until(OUTLINES, ['reached', 'chosen']);

    await app.evaluate(`${BOX}.focus(), ${BOX}.select()`);
    await app.page.press('New');
    await app.shows('first', 'New');
    await app.shows('offer', 'Offer');
    await app.isAt('inspected?top.text=New');

    await press('.um-bar .um-tool');
    await app.evaluate(`document.querySelector('[data-testid=second]').click()`);
    await app.until(LIST, ['Note top 1 changed 2 places']);
  });
}
