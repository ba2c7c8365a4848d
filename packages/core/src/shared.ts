// State that several copies of these packages share on one page, for example when a library bundles its own copy.

/**
 * The version of the internal objects that copies pass to each other: plans, stacks, provider stores and so on. Raise it
 * when one of them changes after a release. test/shared-shapes.test.ts fails until you do.
 */
export const INTERNALS_VERSION = 2;

function getOrRegister<T>(key: string, own: T, owner: object): T {
  const values = owner as Record<symbol, T | undefined>;
  const symbol = Symbol.for(key);
  values[symbol] ??= own;
  return values[symbol];
}

/**
 * Returns the value that all releases share under this name and `owner`. The first copy to ask supplies it, so its
 * shape can never change.
 */
export function shared<T>(name: string, own: T, owner: object = globalThis): T {
  return getOrRegister(`unmarshal.1.${name}`, own, owner);
}

/** Like `shared`, but only among the copies that have the same `INTERNALS_VERSION`. */
export function sharedInternal<T>(name: string, own: T, owner: object = globalThis): T {
  return getOrRegister(`unmarshal.${INTERNALS_VERSION}.${name}`, own, owner);
}
