import { formatConditions } from '../issues/schema-wording.js';
import { getOwn, isObject } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { keyOf } from '../schema/key.js';
import { format } from '../types/format.js';
import type { FieldInfo, SettingInfo } from './fields.js';
import { withImageNames } from './images.js';
import { typeOf } from './type-of.js';

/** The description of a setting that all tables and help texts share. It never contains a secret value. */
export interface Description {
  /** `number`, `list of color`, `string or number`. */
  type: string;
  /** `readmeDefaultValue`, or else the default as text. */
  defaultValue: string | undefined;
  /** Short sentences: allowed values, range, unit, other keys, sources, required, secret, deprecated, presets, when. */
  notes: string[];
}

function describeRange(min: number | undefined, max: number | undefined, suffix = ''): string | false {
  if (min === undefined) return max !== undefined && `At most ${max}${suffix}`;
  return max === undefined ? `At least ${min}${suffix}` : `From ${min} to ${max}${suffix}`;
}

/** Formats a value, and shows an empty value as `""` or `[]` so that it does not look missing. */
const formatVisibly = (value: unknown, field: Field, alternatives: readonly Field[] = [field]): string =>
  format(withImageNames(value, alternatives), field) || (Array.isArray(value) ? '[]' : '""');

/**
 * Returns the label of a member of `of`, if it has one. An object's label is found by its serialized text, such as
 * `16:9`.
 */
export function labelOfMember(member: unknown, field: Field): string | undefined {
  if (!field.labels) return undefined;
  const name = isObject(member) ? format(member, typeOf(field).item ?? field) : String(member);
  return getOwn(field.labels, name) as string | undefined;
}

/** The notes about allowed values and aliases. */
function getValueNotes(field: Field): (string | undefined | false)[] {
  const { item } = typeOf(field);
  const text = (value: unknown) => formatVisibly(value, item ?? field);
  const members = field.of?.map((member) => {
    const label = labelOfMember(member, field);
    return label ? `${text(member)} (${label})` : text(member);
  });
  const aliases = Object.entries(field.aliases ?? {}).map(([alias, value]) => `${alias} as ${text(value)}`);
  return [
    members && `${item ? 'Any' : 'One'} of: ${members.join(', ')}`,
    aliases.length > 0 && `Reads ${aliases.join(', ')}`,
  ];
}

function getListNotes({ minItems, maxItems, separator, members, id }: Field): (string | false)[] {
  return [
    !!members && !!id && `A link may name a record by its ${id} instead of its index`,
    describeRange(minItems, maxItems, (maxItems ?? minItems) === 1 ? ' item' : ' items'),
    separator === null && 'Repeat the key for each item',
    !!separator && separator !== ',' && `Items are separated by "${separator}"`,
  ];
}

function getSchemaNotes({
  field,
  alternatives,
  secret,
  workedOut,
  presets = [],
  conditions = [],
}: FieldInfo & Partial<SettingInfo>): (string | undefined | false)[] {
  const values = presets.map(
    ({ key, member, value }) =>
      `${secret ? 'set' : formatVisibly(value, field, alternatives)} when ${key} is ${member}`,
  );
  return [
    values.length > 0 && `Presets: ${values.join('; ')}`,
    workedOut && 'The default is worked out from other settings',
    conditions.length > 0 && `Applies when ${formatConditions(conditions)}`,
  ];
}

/** Describes a setting's type, default and constraints in English. */
export function describeField(info: FieldInfo): Description {
  const { field, alternatives, secret, defaultValue = field.defaultValue }: FieldInfo & Partial<SettingInfo> = info;
  const { min, max, integer, sources, required, deprecated, readmeDefaultValue } = field;
  const { unit } = typeOf(field);
  const otherKeys = alternatives.flatMap((alternative) => [
    ...(keyOf(alternative) === keyOf(field)
      ? []
      : [alternative.deprecated ? `${keyOf(alternative)} (deprecated)` : keyOf(alternative)]),
    ...Object.entries(alternative.keys ?? {}).map(([source, name]) => `${name} (${source})`),
  ]);
  const notes = [
    required && 'Required',
    deprecated && (deprecated === true ? 'Deprecated' : `Deprecated: ${deprecated.replace(/\.$/, '')}`),
    ...(secret ? ['Secret'] : getValueNotes(field)),
    describeRange(min, max),
    integer && 'A whole number',
    unit && `Unit: ${unit}`,
    ...getListNotes(field),
    otherKeys.length > 0 && `Also read from: ${otherKeys.join(', ')}`,
    sources && `Set only by: ${sources.join(', ') || 'its default'}`,
    ...getSchemaNotes(info),
  ];
  return {
    type: [...new Set(alternatives.map((alternative) => typeOf(alternative).name))].join(' or '),
    defaultValue:
      readmeDefaultValue ??
      (secret || defaultValue == null ? undefined : formatVisibly(defaultValue, field, alternatives)),
    notes: notes.flatMap((note) => (note ? `${note}.` : [])),
  };
}
