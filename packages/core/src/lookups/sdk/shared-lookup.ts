import type { LookupObject } from '../lookup.js';

/** One lookup for each client, so that a call written inside a render neither subscribes nor evaluates again. */
export function sharedLookup<C extends object>(
  made: WeakMap<C, LookupObject>,
  client: C,
  create: (client: C) => LookupObject,
): LookupObject {
  const lookup = made.get(client) ?? create(client);
  made.set(client, lookup);
  return lookup;
}
