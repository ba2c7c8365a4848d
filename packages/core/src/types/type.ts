import type { Control, Field } from '../schema/field.js';

/** The inputs that a type can request. `Control` is not extended, because existing tools enumerate its members. */
export type TypeControl = Control | 'length' | 'duration' | 'day' | 'image' | 'textarea' | 'records';

/** A JSON Schema. Lookups read only its `type`. */
export interface JsonForm {
  readonly type?: string | readonly string[];
  readonly [keyword: string]: unknown;
}

/** The definition of a custom type, for `defineType`. The `options` passed to each function are the field's options. */
export interface TypeDefinition<Value = unknown, Input = unknown, Options = Field> {
  /** The name shown in tables and help text. It is also the `type` of each field. */
  name: string;
  /** Completes the message "… expects" when a value is rejected: `a ratio such as 16:9`. */
  expected: string;
  /**
   * Parses a lookup's raw value (a string, from a link). Throw to reject the value, or return `undefined` if it is
   * absent.
   */
  parser(raw: string, options: Options): Value | undefined;
  /** Checks a prop, and may convert it. Throw to reject the prop. Must accept any value that it returns. */
  fromProp?(prop: Input, options: Options): Value | undefined;
  /**
   * Converts a value to text that `parser` can parse back. Defaults to JSON for objects, and `String(value)` otherwise.
   */
  serialize?(value: Value, options: Options): string;
  /** Converts a value to text for a link. Defaults to `serialize`. */
  toLink?(value: Value, options: Options): string;
  /** The text to parse when a key has no value, as in `?muted` and `--muted`. */
  bare?: string;
  /** Merges the values of a repeated key into one raw value. By default, the last value is used. */
  repeated?(texts: readonly string[], options: Options): unknown;
  /**
   * Whether a value may contain any character. If so, a list of this type is also split at separators inside brackets.
   */
  freeText?: boolean;
  /** Whether the type accepts plain numbers. If so, a list of this type rejects the ambiguous `1,000`. */
  numeric?: boolean;
  /** The input to show in the panel and Storybook. Defaults to `text`. */
  control?: TypeControl;
  /** The unit of a plain number, for fields that do not set their own `unit`. */
  unit?: string;
  /** The TypeScript type of a value, as `unmarshal types` prints it. Defaults to `unknown`. */
  typescript?: string;
  /** The TypeScript type of a prop, if `fromProp` accepts more than the type of a value. */
  propTypescript?: string;
  /** A JSON Schema of the accepted input. Its first `type` also determines which kind of feature flag is requested. */
  json?: JsonForm;
}

/** Returns the parsed value, or `undefined` if the value is absent. Throws to reject the value. */
export type Parse = (raw: unknown) => unknown;

/** What a list needs to parse its items. */
interface ItemParser {
  type: TypeParser;
  parse: Parse;
}

/** What a list needs to serialize its items. */
export interface ItemWriter {
  write(item: unknown): string;
  /** Parses text with the list's field. Returns `undefined` if the text is rejected. */
  parseBack: Parse;
}

/** The parsing part of a type. A component's bundle contains only this part of each built-in type. */
export interface TypeParser extends Pick<TypeDefinition, 'bare' | 'repeated' | 'freeText' | 'numeric'> {
  parser(raw: unknown, field: Field, items: ItemParser): unknown;
  fromProp?(prop: unknown, field: Field, items: ItemParser): unknown;
  /** For a list, returns a field that describes one item. `of`, `aliases` and the limits then apply to each item. */
  item?(field: Field): Field;
  /** Returns the value to use when a value was rejected and there is nothing to fall back to. */
  whenRejected?(): unknown;
}

/** A `TypeDefinition`, plus the internal members that lists need. */
export interface FieldType extends TypeParser, Omit<TypeDefinition, keyof TypeParser | 'serialize'> {
  serialize?(value: unknown, field: Field, items: ItemWriter): string;
}

/** A field created with `defineType` includes its type's definition, so unused types are tree-shaken. */
export interface DefinedField extends Field {
  definition?: FieldType;
}
