/** The part of a Standard Schema (zod, valibot, arktype) that `validate` uses. */
export interface Validator<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => ValidationResult | Promise<ValidationResult>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export interface ValidationResult {
  readonly value?: unknown;
  readonly issues?: readonly ValidationIssue[] | undefined;
}

interface ValidationIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The inputs that the panel and Storybook can show for a field. */
export type Control =
  'text' | 'boolean' | 'number' | 'range' | 'color' | 'date' | 'select' | 'radio' | 'multi-select' | 'list' | 'object';

export interface CommonOptions<Value> {
  /** What the setting does. Shown in the panel, Storybook and prop tables. */
  description?: string;
  /** A display name, shown instead of the path. */
  label?: string;
  /** Converts a value to text. The field must be able to parse that text back into the same value. */
  serialize?(value: Value): string;
  /** The only sources that may set the field, such as `['props', 'sdk']`. */
  sources?: readonly string[];
  /** An extra key for a particular source, tried before the field's own key: `{ env: 'DB_USER' }`. */
  keys?: Readonly<Record<string, string>>;
  /** Keeps the value out of issues, origins, links, panels, tables and printouts. */
  secret?: boolean;
  /** Reports a warning when the field is set. Pass a string to say what to use instead. */
  deprecated?: boolean | string;
  /** Arbitrary labels. The tag `internal` hides the field from the panel and from generated docs and types. */
  tags?: readonly string[];
  /** The value to show in Storybook and in examples when the field has no default. */
  exampleValue?: Value;
  /** The text that a prop table shows instead of the default. */
  readmeDefaultValue?: string;
  /** The input to show in the panel and Storybook, instead of the type's default input. */
  control?: Control;
}

/** A field's `control` as its author may give it. `Control` is not extended, because existing tools enumerate its members. */
export interface ControlOption {
  /** The input to show in the panel and Storybook. `textarea` edits a string as multi-line text. */
  control?: Control | 'textarea';
}

export interface NumberOptions {
  min?: number;
  max?: number;
  /** A slider's step. Values between steps are still accepted. */
  step?: number;
  integer?: boolean;
  /** The unit that may follow the number, as in `12px`. Defaults to `px`. */
  unit?: string;
}

export interface CountOptions {
  /** The minimum number of items. */
  minItems?: number;
  /** The maximum number of items. */
  maxItems?: number;
}

export interface ListOptions extends CountOptions {
  /**
   * The separator between items in text. Defaults to `,`. With `null`, text is never split, and links repeat the key
   * for each item.
   */
  separator?: string | null;
}

/** The options of a field whose value is a `Value`. */
export interface FieldOptions<Value = unknown> extends CommonOptions<Value> {
  /** The value to fall back to when no lookup has a valid value. */
  defaultValue?: Value;
  /** The allowed values. For a list, the allowed values of each item. */
  of?: readonly unknown[];
  /**
   * Display names for the members of `of`: `{ sm: 'Small' }`. For an object or a date, the key is its serialized text.
   */
  labels?: Readonly<Record<string, string | undefined>>;
  /** Maps old or alternative spellings to values: `{ grey: 'gray' }`. For a list, applies to each item. */
  aliases?: Readonly<Record<string, unknown>>;
  /**
   * Replaces the built-in parser. Receives the lookup's raw value (a string, from a link). Throw to reject the value.
   */
  parser?(raw: string): Value;
  /** A synchronous Standard Schema that checks, and may transform, the parsed value. */
  validate?: Validator;
  /** Reports an error issue when no source sets the field. */
  required?: boolean;
}

/** A plain object that describes one setting. `name` is the setting's key. */
export interface Field<Value = unknown> extends FieldOptions<Value>, NumberOptions, ListOptions {
  name: string;
  type: string;
  /** The type of a list's items. Defaults to `'string'`. */
  item?: string;
  /** For `records`, the schema of one record. */
  members?: Schema;
  /** For `records`, the member by which a key may name a record. */
  id?: string;
  /** The prefix of the field's key. Set by `defineSchema`. */
  namespace?: string;
}

export interface HolderOptions {
  /** A display name, shown instead of the property name. */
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
