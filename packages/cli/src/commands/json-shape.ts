import type { Field } from '@unmarshal/core';
import { hasLocalImage, labelOfMember, readsFromJson, same, typeOf } from '@unmarshal/core/internal';

/** A JSON Schema. Properties that are `undefined` drop out when it is printed. */
export type Shape = Record<string, unknown>;

/** The keywords that belong to one kind of JSON. A strict validator refuses them beside another. */
const KEYWORDS: Record<string, RegExp> = {
  number: /^(minimum|maximum|exclusiveMinimum|exclusiveMaximum|multipleOf)$/,
  string: /^(minLength|maxLength|pattern|format)$/,
  array: /^(items|additionalItems|contains|minItems|maxItems|uniqueItems)$/,
  object: /^(properties|required|propertyNames|\w+Properties)$/,
};

const plainKind = (type: string): string => (type === 'integer' ? 'number' : type);

const finite = (limit: number): number | undefined => (Number.isFinite(limit) ? limit : undefined);

function shapeOfKind(type: string, form: Shape, field: Field): Shape {
  // A member of `of` is allowed whatever the limits say.
  const { min = -Infinity, max = Infinity, integer }: Partial<Field> = field.of ? {} : field;
  const isForeign = (keyword: string) =>
    Object.entries(KEYWORDS).some(([kind, keywords]) => kind !== plainKind(type) && keywords.test(keyword));
  const own = Object.fromEntries(Object.entries(form).filter(([keyword]) => !isForeign(keyword)));
  if (plainKind(type) !== 'number') return { ...own, type };
  return {
    ...own,
    type: integer ? 'integer' : type,
    minimum: finite(Math.max(min, Number(own.minimum ?? min))),
    maximum: finite(Math.min(max, Number(own.maximum ?? max))),
  };
}

function choicesOf(field: Field): Shape {
  const { of, labels } = field;
  // A value that JSON holds in another form, such as a date, has many spellings.
  if (!of?.every((member) => member === null || readsFromJson(member, field))) return {};
  // A validator refuses an `enum` that is empty or repeats itself, and JSON has no infinite number. Only a prop
  // may give a `data:` image.
  const held = of.filter((member) =>
    typeof member === 'number' ? Number.isFinite(member) : !hasLocalImage(member, [field]),
  );
  const members = held.filter((member, at) => held.findIndex((other) => same(other, member)) === at);
  if (members.length === 0) return { not: {} };
  const titled = members.map((member) => ({ const: member, title: labelOfMember(member, field) }));
  return { enum: members, ...(labels && { oneOf: titled }) };
}

/** An alias is read from text, and from the number or boolean that is written the same. */
function spellingsOf(alias: string): unknown[] {
  const values = [true, false, finite(Number(alias))].filter((value) => value !== undefined);
  return [alias, ...values.filter((value) => `${value}` === alias)];
}

/** What JSON a field reads, unless it is records. A secret's allowed values and aliases are not shown. */
export function shapeOf(field: Field, secret: boolean): Shape {
  const { json, item } = typeOf(field);
  // A parser gets whatever the lookup holds.
  if (!json) return {};
  if (item) return listOf(shapeOf(item, secret), field);
  const kinds = [json.type ?? []].flat().map((type) => shapeOfKind(type, json, field));
  const ofType = kinds.length > 1 ? { anyOf: kinds } : (kinds[0] ?? json);
  const shape = secret ? ofType : { ...ofType, ...choicesOf(field) };
  const aliases = Object.keys(field.aliases ?? {}).flatMap(spellingsOf);
  if (aliases.length === 0) return shape;
  return secret ? {} : { anyOf: [shape, { enum: aliases }] };
}

export const listOf = (items: Shape, { minItems, maxItems = Infinity }: Field): Shape => ({
  type: 'array',
  items,
  minItems,
  maxItems: finite(maxItems),
});
