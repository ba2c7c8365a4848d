import type { ConfigObserver } from '../observer.js';
import type { PortableStack } from '../other-versions/portable-stack.js';
import type { SaveTarget } from '../panel/saving/use-save.js';
import { getTarget } from './observers.js';
import { getLiveObservers, type Page } from './page.js';

/** The id of the instance that the user chose last, by the key of its group. */
export type Choices = ReadonlyMap<string, number>;

/**
 * Returns one target for each schema and scope. Instances may differ in their props, so it prefers the instance that the
 * user edited. A component that has left the page, as one in a closed dialog has, is read under `stack` with no props.
 */
export function getSaveTargets(page: Page, choices: Choices, stack: PortableStack | undefined): SaveTarget[] {
  function isChosen(observer: ConfigObserver): boolean {
    const instance = page.instanceOf.get(observer);
    return !!instance && choices.get(instance.groupKey) === instance.id;
  }
  return [...page.schemas.values()].flatMap((seen): SaveTarget[] => {
    const { schema, prefixes, component } = seen;
    if (!component) return [];
    const observers = getLiveObservers(seen);
    const observer = observers.find(isChosen) ?? observers[0];
    return [observer ? getTarget(observer) : { schema, lookup: undefined, stack: stack && { ...stack, prefixes } }];
  });
}
