// Writes changes into a developer's props. Only the objects on a changed path are copied.
import type { Origin } from '../issues/issue.js';
import { getProp, hasMembers } from '../lookups/unchecked-props.js';
import { getOwn, isObject, setOwn, type Values } from '../plain-data.js';

export interface Change {
  segments: readonly string[];
  value: unknown;
  /** A prop at this path wins over the change. */
  isFallback?: boolean;
  /** The lookup and the key that set the value. A preset or a computed default has none. */
  origin?: Required<Pick<Origin, 'source' | 'key'>> | undefined;
}

/** What lookups, presets and computed defaults set. */
export interface PropChanges {
  changes: Change[];
  /** The schema's defaults, which fill in the other members of an object that a change creates. */
  defaults: Change[];
  hasSecrets: boolean;
}

/** The objects and arrays that were created here, as opposed to the developer's own. */
const copies = /* @__PURE__ */ new WeakSet<object>();

export function markAsCopy<T extends object>(copy: T): T {
  copies.add(copy);
  return copy;
}

function write(target: unknown, [name, ...rest]: readonly string[], value: unknown): unknown {
  if (name === undefined) return value;
  const original = hasMembers(target) ? target : {};
  const copy = { ...original, [name]: write(getProp(original, [name]), rest, value) };
  return markAsCopy(Object.setPrototypeOf(copy, Object.getPrototypeOf(original)));
}

/** Returns the changes that no prop wins over. */
export const getAppliedChanges = (props: unknown, { changes }: PropChanges): Change[] =>
  changes.filter(({ segments, isFallback }) => !isFallback || getProp(props, segments) === undefined);

/** Returns `props` itself if no change applies. With `isNew`, the developer did not write `props`. */
export function applyChanges(props: unknown, propChanges: PropChanges, isNew = false): unknown {
  let result = props;
  for (const { segments, value } of getAppliedChanges(props, propChanges)) result = write(result, segments, value);
  if (result === props && !isNew) return props;

  const isCreated = (path: readonly string[]) => hasMembers(getProp(result, path)) && !hasMembers(getProp(props, path));
  for (const { segments, value } of propChanges.defaults) {
    const isInNewObject = isNew || segments.some((_, length) => isCreated(segments.slice(0, length)));
    if (isInNewObject && getProp(result, segments) === undefined) result = write(result, segments, value);
  }
  return result;
}

/** Replaces each copy in `next` with the same copy from `last`, so that it keeps its identity between renders. */
export function reuseCopies(next: unknown, last: unknown): unknown {
  if (!isObject(next) || !isObject(last) || !copies.has(next) || !copies.has(last)) return next;
  const names = Object.keys(next);
  const members = next as Values;
  for (const name of names) {
    const reused = reuseCopies(members[name], getOwn(last, name));
    if (reused !== members[name] && !Object.isFrozen(members)) setOwn(members, name, reused);
  }
  const isSame = (name: string) => Object.hasOwn(last, name) && Object.is(members[name], last[name]);
  return names.length === Object.keys(last).length && names.every(isSame) ? last : next;
}
