import type { Control, Field } from '../schema/field.js';

/** The inputs that a type can ask for. `Control` itself stays as it is, since tools list its members. */
export type TypeControl = Control | 'length' | 'duration' | 'day' | 'records';

/** A JSON Schema, of which the lookups read `type`. */
export interface JsonForm {
  readonly type?: string | readonly string[];
  readonly [keyword: string]: unknown;
}

/** All that any tool needs to know about a type. `options` are the field's. */
export interface TypeDefinition<Value = unknown, Input = unknown, Options = Field> {
  /** Its name in tables and help texts, and a field's `type`. */
  name: string;
  /** What it reads, to complete "… expects": `a ratio such as 16:9`. */
  expected: string;
  /** Reads what a lookup holds (text, from a link). It throws to refuse, and gives `undefined` for absent. */
  parser(raw: string, options: Options): Value | undefined;
  /** Checks a prop, and may convert it. It throws to refuse, and must accept its own results. */
  fromProp?(prop: Input, options: Options): Value | undefined;
  /** Writes a value as text that `parser` reads back. Without it, objects are JSON and the rest is `String(value)`. */
  serialize?(value: Value, options: Options): string;
  /** Writes a value for a link, where that differs from `serialize`. */
  toLink?(value: Value, options: Options): string;
  /** The text that a key with no value stands for, as in `?muted` and `--muted`. */
  bare?: string;
  /** Makes one raw value of a repeated key's. Without it, the last is used. */
  repeated?(texts: readonly string[], options: Options): unknown;
  /** Any character may be part of a value, so brackets mean nothing when a list of them is split. */
  freeText?: boolean;
  /** It reads bare numbers, so a list of them refuses `1,000`. */
  numeric?: boolean;
  /** The input for the panel and Storybook, `text` unless given. */
  control?: TypeControl;
  /** The unit of a bare number, for a field that names none. */
  unit?: string;
  /** The value's type, as `unmarshal types` prints it. `unknown` unless given. */
  typescript?: string;
  /** A prop's type, where `fromProp` takes more than values. */
  propTypescript?: string;
  /** What it reads from JSON. The first `type` is also the kind of flag that is asked for. */
  json?: JsonForm;
}

/** Gives a value, or `undefined` for absent, or throws. */
export type Parse = (raw: unknown) => unknown;

/** What a list needs to read its items. */
interface ItemParser {
  type: TypeParser;
  parse: Parse;
}

/** What a list needs to write itself. */
export interface ItemWriter {
  write(item: unknown): string;
  /** What the list's field makes of a text, or `undefined` if it refuses. */
  readBack: Parse;
}

/** The half of a type that reads. It is all that a component's bundle holds of the built-in types. */
export interface TypeParser extends Pick<TypeDefinition, 'bare' | 'repeated' | 'freeText' | 'numeric'> {
  parser(raw: unknown, field: Field, items: ItemParser): unknown;
  fromProp?(prop: unknown, field: Field, items: ItemParser): unknown;
  /** A list's items, as a field. The options `of`, `aliases` and the limits then apply to each. */
  item?(field: Field): Field;
  /** What the config holds when a value was refused and there is no other. */
  whenRejected?(): unknown;
}

/** A type as core sees it: a `TypeDefinition`, with what only lists need. */
export interface FieldType extends TypeParser, Omit<TypeDefinition, keyof TypeParser | 'serialize'> {
  serialize?(value: unknown, field: Field, items: ItemWriter): string;
}

/** A field of a type that `builder` does not have carries that type, so no bundle holds one that it does not use. */
export interface DefinedField extends Field {
  definition?: FieldType;
}
