/**
 * The one value under this name, for every copy of these packages that has the same `owner`. The first copy to ask
 * supplies it. Copies then call each other's code, so the number in the key must grow when they no longer can.
 */
export function shared<T>(name: string, own: T, owner: object = globalThis): T {
  const values = owner as Record<symbol, T | undefined>;
  const key = Symbol.for(`unmarshal.1.${name}`);
  values[key] ??= own;
  return values[key];
}
