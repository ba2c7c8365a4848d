import { conditionsInWords } from '../issues/schema-wording.js';
import { getOwn, isObject } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { keyOf } from '../schema/key.js';
import { format } from '../types/format.js';
import type { FieldInfo, SettingInfo } from './fields.js';
import { typeOf } from './type-of.js';

/** A setting in words, the same for every table and help text. It holds no secret's value. */
export interface Description {
  /** `number`, `list of color`, `string or number`. */
  type: string;
  /** `readmeDefaultValue`, or else the default as text. */
  defaultValue: string | undefined;
  /** Short sentences: allowed values, range, unit, other keys, sources, required, secret, deprecated, presets, when. */
  notes: string[];
}

function rangeOf(min: number | undefined, max: number | undefined, what = ''): string | false {
  if (min === undefined) return max !== undefined && `At most ${max}${what}`;
  return max === undefined ? `At least ${min}${what}` : `From ${min} to ${max}${what}`;
}

/** Blank text would look like no value at all. */
const visible = (value: unknown, field: Field): string => format(value, field) || (Array.isArray(value) ? '[]' : '""');

/** What `labels` calls a member of `of`, if anything. One that is an object goes by its text: `16:9`. */
export function labelOfMember(member: unknown, field: Field): string | undefined {
  if (!field.labels) return undefined;
  const name = isObject(member) ? format(member, typeOf(field).item ?? field) : String(member);
  return getOwn(field.labels, name) as string | undefined;
}

/** The allowed values and their other spellings. */
function valueNotesOf(field: Field): (string | undefined | false)[] {
  const { item } = typeOf(field);
  const text = (value: unknown) => visible(value, item ?? field);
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

function listNotesOf({ minItems, maxItems, separator }: Field): (string | false)[] {
  return [
    rangeOf(minItems, maxItems, (maxItems ?? minItems) === 1 ? ' item' : ' items'),
    separator === null && 'Repeat the key for each item',
    !!separator && separator !== ',' && `Items are separated by "${separator}"`,
  ];
}

function schemaNotesOf({
  field,
  secret,
  workedOut,
  presets = [],
  conditions = [],
}: FieldInfo & Partial<SettingInfo>): (string | undefined | false)[] {
  const values = presets.map(
    ({ key, member, value }) => `${secret ? 'set' : visible(value, field)} when ${key} is ${member}`,
  );
  return [
    values.length > 0 && `Presets: ${values.join('; ')}`,
    workedOut && 'The default is worked out from other settings',
    conditions.length > 0 && `Applies when ${conditionsInWords(conditions)}`,
  ];
}

/** A setting's type, default and notes in words. */
export function describeField(info: FieldInfo): Description {
  const { field, alternatives, secret, defaultValue = field.defaultValue }: FieldInfo & Partial<SettingInfo> = info;
  const { min, max, integer, sources, required, deprecated, readmeDefaultValue } = field;
  const { unit } = typeOf(field);
  const otherKeys = alternatives.flatMap((one) => [
    ...(keyOf(one) === keyOf(field) ? [] : [one.deprecated ? `${keyOf(one)} (deprecated)` : keyOf(one)]),
    ...Object.entries(one.keys ?? {}).map(([source, name]) => `${name} (${source})`),
  ]);
  const notes = [
    required && 'Required',
    deprecated && (deprecated === true ? 'Deprecated' : `Deprecated: ${deprecated.replace(/\.$/, '')}`),
    ...(secret ? ['Secret'] : valueNotesOf(field)),
    rangeOf(min, max),
    integer && 'A whole number',
    unit && `Unit: ${unit}`,
    ...listNotesOf(field),
    otherKeys.length > 0 && `Also read from: ${otherKeys.join(', ')}`,
    sources && `Set only by: ${sources.join(', ') || 'its default'}`,
    ...schemaNotesOf(info),
  ];
  return {
    type: [...new Set(alternatives.map((one) => typeOf(one).name))].join(' or '),
    defaultValue: readmeDefaultValue ?? (secret || defaultValue == null ? undefined : visible(defaultValue, field)),
    notes: notes.flatMap((note) => (note ? `${note}.` : [])),
  };
}
