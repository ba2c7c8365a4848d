// Finds the instances that an edit in one instance's panel would change.
import type { SettingInfo } from '@unmarshal/core';
import { withMembers } from '@unmarshal/core/internal';
import { getLinkKey } from '../panel/names.js';
import { findUrlView, getAllLookups } from '../url/find-url-view.js';
import { explainTarget, getTarget, type Target } from './observers.js';
import { getLiveObservers, type Instance, type Page, type SeenSchema } from './page.js';
import { getListedSettings } from './schemas.js';

const isOpenToLinks = (info: SettingInfo): boolean =>
  withMembers([info]).some((one) => one.leavesFor('url').length > 0);

/** Returns the keys that the panel writes for these settings. */
export const getWrittenKeys = ({ stack }: Target, settings: readonly SettingInfo[]): string[] =>
  settings.filter(isOpenToLinks).map((info) => stack.prefixes[0] + getLinkKey(info));

/** A setting that reads a written key. */
interface Reader {
  path: string;
  /** The keys that the setting tries before the written key, such as those of a nearer scope. */
  earlierKeys: string[];
}

function findReaders({ schema, prefixes }: SeenSchema, written: ReadonlySet<string>): Reader[] {
  return getListedSettings(schema)
    .filter(isOpenToLinks)
    .flatMap((info) => {
      const ownKeys = [getLinkKey(info), ...info.leavesFor('url').map(({ key }) => key)];
      const keys = prefixes.flatMap((prefix) => ownKeys.map((key) => prefix + key));
      const index = keys.findIndex((key) => written.has(key));
      return index < 0 ? [] : { path: info.path, earlierKeys: keys.slice(0, index) };
    });
}

function isReached(target: Target, readers: Reader[]): boolean {
  const { lookup, stack } = target;
  if (!findUrlView(stack, lookup)) return false;
  const sources = getAllLookups(stack, lookup).map(({ source }) => source);
  const higherSources = sources.slice(0, sources.indexOf('url'));
  // In the usual case nothing can win over the key, so the instance need not be resolved.
  if (higherSources.length === 0 && readers.some(({ earlierKeys }) => earlierKeys.length === 0)) return true;
  const { origins } = explainTarget(target);
  return readers.some(({ path, earlierKeys }) => {
    const { source = 'default', key = '' } = origins[path] ?? {};
    return source === 'url' ? !earlierKeys.includes(key) : !higherSources.includes(source);
  });
}

/** Returns the instances, of any component, that would use a value under one of these keys in the link. */
export function findReached(page: Page, keys: readonly string[]): Instance[] {
  const written = new Set(keys);
  const reached = new Set<Instance>();
  for (const seen of page.schemas.values()) {
    const readers = findReaders(seen, written);
    if (readers.length === 0) continue;
    for (const observer of getLiveObservers(seen)) {
      const instance = page.instanceOf.get(observer);
      if (instance && isReached(getTarget(observer), readers)) reached.add(instance);
    }
  }
  return [...reached];
}
