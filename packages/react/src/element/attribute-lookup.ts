import type { Field, Leaf, LookupObject } from '@unmarshal/core';
import { type LeafInfo, typeOf } from '@unmarshal/core/internal';
import { DATA, escapeName, kebab, RESERVED, toHarmlessName, unescapeName } from './attribute-names.js';

/** Returns an attribute's text. A switch is turned on by an attribute that is empty or repeats its name. */
export function readText(value: string, name: string, field: Field): string {
  const isBare = !field.parser && (value === '' || value === name);
  return (isBare && typeOf(field).bare) || value;
}

function createLookup(element: Element): LookupObject {
  /** Returns the attribute of this name. `size` wins over `data-size`. */
  const getAttribute = (name: string): Attr | null =>
    (RESERVED.includes(name.toLowerCase()) ? null : element.getAttributeNode(name)) ??
    element.getAttributeNode(DATA + name);

  function findAttribute(key: string, leaf: Leaf | undefined): Attr | null | undefined {
    const escaped = element
      .getAttributeNames()
      .find((name) => name !== unescapeName(name) && [key, DATA + key].includes(unescapeName(name)));
    // An indexed key comes from `keys`, and may differ from another only in how it spells an id.
    const exact = (leaf as LeafInfo | undefined)?.isIndexed ? [key] : [];
    return [escaped ?? [], exact, escapeName(kebab(key)), kebab(key), key].flat().map(getAttribute).find(Boolean);
  }

  return {
    source: 'attribute',
    loose: true,
    keys(leaves) {
      const names = element.getAttributeNames().filter((name) => !RESERVED.includes(name));
      // A field's own key may start with `data`.
      const isKey = (name: string) => leaves.some(({ key }) => `${name}.`.startsWith(`${kebab(key)}.`));
      return new Set(
        names.map(unescapeName).map((name) => (name.startsWith(DATA) && !isKey(name) ? name.slice(DATA.length) : name)),
      );
    },
    read(key, leaf) {
      const attribute = findAttribute(key, leaf);
      return attribute ? readText(attribute.value, attribute.name, leaf.field) : undefined;
    },
    locate: (key, leaf) => ({ key: findAttribute(key, leaf)?.name ?? toHarmlessName(escapeName(kebab(key))) }),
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
