// The types of the functions that make fields.
import type { CommonOptions, ListOptions, NumberOptions, Validator } from './field.js';
import type { BuiltInValues, TypedField } from './infer.js';

type Else<First, Second> = [First] extends [never] ? Second : First;

type DefaultOf<Value> =
  | (Value extends (infer Item)[]
      ? readonly (Item | Readonly<Item>)[]
      : Record<string, unknown> extends Value
        ? object
        : Value)
  | null
  | undefined;

type Unset<Default, Member> = [Default] extends [NonNullable<unknown>]
  ? never
  : [Member] extends [never]
    ? undefined
    : null;

/** A member of `of` as a property's name. */
export type NameOf<Member> = Member extends string | number | boolean | bigint ? `${Member}` : never;

interface OtherOptions<Value, Member, Valid, Required, Aliased> extends CommonOptions<NoInfer<Value>> {
  /** The only values allowed; in a list, for each item. */
  of?: readonly Member[];
  /** Names for people, by member of `of`. */
  labels?: NoInfer<{ readonly [Name in NameOf<Member>]?: string }>;
  /** Old or other spellings, each with the value that it stands for; in a list, of an item. */
  aliases?: Readonly<Record<string, NoInfer<Aliased>>>;
  /** A synchronous Standard Schema that checks, and may transform, the parsed value. */
  validate?: Validator<Valid>;
  /** Gives an error issue when nothing sets the field. */
  required?: Required;
}

// Inferring from an optional property would drop `undefined` from a default that may be undefined.
type Options<Value, Member, Valid, Default, Required, Aliased = Value> = OtherOptions<
  Value,
  Member,
  Valid,
  Required,
  Aliased
> &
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

/** What a prop may be beside a value. `of` and `validate` narrow the value, and leave no room for more. */
type InputUnless<Narrowed, Input> = [Narrowed] extends [never] ? Input : never;

/** The type of `builder.string` and its like. */
export type BuiltInFactory<Base, Extra = unknown, Input = never> = MakeParsed<Extra> &
  (<
    const Member extends Base = never,
    Valid = never,
    const Default extends DefaultOf<Else<Valid, Else<Member, Base>>> = undefined,
    Required extends boolean = false,
  >(
    key: string,
    options?: Options<Else<Valid, Else<Member, Base>>, Member, Valid, Default, Required> & Extra,
  ) => NoInfer<
    TypedField<Else<Valid, Else<Member, Base>>, Unset<Default, Member>, Required, InputUnless<Member | Valid, Input>>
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

type ListOf<Item, Member, Valid> = Else<Valid, Else<Member, ItemValue<Item>>[]>;

/** The type of `builder.list`. */
export type ListFactory = MakeParsed<ListOptions> &
  (<
    Item extends ItemType = 'string',
    const Member extends ItemValue<Item> = never,
    Valid = never,
    const Default extends DefaultOf<ListOf<Item, Member, Valid>> = undefined,
    Required extends boolean = false,
  >(
    key: string,
    options?: Options<ListOf<Item, Member, Valid>, Member, Valid, Default, Required, Else<Member, ItemValue<Item>>> &
      NumberOptions &
      ListOptions & {
        /** The type of the items, `string` unless given: a name of `builder`'s, or a type such as `day`. */
        item?: Item;
      },
  ) => NoInfer<
    TypedField<
      ListOf<Item, Member, Valid>,
      Unset<Default, Member>,
      Required,
      InputUnless<Member | Valid, ListInput<Item>>
    >
  >);
