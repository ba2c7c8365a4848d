// The types of the functions that make fields.
import type { CommonOptions, ListOptions, NumberOptions, Validator } from './field.js';
import type { BuiltInValues, TypedField } from './infer.js';

type Else<First, Second> = [First] extends [never] ? Second : First;

type Loose<Value> = Value extends (infer Item)[]
  ? readonly (Item | Readonly<Item>)[]
  : Record<string, unknown> extends Value
    ? object
    : Value;

type Unset<Default, Member> = [Default] extends [NonNullable<unknown>]
  ? never
  : [Member] extends [never]
    ? undefined
    : null;

/** A member of `of` as a property's name. */
export type NameOf<Member> = Member extends string | number | boolean | bigint ? `${Member}` : never;

interface OtherOptions<Value, Member, Valid, Required, Parsed, Aliased = Value> extends CommonOptions<NoInfer<Value>> {
  /** Replaces the built-in parser. It gets what the lookup holds (text, from a link) and throws to refuse it. */
  parser?(raw: string): Parsed;
  /** The only values allowed; in a list, for each item. */
  of?: readonly Member[];
  /** Names for people, by member of `of`. A member that is an object or a date goes by its text. */
  labels?: NoInfer<{ readonly [Name in NameOf<Member>]?: string }>;
  /** Old or other spellings, each with the value that it stands for; in a list, of an item. */
  aliases?: Readonly<Record<string, NoInfer<Aliased>>>;
  /** A synchronous Standard Schema that checks, and may transform, the parsed value. */
  validate?: Validator<Valid>;
  /** Gives an error issue when nothing sets the field. */
  required?: Required;
}

// An optional property would let through a default that may be missing, which `Inferring` takes for one that is there.
type DefaultOption<Allowed, Default> =
  | {
      /** The value when no lookup has a usable one. */
      defaultValue: NoInfer<Allowed | (Default extends Allowed ? Default : never)> | null | undefined;
    }
  | { defaultValue?: never };

/**
 * Infers the default and the names of the given options, and asks nothing of them. The names tell whether there is a
 * `parser`. Its result cannot, as the compiler checks the default once before it looks at functions, and an overload
 * would blame every mistake on a missing one.
 */
type Inferring<Given extends PropertyKey, Default> = [Given] extends [PropertyKey]
  ? unknown
  : Record<Given, unknown> & { defaultValue: Default };

type IfParser<Given, Then, Otherwise> = 'parser' extends Given ? Then : Otherwise;

/** With a `parser`, the value's type is what it gives, unless `validate` transforms that. */
type ValueOf<Plain, Valid, Parsed, Given> = Else<Valid, IfParser<Given, NonNullable<Parsed>, Plain>>;

type AllowedDefault<Plain, Valid, Parsed, Given> = IfParser<Given, Else<Valid, Parsed>, Loose<Else<Valid, Plain>>>;

/** What a prop may be beside a value. `of`, `validate` and `parser` decide the value, and leave no room for more. */
type InputUnless<Narrowed, Given, Input> = IfParser<Given, never, [Narrowed] extends [never] ? Input : never>;

/**
 * For a call that names its parser's result: `builder.object<Point>(key, { parser })`. Any other call has too few
 * arguments for it, which keeps it out of that call's errors. A call with a mistake still has its result, `Base`.
 */
type ExplicitlyParsed<Base, Extra> = <
  Parsed = never,
  Member = never,
  Valid = never,
  Default = undefined,
  Required extends boolean = false,
>(
  key: string,
  ...options: [Parsed] extends [never]
    ? [never, never]
    : [
        options: NoInfer<
          OtherOptions<Else<Valid, NonNullable<Parsed>>, Member, Valid, Required, Parsed> &
            DefaultOption<Else<Valid, Parsed>, Default> & { parser: unknown } & Extra
        >,
      ]
) => NoInfer<
  [Parsed] extends [never]
    ? TypedField<Base, never, false>
    : TypedField<Else<Valid, NonNullable<Parsed>>, Unset<Default, Member>, Required>
>;

/** The type of `builder.string` and its like. */
export type BuiltInFactory<Base, Extra = unknown, Input = never> = ExplicitlyParsed<Base, Extra> &
  (<
    const Member extends IfParser<Given, unknown, Base> = never,
    Valid = never,
    Default = undefined,
    Required extends boolean = false,
    Given extends PropertyKey = never,
    Parsed = IfParser<Given, unknown, never>,
  >(
    key: string,
    options?: OtherOptions<ValueOf<Else<Member, Base>, Valid, Parsed, Given>, Member, Valid, Required, Parsed> &
      DefaultOption<AllowedDefault<Else<Member, Base>, Valid, Parsed, Given>, Default> &
      Inferring<Given, Default> &
      Extra,
  ) => NoInfer<
    TypedField<
      ValueOf<Else<Member, Base>, Valid, Parsed, Given>,
      Unset<Default, Member>,
      Required,
      InputUnless<Member | Valid, Given, Input>
    >
  >);

/** What a list and JSX need to know of a type that `defineType` made. */
export interface TypeTag<Value = unknown, Input = unknown, Extra = unknown> {
  /** For the type checker only. */
  readonly '~type': { value: Value; input: Input; options: Extra };
}

/** Makes the fields of one type, as `builder.string` does. It is also a list's `item`, and a component in JSX. */
export type FieldFactory<Value, Input = never, Extra = unknown> = BuiltInFactory<Value, Extra, Input> &
  TypeTag<Value, Input, Extra>;

type ItemType = keyof BuiltInValues | TypeTag;

type ItemValue<Item> = Item extends TypeTag<infer Value> ? Value : BuiltInValues[Item & keyof BuiltInValues];

type ListInput<Item> = Item extends TypeTag<infer Value, infer Input> ? readonly (Value | Input)[] : never;

/** The type of `builder.list`. */
export type ListFactory = ExplicitlyParsed<never[], ListOptions> &
  (<
    Item extends ItemType = 'string',
    const Member extends IfParser<Given, unknown, ItemValue<Item>> = never,
    Valid = never,
    Default = undefined,
    Required extends boolean = false,
    Given extends PropertyKey = never,
    Parsed = IfParser<Given, unknown, never>,
  >(
    key: string,
    options?: OtherOptions<
      ValueOf<Else<Member, ItemValue<Item>>[], Valid, Parsed, Given>,
      Member,
      Valid,
      Required,
      Parsed,
      IfParser<Given, Else<Valid, NonNullable<Parsed>>, Else<Member, ItemValue<Item>>>
    > &
      DefaultOption<AllowedDefault<Else<Member, ItemValue<Item>>[], Valid, Parsed, Given>, Default> &
      Inferring<Given, Default> &
      NumberOptions &
      ListOptions & {
        /** The type of the items, `string` unless given: a name of `builder`'s, or a type such as `day`. */
        item?: Item;
      },
  ) => NoInfer<
    TypedField<
      ValueOf<Else<Member, ItemValue<Item>>[], Valid, Parsed, Given>,
      Unset<Default, Member>,
      Required,
      InputUnless<Member | Valid, Given, ListInput<Item>>
    >
  >);
