// Converts between keys and attribute names.

/** Pages and frameworks use these attributes themselves, so they are never read as settings. */
export const RESERVED: readonly string[] = ['id', 'class', 'style', 'slot'];
export const DATA = 'data-';

/** The attributes that browsers and frameworks act on, other than those named like a property of `HTMLElement`. */
const ACTIVE = /^(on[a-z]+|is|key|ref|exportparts|item(id|prop|ref|scope|type)|popover|xmlns(:.*)?|(v|x|hx|ng)[-:].*)$/;

export const kebab = (key: string): string =>
  key
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/[_\s]/g, '-')
    .toLowerCase();

const escapeCharacter = (character: string): string => `_x${character.codePointAt(0)?.toString(16)}_`;

/** Writes each character that HTML or a framework would misread as XML does: `w/h` becomes `w_x2f_h`. */
export const escapeName = (text: string): string =>
  text.replace(/[^a-z\d.:\p{Ll}\p{Lo}\p{M}-]|[ªµº]/gu, escapeCharacter);

export const unescapeName = (name: string): string =>
  name.replace(/_x([\da-f]{1,5})_/g, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)));

let propertyNames: Set<string> | undefined;

function isElementProperty(name: string): boolean {
  if (!propertyNames) {
    propertyNames = new Set();
    for (const property in HTMLElement.prototype) propertyNames.add(property.toLowerCase());
  }
  return name in HTMLElement.prototype || propertyNames.has(name);
}

/** Adds `data-` to a name that the browser would act on, such as `title` or `onload`, or that starts with no letter. */
export function toHarmlessName(name: string): string {
  const isTaken = RESERVED.includes(name) || ACTIVE.test(name) || isElementProperty(name);
  return isTaken || !/^\p{L}/u.test(name) ? DATA + name : name;
}
