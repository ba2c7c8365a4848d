import { readParams } from '@unmarshal/core/internal';
import type { ConfigObserver } from '../observer.js';
import type { PortableStack } from '../other-versions/portable-stack.js';
import { belongsTo } from '../panel/hidden.js';
import { getPrefix, readLink, type SaveTarget } from '../panel/saving/target-link.js';
import { getTarget } from './observers.js';
import { getLiveObservers, type Page } from './page.js';
import { getListedSettings } from './schemas.js';

/** The id of the instance that the user chose last, by the key of its group. */
export type Choices = ReadonlyMap<string, number>;

interface SaveTargets {
  targets: SaveTarget[];
  /** The names of the components whose changes cannot be saved now. */
  leftOut: string[];
}

/** The keys for a list of records refer to the list beneath them, which may have come from props. */
function editsRecords(target: SaveTarget): boolean {
  const lists = getListedSettings(target.schema).filter(({ members }) => members);
  if (lists.length === 0) return false;
  const paths = readParams(readLink(target).url, target.schema, getPrefix(target)).flatMap((param) => param.paths);
  return paths.some((path) => lists.some((list) => belongsTo(path, list)));
}

/**
 * Returns one target for each schema and scope. Instances may differ in their props, so it prefers the instance that the
 * user edited. A component that has left the page, as one in a closed dialog has, is read under `stack` with no props.
 */
export function getSaveTargets(page: Page, choices: Choices, stack: PortableStack | undefined): SaveTargets {
  function isChosen(observer: ConfigObserver): boolean {
    const instance = page.instanceOf.get(observer);
    return !!instance && choices.get(instance.groupKey) === instance.id;
  }
  const result: SaveTargets = { targets: [], leftOut: [] };
  for (const seen of page.schemas.values()) {
    const { schema, prefixes, component } = seen;
    if (!component) continue;
    const observers = getLiveObservers(seen);
    const observer = observers.find(isChosen) ?? observers[0];
    const target = observer
      ? getTarget(observer)
      : { schema, lookup: undefined, stack: stack && { ...stack, prefixes } };
    if (!observer && editsRecords(target)) result.leftOut.push(component.name);
    else result.targets.push(target);
  }
  return result;
}
