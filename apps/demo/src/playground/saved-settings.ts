// A stand-in for a server that stores the settings. It keeps them in this browser, so that another tab can load them.
import { remoteLookup } from '@unmarshal/core';

const KEY = 'unmarshal-demo-settings';
const DELAY_MS = 400;

/** With a real server, only the function would differ: a `fetch`, and `refreshMs` in place of the event. */
export const saved = remoteLookup(() => JSON.parse(localStorage.getItem(KEY) ?? '{}'));
addEventListener('storage', saved.refresh);

export async function save(values: object, isDown: boolean): Promise<void> {
  await new Promise((done) => setTimeout(done, DELAY_MS));
  if (isDown) throw new Error('503');
  localStorage.setItem(KEY, JSON.stringify(values));
  await saved.refresh();
}
