import type { TypeTag } from '../schema/factory.js';
import type {
  ControlOption,
  Field,
  FieldOptions,
  HolderOptions,
  ListOptions,
  NumberOptions,
  Or,
  Schema,
} from '../schema/field.js';
import type { BuiltInValues } from '../schema/infer.js';

/** The allowed children of `<unmarshaller>`, `<holder>` and `<or>`. */
type Child = Schema | Field | Or | boolean | null | undefined | readonly Child[];

interface Keyed {
  /** Ignored. Accepted because linters require a `key` on elements created in a `map`. */
  key?: string | number;
}

interface Named extends Keyed {
  /** The setting's key in links, SDKs and files. */
  name: string;
  /** The property name in the config. Defaults to `name`. */
  prop?: string;
}

/** `parser` and `validate` determine the value's type, which TypeScript cannot infer for an intrinsic element. */
type TransformingOptions = Omit<FieldOptions, 'control'> &
  ControlOption &
  (Required<Pick<FieldOptions, 'parser'>> | Required<Pick<FieldOptions, 'validate'>>);

type PlainOptions<Value, Member = Value> = Omit<FieldOptions<Value>, 'parser' | 'validate' | 'control'> &
  ControlOption & {
    of?: readonly Member[];
  };

/**
 * A union member that never matches. Because it shares no attributes with the other members, the compiler checks only
 * the closest member, and reports an error on the wrong attribute instead of on the tag.
 */
interface NeverMatches {
  '~impossible': never;
}

type Attributes<Own, Extra = unknown> = (Named & Extra & (TransformingOptions | Own)) | NeverMatches;

type Value<Type extends keyof BuiltInValues> = Type extends 'object' ? object : BuiltInValues[Type];

type ListOf<Item, Extra> = Attributes<PlainOptions<readonly Item[], Item>, NumberOptions & ListOptions & Extra>;

type NamedItem = Exclude<keyof BuiltInValues, 'string'>;

// When union members match equally well, the compiler reports errors against the last, so the default item type is
// last.
type ListAttributes =
  | ListOf<unknown, { item: TypeTag }>
  | { [Item in NamedItem]: ListOf<Value<Item>, { item: Item }> }[NamedItem]
  | ListOf<string, { item?: 'string' }>;

type FieldElements = {
  [Type in keyof BuiltInValues]: Attributes<PlainOptions<Value<Type>>, Type extends 'number' ? NumberOptions : unknown>;
};

/** The attributes of a component. A type's factory, `records` and `defineSchema` take their options as attributes. */
type AttributesOf<Component, Own> =
  Component extends TypeTag<infer Value, unknown, infer Options>
    ? Attributes<PlainOptions<Value>, Options>
    : Component extends { '~attributes': infer Options }
      ? Options & { children?: Child }
      : Own;

/** The JSX types for schemas. They are scoped to this module, so they do not affect React's own `<object>`. */
export declare namespace JSX {
  type Element = Schema;
  type ElementType = keyof IntrinsicElements | ((props: never) => Child) | { '~attributes': unknown };
  type LibraryManagedAttributes<Component, Own> = AttributesOf<Component, Own>;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes extends Keyed {
    /** The property name in the config. Defaults to `name`. */
    prop?: string;
  }
  interface IntrinsicElements extends FieldElements {
    unmarshaller: { children?: Child };
    holder: Keyed &
      HolderOptions & { name?: string; prop?: string; children?: Child } & ({ name: string } | { prop: string });
    or: Keyed & { name?: string; prop?: string; children: Child };
    list: ListAttributes;
  }
}
