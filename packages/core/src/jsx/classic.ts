import type { Schema } from '../schema/field.js';
import type { JSX as Types } from './attributes.js';
import { element } from './element.js';

/** The pragma for the classic JSX runtime. Compilers also call it where `key` follows a spread. */
export function createElement(type: unknown, props: Record<string, unknown> | null, ...children: unknown[]): Schema {
  const { key: _key, __self, __source, ...own } = props ?? {};
  return element(type, children.length > 0 ? { ...own, children: children.length > 1 ? children : children[0] } : own);
}

export declare namespace createElement {
  namespace JSX {
    type Element = Types.Element;
    type ElementType = Types.ElementType;
    type LibraryManagedAttributes<Component, Own> = Types.LibraryManagedAttributes<Component, Own>;
    interface ElementChildrenAttribute extends Types.ElementChildrenAttribute {}
    interface IntrinsicAttributes extends Types.IntrinsicAttributes {}
    interface IntrinsicElements extends Types.IntrinsicElements {}
  }
}
