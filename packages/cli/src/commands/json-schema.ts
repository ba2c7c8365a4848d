import { type Field, fields, type SettingInfo } from '@unmarshal/core';
import {
  addTo,
  describeField,
  fieldAlone,
  hasLocalImage,
  keyOf,
  printableJson,
  readsFromJson,
  typeOf,
} from '@unmarshal/core/internal';
import type { Command } from '../command.js';
import { listOf, type Shape, shapeOf } from './json-shape.js';

/** The sources that hold JSON. */
const SOURCES = ['object', 'file', 'sdk'];

/** A value as JSON that its field reads back, if there is any. */
function toJson(value: unknown, { key, field, members, format }: SettingInfo): unknown {
  if (members) return JSON.parse(format(value));
  const { json, item } = typeOf(field);
  if (item && json && Array.isArray(value)) {
    const [itemInfo] = fields({ item: fieldAlone({ key, field: item }) }) as [SettingInfo];
    const items = value.map((one) => itemToJson(one, itemInfo));
    return items.includes(undefined) ? undefined : items;
  }
  if (typeof value === 'number' && !Number.isFinite(value)) return undefined;
  if (typeof value !== 'string' && readsFromJson(value, field)) return value;
  // After `validate`, a value may no longer be of the kind that the field reads.
  return !json?.type || readsFromJson('', field) ? format(value) : undefined;
}

function itemToJson(value: unknown, item: SettingInfo): unknown {
  const json = toJson(value, item);
  // A list reads a date in its full ISO form, which is how JSON has it.
  return value instanceof Date && value.toJSON()?.startsWith(`${json}`) ? value : json;
}

function propertyOf(info: SettingInfo, field: Field): Shape {
  const { secret, members, workedOut, defaultValue } = info;
  const written = (value: unknown) =>
    secret || value == null || field !== info.field || hasLocalImage(value, info.alternatives)
      ? undefined
      : toJson(value, info);
  const example = written(field.exampleValue);
  const description = [field.description ?? info.field.description, describeField(info).notes.join(' ')];
  return {
    title: field.label,
    description: description.filter(Boolean).join('\n') || undefined,
    ...(members ? listOf(objectOf(members), field) : shapeOf(field, secret)),
    default: workedOut ? undefined : written(defaultValue),
    examples: example === undefined ? undefined : [example],
    deprecated: field.deprecated ? true : undefined,
    writeOnly: secret || undefined,
  };
}

/** A setting's fields by the keys that they are read from. One that is closed to JSON has its keys all the same. */
function fieldsByKey({ alternatives, leavesFor }: SettingInfo): Map<string, Field[]> {
  const leaves = SOURCES.flatMap(leavesFor);
  const byKey = new Map<string, Field[]>();
  for (const field of alternatives) {
    const own = keyOf(field);
    const open = leaves.filter((leaf) => leaf.field === field).map(({ key }) => key);
    for (const key of new Set([own, field.keys?.file ?? own, field.keys?.sdk ?? own, ...open])) {
      addTo(byKey, key, field);
    }
  }
  return byKey;
}

const combined = (keyword: 'allOf' | 'anyOf', shapes: Shape[]): Shape =>
  shapes.length === 1 ? (shapes[0] as Shape) : { [keyword]: shapes };

function objectOf(infos: readonly SettingInfo[]): Shape {
  const byKey = new Map<string, Shape[]>();
  for (const info of infos.filter(({ internal }) => !internal)) {
    for (const [key, alternatives] of fieldsByKey(info)) {
      const shapes = alternatives.map((field) => propertyOf(info, field));
      addTo(byKey, key, combined('anyOf', shapes));
    }
  }
  // Settings that share a key must all be able to read it.
  const properties = [...byKey].map(([key, shapes]) => [key, combined('allOf', shapes)]);
  return { type: 'object', properties: Object.fromEntries(properties) };
}

export const jsonSchema: Command = {
  summary: 'Print a JSON Schema of the keys, for editors and flag dashboards.',
  operands: [],
  options: {},
  run: (schema) => ({
    output: printableJson({ $schema: 'http://json-schema.org/draft-07/schema#', ...objectOf(fields(schema)) }),
  }),
};
