import type { LookupObject } from '@unmarshal/core';
import { typeOf } from '@unmarshal/core/internal';

/** Pages and frameworks set these for their own ends. */
const RESERVED = ['id', 'class', 'style', 'slot'];
const DATA = 'data-';

const kebab = (key: string): string =>
  key
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/[_\s]/g, '-')
    .toLowerCase();

function createLookup(element: Element): LookupObject {
  /** The attribute that stands for a key. The plain one wins over its `data-` twin. */
  const attributeFor = (key: string): Attr | null =>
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
      const attribute = attributeFor(kebab(key)) ?? attributeFor(key);
      if (!attribute) return undefined;
      const { name, value } = attribute;
      const isBare = !field.parser && (value === '' || value === name);
      return (isBare && typeOf(field).bare) || value;
    },
    locate(key) {
      const usual = kebab(key);
      // One that the browser acts on, such as `title` or `onload`, is better written with `data-`.
      const isTaken = RESERVED.includes(usual) || usual in HTMLElement.prototype;
      return { key: (attributeFor(usual) ?? attributeFor(key))?.name ?? (isTaken ? DATA + usual : usual) };
    },
    subscribe(listener) {
      const observer = new MutationObserver(listener);
      observer.observe(element, { attributes: true });
      return () => observer.disconnect();
    },
  };
}

const made = /* @__PURE__ */ new WeakMap<Element, LookupObject>();

/** An element's attributes, live. The key `accent_color` is `accent-color` or `data-accent-color`, with no namespace. */
export function attributeLookup(element: Element): LookupObject {
  if (typeof element?.getAttributeNames !== 'function') throw new TypeError('attributeLookup needs an element');
  const lookup = made.get(element) ?? createLookup(element);
  made.set(element, lookup);
  return lookup;
}
