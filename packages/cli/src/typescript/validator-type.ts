import type { Field } from '@unmarshal/core';
import { arrayOf, literalsOf, propertyName, union } from './syntax.js';

/** The keywords of a draft-07 JSON Schema that a type can express. */
interface Form {
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: Form[];
  oneOf?: Form[];
  items?: Form | Form[];
  additionalItems?: Form | boolean;
  minItems?: number;
  properties?: Record<string, Form>;
  required?: string[];
  additionalProperties?: Form | boolean;
}

function listType({ items = {}, additionalItems, minItems = Infinity }: Form): string {
  if (!Array.isArray(items)) return arrayOf(typeOfForm(items));
  return additionalItems || minItems < items.length ? 'unknown[]' : `[${items.map(typeOfForm).join(', ')}]`;
}

function objectType({ properties = {}, required = [], additionalProperties }: Form): string {
  const members = Object.entries(properties).map(([name, form]) =>
    required.includes(name)
      ? `${propertyName(name)}: ${typeOfForm(form)}`
      : `${propertyName(name)}?: ${union([typeOfForm(form), 'undefined'])}`,
  );
  if (members.length > 0) return `{ ${members.join('; ')} }`;
  return `Record<string, ${typeof additionalProperties === 'object' ? typeOfForm(additionalProperties) : 'unknown'}>`;
}

function typeOfKind(kind: string, form: Form): string {
  if (kind === 'array') return listType(form);
  if (kind === 'object') return objectType(form);
  if (kind === 'integer') return 'number';
  return ['string', 'number', 'boolean', 'null'].includes(kind) ? kind : 'unknown';
}

function typeOfForm(form: Form): string {
  const { type = 'unknown', anyOf = form.oneOf } = form;
  const literals = literalsOf('const' in form ? [form.const] : (form.enum ?? []));
  return union(literals ?? anyOf?.map(typeOfForm) ?? [type].flat().map((kind) => typeOfKind(kind, form)));
}

/** What a validator gives, if it says so through Standard JSON Schema, as zod and ArkType do. */
export function validatorType(validator: NonNullable<Field['validate']>): string {
  const { jsonSchema } = validator['~standard'] as { jsonSchema?: { output(options: { target: string }): Form } };
  try {
    return typeOfForm(jsonSchema?.output({ target: 'draft-07' }) ?? {});
  } catch {
    // It gives what JSON cannot hold, or what a function makes.
    return 'unknown';
  }
}
