// The types of the functions that create fields.
import type { CommonOptions, ControlOption, ListOptions, NumberOptions, Validator } from './field.js';
import type { BuiltInValues, TypedField } from './infer.js';

type OrElse<First, Second> = [First] extends [never] ? Second : First;

type LooseDefault<Value> = Value extends (infer Item)[]
  ? readonly (Item | Readonly<Item>)[]
  : Record<string, unknown> extends Value
    ? object
    : Value;

type Unset<Default, Member> = [Default] extends [NonNullable<unknown>]
  ? never
  : [Member] extends [never]
    ? undefined
    : null;

/** A member of `of`, converted to a property name. */
export type NameOf<Member> = Member extends string | number | boolean | bigint ? `${Member}` : never;

interface OtherOptions<Value, Member, Valid, Required, Parsed, Aliased = Value>
  extends Omit<CommonOptions<NoInfer<Value>>, 'control'>,
    ControlOption {
  /**
   * Replaces the built-in parser. Receives the lookup's raw value (a string, from a link). Throw to reject the value.
   */
  parser?(raw: string): Parsed;
  /** The allowed values. For a list, the allowed values of each item. */
  of?: readonly Member[];
  /**
   * Display names for the members of `of`: `{ sm: 'Small' }`. For an object or a date, the key is its serialized text.
   */
  labels?: NoInfer<{ readonly [Name in NameOf<Member>]?: string }>;
  /** Maps old or alternative spellings to values: `{ grey: 'gray' }`. For a list, applies to each item. */
  aliases?: Readonly<Record<string, NoInfer<Aliased>>>;
  /** A synchronous Standard Schema that checks, and may transform, the parsed value. */
  validate?: Validator<Valid>;
  /** Reports an error issue when no source sets the field. */
  required?: Required;
}

// A union, because an optional property would accept a possibly missing default, which `InferOptions` treats as present.
type DefaultOption<Allowed, Default> =
  | {
      /** The value to fall back to when no lookup has a valid value. */
      defaultValue: NoInfer<Allowed | (Default extends Allowed ? Default : never)> | null | undefined;
    }
  | { defaultValue?: never };

/**
 * Infers the type of the default and the names of the options passed, without constraining either. The names show
 * whether there is a `parser`. The parser's return type cannot show that, because the compiler checks the default once
 * before it looks at functions. With an overload instead, every mistake would be reported as a missing `parser`.
 */
type InferOptions<Given extends PropertyKey, Default> = [Given] extends [PropertyKey]
  ? unknown
  : Record<Given, unknown> & { defaultValue: Default };

type IfParser<Given, Then, Otherwise> = 'parser' extends Given ? Then : Otherwise;

/** With a `parser`, the value has the parser's return type, unless `validate` transforms the value. */
type ValueOf<Plain, Valid, Parsed, Given> = OrElse<Valid, IfParser<Given, NonNullable<Parsed>, Plain>>;

type AllowedDefault<Plain, Valid, Parsed, Given> = IfParser<
  Given,
  OrElse<Valid, Parsed>,
  LooseDefault<OrElse<Valid, Plain>>
>;

/**
 * The extra types that a prop accepts. There are none when `of`, `validate` or `parser` determines the value's type.
 */
type ExtraInput<Narrowed, Given, Input> = IfParser<Given, never, [Narrowed] extends [never] ? Input : never>;

/**
 * The overload for an explicit type argument: `builder.object<Point>(key, { parser })`. Any other call has too few
 * arguments for this overload, so the compiler leaves it out of that call's errors. A call with a type error still
 * returns a field of type `Base`.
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
          OtherOptions<OrElse<Valid, NonNullable<Parsed>>, Member, Valid, Required, Parsed> &
            DefaultOption<OrElse<Valid, Parsed>, Default> & { parser: unknown } & Extra
        >,
      ]
) => NoInfer<
  [Parsed] extends [never]
    ? TypedField<Base, never, false>
    : TypedField<OrElse<Valid, NonNullable<Parsed>>, Unset<Default, Member>, Required>
>;

/** The type of `builder.string` and the other built-in field factories. */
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
    options?: OtherOptions<ValueOf<OrElse<Member, Base>, Valid, Parsed, Given>, Member, Valid, Required, Parsed> &
      DefaultOption<AllowedDefault<OrElse<Member, Base>, Valid, Parsed, Given>, Default> &
      InferOptions<Given, Default> &
      Extra,
  ) => NoInfer<
    TypedField<
      ValueOf<OrElse<Member, Base>, Valid, Parsed, Given>,
      Unset<Default, Member>,
      Required,
      ExtraInput<Member | Valid, Given, Input>
    >
  >);

/** The type information that lists and JSX read from a factory created by `defineType`. */
export interface TypeTag<Value = unknown, Input = unknown, Extra = unknown> {
  /** For the type checker only. */
  readonly '~type': { value: Value; input: Input; options: Extra };
}

/** Creates fields of one type, like `builder.string`. Also works as a list's `item` and as a component in JSX. */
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
      ValueOf<OrElse<Member, ItemValue<Item>>[], Valid, Parsed, Given>,
      Member,
      Valid,
      Required,
      Parsed,
      IfParser<Given, OrElse<Valid, NonNullable<Parsed>>, OrElse<Member, ItemValue<Item>>>
    > &
      DefaultOption<AllowedDefault<OrElse<Member, ItemValue<Item>>[], Valid, Parsed, Given>, Default> &
      InferOptions<Given, Default> &
      NumberOptions &
      ListOptions & {
        /** The type of the items: a built-in type's name, or a factory such as `day`. Defaults to `'string'`. */
        item?: Item;
      },
  ) => NoInfer<
    TypedField<
      ValueOf<OrElse<Member, ItemValue<Item>>[], Valid, Parsed, Given>,
      Unset<Default, Member>,
      Required,
      ExtraInput<Member | Valid, Given, ListInput<Item>>
    >
  >);
