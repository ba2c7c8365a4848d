// The schema that `init` writes, as plain data.

/** A member of an enum, which the written module must import. */
export interface EnumMember {
  enumName: string;
  /** The file that exports the enum, unless the component's module does. */
  file: string | undefined;
  name: string;
}

export interface Choice {
  value: string | number | boolean;
  member?: EnumMember;
}

export type FieldType = 'string' | 'number' | 'boolean' | 'date' | 'color' | 'url' | 'image' | 'cssLength';

export interface Field {
  /** For a list, the type of its items. */
  type: FieldType;
  isList?: boolean;
  of?: Choice[];
  defaultValue?: unknown;
}

export interface Docs {
  description: string | undefined;
  deprecated: string | true | undefined;
}

interface Named extends Docs {
  name: string;
}

/** One field, or several that are joined by `or`. */
export interface ValueSetting extends Named {
  kind: 'value';
  fields: Field[];
  isAppearance: boolean;
}

export interface HolderSetting extends Named {
  kind: 'holder';
  members: Setting[];
}

export interface RecordsSetting extends Named {
  kind: 'records';
  members: Setting[];
  id: string | undefined;
  defaultValue: unknown;
}

export type Setting = ValueSetting | HolderSetting | RecordsSetting;

export interface Skipped {
  path: string;
  reason: string;
}
