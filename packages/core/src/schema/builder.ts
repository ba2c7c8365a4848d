import type { CommonOptions, Field, Holder, NumberOptions, Or, Schema, Validator } from './field.js';
import type { BuiltInValues, TypedField } from './infer.js';

type Else<First, Second> = [First] extends [never] ? Second : First;

type DefaultOf<Value> =
  | (Value extends (infer Item)[] ? readonly Item[] : Record<string, unknown> extends Value ? object : Value)
  | null
  | undefined;

type Unset<Default, Member> = [Default] extends [NonNullable<unknown>]
  ? never
  : [Member] extends [never]
    ? undefined
    : null;

interface OtherOptions<Value, Member, Valid, Required> extends CommonOptions<NoInfer<Value>> {
  /** The only values allowed; in a list, for each item. */
  of?: readonly Member[];
  /** A synchronous Standard Schema that checks, and may transform, the parsed value. */
  validate?: Validator<Valid>;
  /** Gives an error issue when nothing sets the field. */
  required?: Required;
}

// Inferring from an optional property would drop `undefined` from a default that may be undefined.
type Options<Value, Member, Valid, Default, Required> = OtherOptions<Value, Member, Valid, Required> &
  (
    | {
        /** The value when no lookup has a usable one. */
        defaultValue: Default;
      }
    | { defaultValue?: never }
  );

/** With a `parser`, the value's type is what it gives, unless `validate` transforms that. */
type MakeParsed<Extra> = <
  Parsed,
  const Member = never,
  Valid = never,
  Default extends Else<Valid, Parsed> | null | undefined = undefined,
  Required extends boolean = false,
>(
  key: string,
  options: {
    /** Replaces the built-in parser. It gets what the lookup holds (text, from a link) and throws to refuse it. */
    parser(raw: string): Parsed;
  } & Options<Else<Valid, NonNullable<Parsed>>, Member, Valid, Default, Required> &
    Extra,
) => NoInfer<TypedField<Else<Valid, NonNullable<Parsed>>, Unset<Default, Member>, Required>>;

type MakeField<Base, Extra = unknown> = MakeParsed<Extra> &
  (<
    const Member extends Base = never,
    Valid = never,
    const Default extends DefaultOf<Else<Valid, Else<Member, Base>>> = undefined,
    Required extends boolean = false,
  >(
    key: string,
    options?: Options<Else<Valid, Else<Member, Base>>, Member, Valid, Default, Required> & Extra,
  ) => NoInfer<TypedField<Else<Valid, Else<Member, Base>>, Unset<Default, Member>, Required>>);

type ListOf<Item extends keyof BuiltInValues, Member, Valid> = Else<Valid, Else<Member, BuiltInValues[Item]>[]>;

type MakeList = MakeParsed<unknown> &
  (<
    Item extends keyof BuiltInValues = 'string',
    const Member extends BuiltInValues[Item] = never,
    Valid = never,
    const Default extends DefaultOf<ListOf<Item, Member, Valid>> = undefined,
    Required extends boolean = false,
  >(
    key: string,
    options?: Options<ListOf<Item, Member, Valid>, Member, Valid, Default, Required> &
      NumberOptions & {
        /** The type of the items, `string` unless given. */
        item?: Item;
      },
  ) => NoInfer<TypedField<ListOf<Item, Member, Valid>, Unset<Default, Member>, Required>>);

export interface Builder {
  /** Text, kept as typed. */
  string: MakeField<string>;
  /** A finite number. */
  number: MakeField<number, NumberOptions>;
  /** A switch: true/false, 1/0, yes/no or on/off. */
  boolean: MakeField<boolean>;
  /** JSON. From a link it is untrusted: never spread it into an element, and narrow it with `validate`. */
  object: MakeField<Record<string, unknown>>;
  /** A CSS colour that is safe in a style. */
  color: MakeField<string>;
  /** An http(s), mailto, tel or relative address. A link can point it at any site: narrow it with `validate`. */
  url: MakeField<string>;
  /** A `Date`, in UTC unless the text gives an offset. */
  date: MakeField<Date>;
  /** An array of one type. */
  list: MakeList;
  /** A group of settings, which becomes a nested object in the config. */
  holder<Children extends Schema = Record<never, never>>(children?: Children): Holder<NoInfer<Children>>;
  /** One setting with several keys. The first usable one wins, and the default is the first field's. */
  or<Children extends readonly [Field, ...Field[]]>(...fields: Children): Or<Children>;
}

const field = (type: string) => (name: string, options?: object) => ({ name, type, ...options });

/** Makes fields. Spread it into an object of your own to add a custom type. */
export const builder: Builder = {
  string: /* @__PURE__ */ field('string'),
  number: /* @__PURE__ */ field('number'),
  boolean: /* @__PURE__ */ field('boolean'),
  object: /* @__PURE__ */ field('object'),
  color: /* @__PURE__ */ field('color'),
  url: /* @__PURE__ */ field('url'),
  date: /* @__PURE__ */ field('date'),
  list: /* @__PURE__ */ field('list'),
  holder: (children: Schema = {}) => ({ type: 'holder', children }),
  or: (...children: unknown[]) => ({ type: 'or', children }),
} as Builder;

/** A new holder with more children. One with the same property replaces the holder's own. */
export function extend<Own extends Schema, More extends Schema = Record<never, never>>(
  holder: Holder<Own>,
  children?: More,
): Holder<Omit<Own, keyof More> & More> {
  return { type: 'holder', children: { ...holder.children, ...(children as More) } };
}
