// Compares what the link asks for with what the store returns and what has been sent to it since.
import { type SettingState, same } from '@unmarshal/core/internal';

type Values = Record<string, unknown>;

/** One call of `onSave`. Until it is known to have succeeded, the store may or may not have its changes. */
export interface SaveCall {
  hasSucceeded: boolean;
}

/** A setting as it was when a call sent it. `stored` is what the store last returned without that call's changes. */
export interface Sent extends Pick<SettingState, 'stored' | 'value' | 'outline' | 'params'> {
  call: SaveCall;
  wanted: Values;
  isCleared: boolean;
}

/** Returns the keys to send for one setting, with `null` for those to delete. `sent` is oldest first. */
export function getChanges({ wanted, stored }: SettingState, sent: readonly Sent[]): [key: string, raw: unknown][] {
  if (!wanted) return [];
  // What the store may hold now: the last state that is certain, and whatever was sent after that.
  const certain = sent.map(({ call }) => call.hasSucceeded).lastIndexOf(true);
  const possible = [stored, ...sent.map((one) => one.wanted)].slice(certain + 1);
  const rawOf = (values: Values, key: string) => (Object.hasOwn(values, key) ? values[key] : null);
  const keys = new Set([wanted, ...possible].flatMap(Object.keys));
  return [...keys]
    .filter((key) => possible.some((values) => !same(rawOf(values, key), rawOf(wanted, key))))
    .map((key) => [key, rawOf(wanted, key)]);
}

/** The newest save whose effect the store now returns. */
export interface Arrival {
  index: number;
  /** The store returns something else, so someone has changed the setting since that save. */
  isOverwritten: boolean;
}

export function findArrival(state: SettingState, sent: readonly Sent[]): Arrival | undefined {
  const hasChanged = ({ stored }: Sent) => !same(stored, state.stored);
  // A program that saves `values` may spell the same value in another way. Two lists can look alike and still differ.
  const isReturned = (one: Sent) =>
    same(one.wanted, state.stored) ||
    (!one.isCleared && (!one.outline || hasChanged(one)) && same(one.value, state.valueBelow));
  const index = sent.map((one) => (one.call.hasSucceeded || hasChanged(one)) && isReturned(one)).lastIndexOf(true);
  if (index >= 0) return { index, isOverwritten: false };
  const overwritten = sent.map((one) => one.call.hasSucceeded && hasChanged(one)).lastIndexOf(true);
  return overwritten >= 0 ? { index: overwritten, isOverwritten: true } : undefined;
}
