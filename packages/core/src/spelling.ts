/**
 * Normalizes a key for loose matching, ignoring case, `-`, `_`, spaces and a trailing `[]`. A `-` or `_` between two
 * digits is kept as `~`, because `1-12` and `11-2` are different keys.
 */
export function normalize(text: string): string {
  const marked = /\d[-_]+\d/.test(text) ? text.replace(/(\d)[-_]+(?=\d)/g, '$1~') : text;
  return marked.toLowerCase().replace(/[-_\s]|\[]$/g, '');
}

/** Removes the separators between digits from a normalized key. */
export const joinDigits = (normalized: string): string => normalized.replace(/(\d)~(?=\d)/g, '$1');

/** Removes a scope's prefix from a key, matching the prefix loosely. Returns `''` if the key is outside the scope. */
export function stripScope(key: string, prefix: string): string {
  if (!prefix) return key;
  return normalize(key).startsWith(normalize(prefix))
    ? key
        .split('.')
        .slice(prefix.split('.').length - 1)
        .join('.')
    : '';
}

/** Takes the place of a record's name in a list's order key, `plans..order`. No index or id starts with a dot. */
export const ORDER = '.order';

/** Ends a link's key that asks Save to clear a saved value, as in `radius..clear`. Such a key sets nothing. */
export const CLEAR = '..clear';

export const withoutClear = (key: string): string => (key.endsWith(CLEAR) ? key.slice(0, -CLEAR.length) : key);
