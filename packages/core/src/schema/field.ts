/** The part of a Standard Schema (zod, valibot, arktype) that `validate` uses. */
export interface Validator<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict | Promise<Verdict>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export interface Verdict {
  readonly value?: unknown;
  readonly issues?: readonly VerdictIssue[] | undefined;
}

interface VerdictIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The inputs that the panel and Storybook can show for a field. */
export type Control =
  'text' | 'boolean' | 'number' | 'range' | 'color' | 'date' | 'select' | 'radio' | 'multi-select' | 'list' | 'object';

export interface CommonOptions<Value> {
  /** What the setting does, for the panel, Storybook and prop tables. */
  description?: string;
  /** A name for people, shown in place of the path. */
  label?: string;
  /** Writes a value as text that the field reads back. */
  serialize?(value: Value): string;
  /** The only sources that may set the field, such as `['props', 'sdk']`. */
  sources?: readonly string[];
  /** Another key for one source, tried first: `{ env: 'DB_USER' }`. */
  keys?: Readonly<Record<string, string>>;
  /** Keeps the value out of issues, origins, links, panels, tables and printouts. */
  secret?: boolean;
  /** Gives a warning when the field is set. Text says what to use instead. */
  deprecated?: boolean | string;
  /** Free labels. `internal` hides the field from the panel and the generators. */
  tags?: readonly string[];
  /** Stands in for a missing default in Storybook and examples. */
  exampleValue?: Value;
  /** What a prop table shows in place of the default. */
  readmeDefaultValue?: string;
  /** The input to show, where the type's own does not suit. */
  control?: Control;
}

export interface NumberOptions {
  min?: number;
  max?: number;
  /** A slider's step. Values between steps are still accepted. */
  step?: number;
  integer?: boolean;
  /** The unit that may follow the number, `px` unless given. */
  unit?: string;
}

export interface CountOptions {
  /** The fewest items that the list may have. */
  minItems?: number;
  /** The most items that the list may have. */
  maxItems?: number;
}

export interface ListOptions extends CountOptions {
  /** What stands between items in text, `,` unless given. `null` never splits, and writes a repeated key. */
  separator?: string | null;
}

/** The options of a field whose value is a `Value`. */
export interface FieldOptions<Value = unknown> extends CommonOptions<Value> {
  /** The value when no lookup has a usable one. */
  defaultValue?: Value;
  /** The only values allowed; in a list, for each item. */
  of?: readonly unknown[];
  /** Names for people, by member of `of`. A member that is an object or a date goes by its text. */
  labels?: Readonly<Record<string, string | undefined>>;
  /** Old or other spellings, each with the value that it stands for; in a list, of an item. */
  aliases?: Readonly<Record<string, unknown>>;
  /** Replaces the built-in parser. It gets what the lookup holds (text, from a link) and throws to refuse it. */
  parser?(raw: string): Value;
  /** A synchronous Standard Schema that checks, and may transform, the parsed value. */
  validate?: Validator;
  /** Gives an error issue when nothing sets the field. */
  required?: boolean;
}

/** One setting: a plain descriptor. `name` is its key. */
export interface Field<Value = unknown> extends FieldOptions<Value>, NumberOptions, ListOptions {
  name: string;
  type: string;
  /** The type of a list's items, `string` unless given. */
  item?: string;
  /** The members of `records`. */
  members?: Schema;
  /** Starts its key. `defineSchema` sets it. */
  namespace?: string;
}

export interface HolderOptions {
  /** A name for people, shown in place of the property. */
  label?: string;
  /** What the group is for. */
  description?: string;
}

/** A group of settings, which becomes a nested object in the config. */
export interface Holder<Children = Schema> extends HolderOptions {
  type: 'holder';
  children: Children;
}

/** One setting with alternative keys. */
export interface Or<Children = readonly Field[]> {
  type: 'or';
  children: Children;
}

/** An object of fields, holders and `or`s. */
export interface Schema {
  readonly [property: string]: Field | Holder | Or;
}

/** A field with its place in the config. The leaf that a lookup gets has the namespace in its key and path. */
export interface Leaf {
  /** Its place in the config: `colors.background`. */
  path: string;
  /** The path's parts: `['colors', 'background']`. */
  segments: readonly string[];
  /** Its outside name: `background_color`. */
  key: string;
  field: Field;
}
