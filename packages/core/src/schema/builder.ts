import { isObject } from '../plain-data.js';
import type { BuiltInFactory, ListFactory } from './factory.js';
import type { Field, Holder, HolderOptions, NumberOptions, Or, Schema } from './field.js';

export interface Builder {
  /** Text, kept as typed. */
  string: BuiltInFactory<string>;
  /** A finite number. */
  number: BuiltInFactory<number, NumberOptions>;
  /** A switch: true/false, 1/0, yes/no or on/off. */
  boolean: BuiltInFactory<boolean>;
  /** JSON. From a link it is untrusted: never spread it into an element, and narrow it with `validate`. */
  object: BuiltInFactory<Record<string, unknown>>;
  /** A CSS colour that is safe in a style. */
  color: BuiltInFactory<string>;
  /** An http(s), mailto, tel or relative address. A link can point it at any site: narrow it with `validate`. */
  url: BuiltInFactory<string>;
  /** A `Date`, in UTC unless the text gives an offset. */
  date: BuiltInFactory<Date>;
  /** An array of one type. */
  list: ListFactory;
  /** A group of settings, which becomes a nested object in the config. */
  holder<Children extends Schema = Record<never, never>>(
    children?: Children,
    options?: HolderOptions,
  ): Holder<NoInfer<Children>>;
  /** One setting with several keys. The first usable one wins, and the default is the first field's. */
  or<Children extends readonly [Field, ...Field[]]>(...fields: Children): Or<Children>;
}

const field = (type: string) => (name: string, options?: object) => ({ name, type, ...options });

/** Makes fields of the eight built-in types, holders and `or`s. */
export const builder: Builder = {
  string: /* @__PURE__ */ field('string'),
  number: /* @__PURE__ */ field('number'),
  boolean: /* @__PURE__ */ field('boolean'),
  object: /* @__PURE__ */ field('object'),
  color: /* @__PURE__ */ field('color'),
  url: /* @__PURE__ */ field('url'),
  date: /* @__PURE__ */ field('date'),
  list: /* @__PURE__ */ field('list'),
  holder: (children: Schema = {}, options?: HolderOptions) => ({
    type: 'holder',
    children,
    ...(isObject(options) && options),
  }),
  or: (...children: unknown[]) => ({ type: 'or', children }),
} as Builder;

/** A new holder with the same options and more children. One with the same property replaces the holder's own. */
export function extend<Own extends Schema, More extends Schema = Record<never, never>>(
  holder: Holder<Own>,
  children?: More,
): Holder<Omit<Own, keyof More> & More> {
  return { ...holder, type: 'holder', children: { ...holder.children, ...(children as More) } };
}
