import type { ComponentStore } from './component-store.js';
import type { Values } from './loader.js';

interface SaveAsOptions {
  /** The name that is open, or `''`. */
  from: string;
  to: string;
  changes: Values;
  /** Called if the new name already has values for the component. It throws to keep them. */
  confirmReplace(): void;
}

/** Saves a whole configuration under another name: the values of the open name, with the changes. */
export async function saveAs(
  store: ComponentStore,
  { from, to, changes, confirmReplace }: SaveAsOptions,
): Promise<void> {
  // The page's own copy may be out of date, or empty after a failed load.
  const [opened, replaced] = await Promise.all([from ? store.load(from) : {}, store.load(to)]);
  const oldKeys = Object.keys(replaced);
  if (oldKeys.length > 0) confirmReplace();
  const entries = Object.entries({ ...opened, ...changes }).filter(([, value]) => value !== null);
  await store.save(to, Object.fromEntries([...oldKeys.map((key) => [key, null]), ...entries]));
}
