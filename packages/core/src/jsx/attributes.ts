import type { TypeTag } from '../schema/factory.js';
import type { Field, FieldOptions, HolderOptions, ListOptions, NumberOptions, Or, Schema } from '../schema/field.js';
import type { BuiltInValues } from '../schema/infer.js';

/** What may stand inside `<unmarshaller>`, `<holder>` and `<or>`. */
type Child = Schema | Field | Or | boolean | null | undefined | readonly Child[];

interface Keyed {
  /** Ignored. It is accepted for linters that ask for one in a `map`. */
  key?: string | number;
}

interface Named extends Keyed {
  /** The key: the name in links, SDKs and files. */
  name: string;
  /** The property in the config, `name` unless given. */
  prop?: string;
}

/** A `parser` or `validate` decides the value's type, which an intrinsic element cannot follow. */
type Converted = FieldOptions & (Required<Pick<FieldOptions, 'parser'>> | Required<Pick<FieldOptions, 'validate'>>);

type Plain<Value, Member = Value> = Omit<FieldOptions<Value>, 'parser' | 'validate'> & { of?: readonly Member[] };

/**
 * No element is this. Since it lacks their attributes, the compiler looks for a wrong one in the closest member of the
 * union alone, and reports it there and not on the tag.
 */
interface Impossible {
  '~impossible': never;
}

type Attributes<Own, Extra = unknown> = (Named & Extra & (Converted | Own)) | Impossible;

type Value<Type extends keyof BuiltInValues> = Type extends 'object' ? object : BuiltInValues[Type];

type ListOf<Item, Extra> = Attributes<Plain<readonly Item[], Item>, NumberOptions & ListOptions & Extra>;

type NamedItem = Exclude<keyof BuiltInValues, 'string'>;

// Of the members that are equally close, the compiler reports on the last, so that is the one with no `item`.
type ListAttributes =
  | ListOf<unknown, { item: TypeTag }>
  | { [Item in NamedItem]: ListOf<Value<Item>, { item: Item }> }[NamedItem]
  | ListOf<string, { item?: 'string' }>;

type FieldElements = {
  [Type in keyof BuiltInValues]: Attributes<Plain<Value<Type>>, Type extends 'number' ? NumberOptions : unknown>;
};

/** A component's attributes. A type, `records` and `defineSchema` take their options as attributes. */
type AttributesOf<Component, Own> =
  Component extends TypeTag<infer Value, unknown, infer Options>
    ? Attributes<Plain<Value>, Options>
    : Component extends { '~attributes': infer Options }
      ? Options & { children?: Child }
      : Own;

/** The types of schema JSX. They belong to this module, so React's own `<object>` is untouched. */
export declare namespace JSX {
  type Element = Schema;
  type ElementType = keyof IntrinsicElements | ((props: never) => Child) | { '~attributes': unknown };
  type LibraryManagedAttributes<Component, Own> = AttributesOf<Component, Own>;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicAttributes extends Keyed {
    /** The property in the config, `name` unless given. */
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
