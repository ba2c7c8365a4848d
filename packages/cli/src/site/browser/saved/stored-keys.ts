// The components of a site share each name, so a name's values may be for several of them. A key that two components
// have is stored with the component's tag as its scope, as in `price-tag.size`. The plain key is still read, since it may
// have been saved before the site had the second component.
import type { Schema } from '@unmarshal/core';
import { getViewOf } from '@unmarshal/core/internal';
import type { Values } from './loader.js';

/** What decides a component's keys in the store. */
export interface KeyOwner {
  schema: Schema;
  tag: string;
}

export interface StoredKeys {
  /** Returns the component's part of a name's values, under the component's own keys. */
  fromStored(stored: Values): Values;
  toStored(changes: Values): Values;
}

/** Returns a function that tells whether a key sets one of the component's settings, or a record in one of its lists. */
function createKeyTest({ schema }: KeyOwner): (key: string) => boolean {
  const { leaves, closedLeaves } = getViewOf(schema, 'sdk');
  // A list that is closed may have members that are open.
  const lists = [...leaves, ...closedLeaves].filter(({ field }) => field.members);
  return (key) => leaves.some((leaf) => leaf.key === key) || lists.some((list) => key.startsWith(`${list.key}.`));
}

export function createStoredKeys(component: KeyOwner, components: readonly KeyOwner[]): StoredKeys {
  const isOwn = createKeyTest(component);
  const otherTests = components.filter((other) => other !== component).map(createKeyTest);
  const isOthers = (key: string) => otherTests.some((test) => test(key));
  const scope = `${component.tag}.`;
  const isScoped = (key: string) => !isOwn(key) && key.startsWith(scope) && isOwn(key.slice(scope.length));
  /** A store may also return values that are nested by path. */
  const isPath = (key: string) => Object.hasOwn(component.schema, key.split('.')[0] as string) && !isOthers(key);

  return {
    fromStored(stored) {
      const entries = Object.entries(stored).filter(([, value]) => value !== null);
      return Object.fromEntries([
        ...entries.filter(([key]) => isOwn(key) || (isPath(key) && !isScoped(key))),
        ...entries.filter(([key]) => isScoped(key)).map(([key, value]) => [key.slice(scope.length), value]),
      ]);
    },
    toStored(changes) {
      const entries = Object.entries(changes).flatMap(([key, value]) => {
        const keys = !isOthers(key) ? [key] : value === null ? [scope + key, key] : [scope + key];
        return keys.map((storedKey) => [storedKey, value]);
      });
      return Object.fromEntries(entries);
    },
  };
}
