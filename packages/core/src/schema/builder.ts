import { isObject } from '../plain-data.js';
import type { BuiltInFactory, ListFactory } from './factory.js';
import type { Field, Holder, HolderOptions, NumberOptions, Or, Schema } from './field.js';

export interface Builder {
  /** Text, exactly as it was typed. */
  string: BuiltInFactory<string>;
  /** A finite number. */
  number: BuiltInFactory<number, NumberOptions>;
  /** A boolean. Accepts true/false, 1/0, yes/no and on/off. */
  boolean: BuiltInFactory<boolean>;
  /**
   * A JSON object or array. A value from a link is untrusted: never spread it into an element, and narrow it with
   * `validate`.
   */
  object: BuiltInFactory<Record<string, unknown>>;
  /** A CSS colour that is safe to use in a style. */
  color: BuiltInFactory<string>;
  /** An http(s), mailto, tel or relative URL. A link can set it to any site, so narrow it with `validate`. */
  url: BuiltInFactory<string>;
  /** A `Date`. Text is read as UTC unless it includes an offset. */
  date: BuiltInFactory<Date>;
  /** An array whose items all have the same type. */
  list: ListFactory;
  /** A group of settings, which becomes a nested object in the config. */
  holder<Children extends Schema = Record<never, never>>(
    children?: Children,
    options?: HolderOptions,
  ): Holder<NoInfer<Children>>;
  /**
   * One setting with several keys. The first field with a valid value wins, and the first field supplies the default.
   */
  or<Children extends readonly [Field, ...Field[]]>(...fields: Children): Or<Children>;
}

const field = (type: string) => (name: string, options?: object) => ({ name, type, ...options });

/** Creates fields of the eight built-in types, holders and `or`s. */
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

/** Returns a copy of a holder with more children. A new child replaces an existing child of the same name. */
export function extend<Own extends Schema, More extends Schema = Record<never, never>>(
  holder: Holder<Own>,
  children?: More,
): Holder<Omit<Own, keyof More> & More> {
  return { ...holder, type: 'holder', children: { ...holder.children, ...(children as More) } };
}
