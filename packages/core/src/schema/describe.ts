import { format } from '../links/format.js';
import type { Field } from './field.js';
import type { FieldInfo } from './fields.js';

/** A setting in words, the same for every table and help text. It holds no secret's value. */
export interface Description {
  /** `number`, `list of color`, `string or number`. */
  type: string;
  /** `readmeDefaultValue`, or else the default as text. */
  defaultValue: string | undefined;
  /** Short sentences: allowed values, range, unit, other keys, sources, required, secret, deprecated. */
  notes: string[];
}

const typeOf = ({ type, item = 'string', parser }: Field): string =>
  type === 'list' && !parser ? `list of ${item}` : type;

function rangeOf({ min, max }: Field): string | false {
  if (min === undefined) return max !== undefined && `At most ${max}`;
  return max === undefined ? `At least ${min}` : `From ${min} to ${max}`;
}

/** Blank text would look like no value at all. */
const visible = (value: unknown, field: Field): string => format(value, field) || (Array.isArray(value) ? '[]' : '""');

export function describeField({ key, field, alternatives, secret }: FieldInfo): Description {
  const { of, integer, unit, sources, required, deprecated, defaultValue, readmeDefaultValue } = field;
  // A list's `serialize` is for the whole list, not for one of its members.
  const memberField = field.type === 'list' ? { name: key, type: 'string' } : field;
  const otherKeys = alternatives.flatMap((one) => [
    ...(one.name === key ? [] : [one.deprecated ? `${one.name} (deprecated)` : one.name]),
    ...Object.entries(one.keys ?? {}).map(([source, name]) => `${name} (${source})`),
  ]);
  const notes = [
    required && 'Required',
    deprecated && (deprecated === true ? 'Deprecated' : `Deprecated: ${deprecated.replace(/\.$/, '')}`),
    secret && 'Secret',
    of &&
      !secret &&
      `${field.type === 'list' ? 'Any' : 'One'} of: ${of.map((one) => visible(one, memberField)).join(', ')}`,
    rangeOf(field),
    integer && 'A whole number',
    unit && `Unit: ${unit}`,
    otherKeys.length > 0 && `Also read from: ${otherKeys.join(', ')}`,
    sources && `Set only by: ${sources.join(', ') || 'its default'}`,
  ];
  return {
    type: [...new Set(alternatives.map(typeOf))].join(' or '),
    defaultValue: readmeDefaultValue ?? (secret || defaultValue == null ? undefined : visible(defaultValue, field)),
    notes: notes.flatMap((note) => (note ? `${note}.` : [])),
  };
}
