// If the page reloads before the store has returned a saved list, the link still has the list's order, which would then apply
// twice. A note in `sessionStorage` lets the reloaded page recognize those keys.
import { attempt, type SettingState, same } from '@unmarshal/core/internal';

type Note = Pick<SettingState, 'params' | 'value'>;

/** The storage may be missing, blocked or full. Then the order stays in the link, where it shows as a change. */
const withStorage = <T>(path: string, run: (key: string) => T): T | undefined =>
  attempt(() => run(`unmarshal saved ${location.pathname} ${path}`), path);

export function writeNote(path: string, { params, value }: Note): void {
  withStorage(path, (key) => sessionStorage.setItem(key, JSON.stringify({ params, value })));
}

export function removeNote(path: string): void {
  withStorage(path, (key) => sessionStorage.removeItem(key));
}

/** Whether the link's keys for a list were saved before a reload, and the store now returns the result. */
export function wasSavedBeforeReload(path: string, { params, valueBelow }: SettingState): boolean {
  const note: unknown = withStorage(path, (key) => JSON.parse(sessionStorage.getItem(key) ?? 'null'));
  return same(note, { params, value: valueBelow });
}
