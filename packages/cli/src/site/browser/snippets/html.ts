/** Returns text as an attribute's value. JSON is easier to read between single quotes. */
export function quote(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\r', '&#13;');
  return text.includes('"') ? `'${escaped.replaceAll("'", '&#39;')}'` : `"${escaped}"`;
}

/** Returns what follows a tag's name. Several attributes get a line each. */
export const joinAttributes = (attributes: string[]): string =>
  attributes.length > 1
    ? `${attributes.map((attribute) => `\n  ${attribute}`).join('')}\n`
    : attributes.map((attribute) => ` ${attribute}`).join('');
