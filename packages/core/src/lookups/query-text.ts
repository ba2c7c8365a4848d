import { isObject, isRecord } from '../plain-data.js';

/** React Native's `URL` and `URLSearchParams` are ordinary classes, so only their inherited members identify them. */
const isUrlObject = (input: object): boolean =>
  ['searchParams', 'append'].some((name) => name in input && !Object.hasOwn(input, name));

/** Converts a URL, parsed parameters or a record of parameters to text that `splitUrl` can split. */
export function toQueryText(input: unknown): string {
  if (!isRecord(input) || isUrlObject(input)) return `${input}`;
  // Older versions of React Native's constructor do not accept an array of pairs.
  const params = new URLSearchParams();
  for (const [key, value = []] of Object.entries(input)) {
    for (const item of [value ?? ''].flat()) params.append(key, isObject(item) ? JSON.stringify(item) : `${item}`);
  }
  return `?${params}`;
}
