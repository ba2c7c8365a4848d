import type { Condition } from '../issues/issue.js';
import type { HolderPlan, Plan, Resolution, Setting } from '../resolver/model.js';
import { getPlan } from '../resolver/plan.js';
import { resolve } from '../resolver/resolve.js';
import { getSchemaView } from '../resolver/schema-view.js';
import type { Control, Field, HolderOptions, Leaf, Schema } from '../schema/field.js';
import { format } from '../types/format.js';
import { typeOf } from './type-of.js';

/** What a tool needs to know about one setting. For an `or`, `field` and `key` describe its first field. */
export interface FieldInfo extends Leaf {
  /** The fields of an `or`, or else the only field. */
  alternatives: readonly Field[];
  /** The kind of input that suits the setting. */
  control: Control;
  /** The setting's value must not be shown. */
  secret: boolean;
  /** The setting is tagged `internal`, and must not be listed. */
  internal: boolean;
  /** Formats a value as text that the field can parse again. */
  format(value: unknown): string;
}

/** A `FieldInfo` with its place in the schema, and what `records` and `defineSchema` add. */
export interface SettingInfo extends FieldInfo {
  /**
   * The value when no lookup sets anything. It includes presets, computed defaults and the defaults of record members.
   */
  defaultValue: unknown;
  /** The default is computed from other settings. */
  workedOut: boolean;
  /** The values that presets give the setting. Each applies while the setting at `path` equals `member`. */
  presets: readonly { path: string; key: string; member: unknown; value: unknown }[];
  /** The `when` conditions, which must all hold for the setting to have an effect. */
  conditions: readonly Condition[];
  /** The holders that contain the setting, outermost first. */
  holders: readonly HolderOptions[];
  /** For a list of records, the settings of one record. Their paths and keys are relative to that record. */
  members: readonly SettingInfo[] | undefined;
  /** Returns the leaves that a lookup of this source is asked for, in order, or none if it may not set the setting. */
  leavesFor(source: string): Leaf[];
}

/** Returns the closest of the basic controls, which every tool supports. */
function getBasicControl(field: Field): Control {
  const { control } = typeOf(field);
  switch (control) {
    case 'records':
      return 'object';
    case 'length':
    case 'duration':
    case 'day':
    case 'image':
    case 'textarea':
      return 'text';
    default:
      return control;
  }
}

function getHolders({ parent, options: { label, description } }: HolderPlan): HolderOptions[] {
  if (!parent) return [];
  return [
    ...getHolders(parent),
    { ...(label !== undefined && { label }), ...(description !== undefined && { description }) },
  ];
}

function describeSetting(setting: Setting, { plan, used, computedSecrets }: Resolution): SettingInfo {
  const { path, segments, key, field, alternatives, records, presets = [], conditions = [] } = setting;
  const defaultCandidate = used[setting.index];
  return {
    path,
    segments,
    key,
    field,
    alternatives,
    control: getBasicControl(field),
    secret: setting.secret || (computedSecrets?.includes(setting) ?? false),
    internal: alternatives.some((alternative) => alternative.tags?.includes('internal')),
    format: (value) => format(value, field),
    defaultValue: defaultCandidate ? defaultCandidate.value : field.defaultValue,
    workedOut: setting.isComputed === true,
    presets: presets.map(({ choice, member, candidate }) => ({
      path: choice.path,
      key: choice.key,
      member,
      value: candidate.value,
    })),
    conditions,
    holders: getHolders(setting.holder),
    members: records && describePlan(records.plan),
    leavesFor: (source) =>
      (getSchemaView(plan, { source }).leavesBySetting[setting.index] ?? []).map((leaf) => ({
        path: leaf.path,
        segments: leaf.segments,
        key: leaf.key,
        field: leaf.field,
      })),
  };
}

function describePlan(plan: Plan): SettingInfo[] {
  const defaults = resolve(plan, []);
  return plan.settings.map((setting) => describeSetting(setting, defaults));
}

// The second type lets a caller add a plain `FieldInfo` of its own to the list.
/** Describes every setting of a schema, in the order of declaration. */
export function fields(schema: Schema): SettingInfo[] & FieldInfo[] {
  return describePlan(getPlan(schema));
}
