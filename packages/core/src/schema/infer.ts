import type { Field, Schema, Validator } from './field.js';

/**
 * The key under which `SchemaOf` stores its types. It exists only for the type checker. A custom symbol would not work:
 * declaration files could not name it for a spread schema, and it would differ between two copies of the package.
 */
type DeclaredKey = typeof Symbol.species;

/**
 * A schema with an explicit config type `C` and props type `P`. If `P` is omitted, it is derived from `C`. TypeScript
 * cannot infer a type from JSX, so write `const card: SchemaOf<CardConfig, CardProps> = <unmarshaller>…`.
 */
export type SchemaOf<C, P = unknown> = Schema & { readonly [Symbol.species]?: { config: C; props: P } };

export interface BuiltInValues {
  string: string;
  number: number;
  boolean: boolean;
  object: Record<string, unknown>;
  color: string;
  url: string;
  date: Date;
}

/**
 * A field created by `builder`. `Unset` is the config's value when no source sets the field. `Input` is any extra type
 * that a prop accepts.
 */
export interface TypedField<Value, Unset, Required, Input = never> extends Field<Value> {
  /** For the type checker only. */
  readonly '~types'?: { value: Value; unset: Unset; required: Required; input?: Input };
}

export type TypesOf<F> = '~types' extends keyof F
  ? NonNullable<F['~types']>
  : { value: CustomValue<F>; unset: CustomUnset<F>; required: F extends { required: true } ? true : false };

type CustomValue<F> = F extends { validate: Validator<infer Output> }
  ? Output
  : F extends { parser: (raw: never) => infer Parsed }
    ? NonNullable<Parsed>
    : F extends { of: readonly (infer Member)[] }
      ? Member
      : F extends { type: infer Type extends keyof BuiltInValues }
        ? BuiltInValues[Type]
        : unknown;

type CustomUnset<F> = F extends { defaultValue: NonNullable<unknown> }
  ? never
  : F extends { of: unknown }
    ? null
    : undefined;

type FieldValue<F> = F extends unknown ? (TypesOf<F> extends { value: infer Value } ? Value : never) : never;

type FieldInput<F> = F extends unknown
  ? 'input' extends keyof TypesOf<F>
    ? Exclude<TypesOf<F>['input'], undefined>
    : never
  : never;

type Alternatives<F> = F extends { type: 'or'; children: readonly (infer Child)[] } ? Child : F;

type ValueOf<F> = FieldValue<Alternatives<F>>;

type InputOf<F> = PropValue<ValueOf<F>> | FieldInput<Alternatives<F>>;

type FirstOf<F> = F extends { type: 'or'; children: readonly [infer First, ...unknown[]] } ? First : F;

type UnsetOf<F, Checked> =
  TypesOf<FirstOf<F>> extends { unset: infer Unset; required: infer Required }
    ? [Checked, Required] extends [true, true]
      ? never
      : Unset
    : never;

// `& {}` makes an editor show the properties instead of the name of this alias.
type Infer<S, Checked> = {
  readonly [Name in keyof S]: S[Name] extends { type: 'holder'; children: infer Children }
    ? IsOpaque<Children> extends true
      ? Opaque<Children>
      : Infer<Children, Checked>
    : ValueOf<S[Name]> | UnsetOf<S[Name], Checked>;
} & {};

/** Whether a schema's type is declared with `SchemaOf` or is unknown, rather than inferred from its fields. */
export type IsOpaque<S> = DeclaredKey extends keyof S ? true : string extends keyof S ? true : false;

/** Spreading several schemas into one produces a union of their declared types. This turns it into an intersection. */
type Declared<S, Part extends keyof Parts<unknown, unknown>> = S extends { readonly [Symbol.species]?: infer Each }
  ? (Each extends { config: infer C; props: infer P } ? (part: Parts<C, P>[Part]) => void : never) extends (
      part: infer All,
    ) => void
    ? All
    : never
  : never;

type Parts<C, P> = { config: C; props: unknown extends P ? DeclaredProps<C> : P };

type Opaque<S> = DeclaredKey extends keyof S ? Declared<S, 'config'> : Readonly<Record<string, unknown>>;

// `Config` and `CheckedConfig` do not alias a shared type, because declaration files would then name that private type.
/** The type of the config that a schema resolves to. */
export type Config<S> = IsOpaque<S> extends true ? Opaque<S> : Infer<S, false>;

/** The config of a schema whose `required` fields are known to be set. */
export type CheckedConfig<S> = IsOpaque<S> extends true ? Opaque<S> : Infer<S, true>;

type PropValue<Value> = Value extends (infer Item)[]
  ? readonly Item[]
  : string extends keyof Value
    ? unknown extends Value[keyof Value]
      ? object
      : Value
    : Value;

type DeclaredProps<C> = {
  [Name in keyof C]?: DeclaredProp<C[Name]> | undefined;
} & {};

type DeclaredProp<Value> = Value extends (infer Item)[]
  ? readonly (Item | DeclaredRecord<Item>)[]
  : Value extends Date | string | number | boolean | null | undefined
    ? PropValue<Value>
    : DeclaredProps<Value>;

/** A record's members may be left out. */
type DeclaredRecord<Item> = Item extends Date | readonly unknown[]
  ? never
  : Item extends object
    ? DeclaredProps<Item>
    : never;

/** The props of a component with this schema: every setting optional, holders nested. */
export type Props<S> = DeclaredKey extends keyof S
  ? Extract<Declared<S, 'props'>, object>
  : string extends keyof S
    ? Record<string, unknown>
    : {
        -readonly [Name in keyof S]?:
          | (S[Name] extends { type: 'holder'; children: infer Children }
              ? Props<Children>
              : InputOf<S[Name]> | UnsetOf<S[Name], false>)
          | undefined;
      } & {};

/** Allows `null` for each member of a record or of a declared holder. All members of those objects are optional. */
type NullableMembers<Value> = Value extends readonly (infer Item)[]
  ? Value | NullableRecords<Item>
  : HasOptionalMembers<Value> extends true
    ? { [Name in keyof Value]: NullableMembers<Value[Name]> | null }
    : Value;

type NullableRecords<Item> = Item extends unknown
  ? HasOptionalMembers<Item> extends true
    ? readonly NullableMembers<Item>[]
    : never
  : never;

type HasOptionalMembers<Value> = string extends keyof Value
  ? false
  : [keyof Value] extends [never]
    ? false
    : Record<never, never> extends Value
      ? true
      : false;

type NullableProps<S> =
  IsOpaque<S> extends true
    ? { [Name in keyof Props<S>]: NullableMembers<Props<S>[Name]> | null }
    : {
        -readonly [Name in keyof S]?:
          | (S[Name] extends { type: 'holder'; children: infer Children }
              ? NullableProps<Children>
              : PropValue<ValueOf<S[Name]>> | NullableMembers<FieldInput<Alternatives<S[Name]>>>)
          | null
          | undefined;
      } & {};

/**
 * The props that `useProps` and `toQuery` accept: `Props<S>`, in which any setting, holder or record member may also be
 * `null`, as in the variant props of cva. `null` means that the prop is not set.
 */
export type PropsInput<S> = Props<S> | NullableProps<S>;
