/**
 * Text without the differences that people do not mean: case, `-`, `_`, spaces and a list key's `[]`. Between two
 * digits a `-` or `_` does mean something, as `1-12` is not `11-2`, and is kept as `~`.
 */
export function normalize(text: string): string {
  const marked = /\d[-_]+\d/.test(text) ? text.replace(/(\d)[-_]+(?=\d)/g, '$1~') : text;
  return marked.toLowerCase().replace(/[-_\s]|\[]$/g, '');
}

/** What follows a scope's prefix in a key, however the prefix is spelt. Empty if the key is outside the scope. */
export function stripScope(key: string, prefix: string): string {
  if (!prefix) return key;
  return normalize(key).startsWith(normalize(prefix))
    ? key
        .split('.')
        .slice(prefix.split('.').length - 1)
        .join('.')
    : '';
}
