import type { LookupObject } from '@unmarshal/core';
import { typeOf } from '@unmarshal/core/internal';

/** Pages and frameworks use these attributes themselves, so they are never read as settings. */
const RESERVED = ['id', 'class', 'style', 'slot'];
const DATA = 'data-';

const kebab = (key: string): string =>
  key
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/[_\s]/g, '-')
    .toLowerCase();

function createLookup(element: Element): LookupObject {
  /** Returns the attribute for a key. `size` wins over `data-size`. */
  const getAttributeFor = (key: string): Attr | null =>
    (RESERVED.includes(key.toLowerCase()) ? null : element.getAttributeNode(key)) ??
    element.getAttributeNode(DATA + key);

  return {
    source: 'attribute',
    loose: true,
    keys(leaves) {
      const names = element.getAttributeNames().filter((name) => !RESERVED.includes(name));
      // A field's own key may start with `data`.
      const isKey = (name: string) => leaves.some(({ key }) => kebab(key) === name);
      return new Set(names.map((name) => (name.startsWith(DATA) && !isKey(name) ? name.slice(DATA.length) : name)));
    },
    read(key, { field }) {
      const attribute = getAttributeFor(kebab(key)) ?? getAttributeFor(key);
      if (!attribute) return undefined;
      const { name, value } = attribute;
      const isBare = !field.parser && (value === '' || value === name);
      return (isBare && typeOf(field).bare) || value;
    },
    locate(key) {
      const kebabKey = kebab(key);
      // Suggest the `data-` form for an attribute that the browser acts on, such as `title` or `onload`.
      const isTaken = RESERVED.includes(kebabKey) || kebabKey in HTMLElement.prototype;
      return {
        key: (getAttributeFor(kebabKey) ?? getAttributeFor(key))?.name ?? (isTaken ? DATA + kebabKey : kebabKey),
      };
    },
    subscribe(listener) {
      const observer = new MutationObserver(listener);
      observer.observe(element, { attributes: true });
      return () => observer.disconnect();
    },
  };
}

const lookupsByElement = /* @__PURE__ */ new WeakMap<Element, LookupObject>();

/**
 * A live lookup of an element's attributes. The key `accent_color` is read from `accent-color` or `data-accent-color`,
 * with no namespace.
 */
export function attributeLookup(element: Element): LookupObject {
  if (typeof element?.getAttributeNames !== 'function') throw new TypeError('attributeLookup needs an element');
  const lookup = lookupsByElement.get(element) ?? createLookup(element);
  lookupsByElement.set(element, lookup);
  return lookup;
}
