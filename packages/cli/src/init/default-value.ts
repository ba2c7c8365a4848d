// Decides which default a setting may state. A wrong default would mislead, so a doubtful one is left out.
import { builder, cssLength, propsLookup, unmarshal } from '@unmarshal/core';
import { evaluate, isPlainObject, parseExpression, UNKNOWN } from './literal.js';
import type { Field, Setting } from './model.js';

/** The text of a `@default` that is not a literal. It may be a value without quotes, an expression or a sentence. */
export class Unquoted {
  constructor(readonly text: string) {}
}

const CHECKED = { color: builder.color('color'), url: builder.url('url'), cssLength: cssLength('length') };

/** Whether the type takes this text as it is. A colour would turn `fade` into `#fade`, and so does not. */
export function accepts(type: 'color' | 'url' | 'cssLength', text: string): boolean {
  const value = unmarshal(propsLookup({ [type]: text }), CHECKED)[type];
  return type === 'color' ? value?.toLowerCase() === text.toLowerCase() : value !== undefined;
}

export function parseDefaultTag(tagText: string | undefined): unknown {
  if (!tagText) return undefined;
  const text = tagText.replace(/^`+([^`]*)`+\.?$/, '$1').trim();
  const expression = parseExpression(text);
  // The parser recovers from errors, and would read `0 in a list` or `5px` as a number.
  const value = expression?.getText() === text ? evaluate(expression) : UNKNOWN;
  return value === UNKNOWN ? new Unquoted(text) : value;
}

function fitItem({ type, of }: Field, given: unknown): unknown {
  const isUnquoted = given instanceof Unquoted;
  const value = isUnquoted ? given.text : given;
  if (of) {
    const byName = of.find(({ member }) => isUnquoted && member && value === `${member.enumName}.${member.name}`);
    return (byName ?? of.find((choice) => choice.value === value))?.value;
  }
  if (type === 'number') return Number.isFinite(value) ? value : undefined;
  if (type === 'boolean') return typeof value === 'boolean' ? value : undefined;
  if (type === 'cssLength' && Number.isFinite(value)) return `${value}px`;
  if (typeof value !== 'string' || type === 'date') return undefined;
  if (type === 'string') return isUnquoted ? undefined : value;
  if (type === 'color' || type === 'cssLength') return accepts(type, value) ? value : undefined;
  return accepts('url', value) && (!isUnquoted || /^(https?:)?\/\S*$/.test(value)) ? value : undefined;
}

function fit(field: Field, value: unknown): unknown {
  if (!field.isList) return fitItem(field, value);
  const items = Array.isArray(value) ? value.map((item) => fitItem(field, item)) : [undefined];
  return items.includes(undefined) ? undefined : items;
}

/** Gives the default to the field that it fits, and puts that field first, where an `or` looks for its default. */
export function withDefault(fields: Field[], value: unknown): Field[] {
  const owner = fields.find((field) => fit(field, value) !== undefined);
  if (!owner) return fields;
  const earlier = fields.slice(0, fields.indexOf(owner));
  const isText = owner.type === 'string' && !owner.of;
  const readsNumbers = owner.type !== 'number' && (owner.type === 'boolean' || !owner.of);
  // In first place, it would take values that are meant for another field.
  if (earlier.some(({ type }) => isText || owner.isList || (type === 'number' && readsNumbers))) return fields;
  return [{ ...owner, defaultValue: fit(owner, value) }, ...fields.filter((field) => field !== owner)];
}

function fitsMembers(members: Setting[], value: unknown): boolean {
  const fitsMember = ([name, given]: [string, unknown]) => {
    const member = members.find((one) => one.name === name);
    if (member?.kind === 'holder') return fitsMembers(member.members, given);
    if (member?.kind === 'records') return fitsRecords(member.members, given);
    return !!member?.fields.some((field) => !field.of?.[0]?.member && fit(field, given) !== undefined);
  };
  return isPlainObject(value) && Object.entries(value).every(fitsMember);
}

/** Whether the members can express all of a list. A default with a part missing would not be the component's. */
export const fitsRecords = (members: Setting[], value: unknown): boolean =>
  Array.isArray(value) && value.every((record) => fitsMembers(members, record));
