import type { Condition } from '../issues/issue.js';
import type { HolderPlan, Plan, Resolution, Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import { resolve } from '../resolver/resolve.js';
import { getSchemaView } from '../resolver/schema-view.js';
import type { Control, Field, HolderOptions, Leaf, Schema } from '../schema/field.js';
import { format } from '../types/format.js';
import { typeOf } from './type-of.js';

/** What a tool needs to know about one setting. For an `or`, `field` and `key` are its first field's. */
export interface FieldInfo extends Leaf {
  /** The fields of an `or`, or the one field. */
  alternatives: readonly Field[];
  /** The input that suits it. */
  control: Control;
  /** Its value must not be shown. */
  secret: boolean;
  /** It is tagged `internal`, and must not be listed. */
  internal: boolean;
  /** A value as text that the field reads back. */
  format(value: unknown): string;
}

/** A `FieldInfo` with its place in the schema, and what `records` and `defineSchema` add. */
export interface SettingInfo extends FieldInfo {
  /** Its value when no lookup sets anything: with its records filled in, or from a preset, or worked out. */
  defaultValue: unknown;
  /** Its default is worked out from other settings. */
  workedOut: boolean;
  /** What it is while the choice at `path` is `member`. */
  presets: readonly { path: string; key: string; member: unknown; value: unknown }[];
  /** What must all hold for it to matter. */
  conditions: readonly Condition[];
  /** The holders around it, the outermost first. */
  holders: readonly HolderOptions[];
  /** The settings of one record, with paths and keys inside that record. */
  members: readonly SettingInfo[] | undefined;
  /** What a lookup of this source is asked for, in order. Empty where the source may not set it. */
  leavesFor(source: string): Leaf[];
}

/** The nearest of the inputs that every tool has. */
function plainControlOf(field: Field): Control {
  const { control } = typeOf(field);
  if (control === 'records') return 'object';
  return control === 'length' || control === 'duration' || control === 'day' ? 'text' : control;
}

function holdersOf({ parent, options: { label, description } }: HolderPlan): HolderOptions[] {
  if (!parent) return [];
  return [
    ...holdersOf(parent),
    { ...(label !== undefined && { label }), ...(description !== undefined && { description }) },
  ];
}

function infoOf(setting: Setting, { plan, used, computedSecrets }: Resolution): SettingInfo {
  const { path, segments, key, field, alternatives, records, presets = [], conditions = [] } = setting;
  const unset = used[setting.index];
  return {
    path,
    segments,
    key,
    field,
    alternatives,
    control: plainControlOf(field),
    secret: setting.secret || (computedSecrets?.includes(setting) ?? false),
    internal: alternatives.some((one) => one.tags?.includes('internal')),
    format: (value) => format(value, field),
    defaultValue: unset ? unset.value : field.defaultValue,
    workedOut: setting.isComputed === true,
    presets: presets.map(({ choice, member, candidate }) => ({
      path: choice.path,
      key: choice.key,
      member,
      value: candidate.value,
    })),
    conditions,
    holders: holdersOf(setting.holder),
    members: records && infosOf(records.plan),
    leavesFor: (source) =>
      (getSchemaView(plan, { source }).leavesBySetting[setting.index] ?? []).map((leaf) => ({
        path: leaf.path,
        segments: leaf.segments,
        key: leaf.key,
        field: leaf.field,
      })),
  };
}

function infosOf(plan: Plan): SettingInfo[] {
  const unset = resolve(plan, []);
  return plan.settings.map((setting) => infoOf(setting, unset));
}

// The second type lets a caller add a plain `FieldInfo` of its own to the list.
/** Every leaf of a schema with its path, in the declared order. */
export function fields(schema: Schema): SettingInfo[] & FieldInfo[] {
  return infosOf(getPlan(schema));
}
