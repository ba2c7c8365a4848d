import { misuse } from '../misuse.js';
import { isObject, same, setOwn } from '../plain-data.js';
import type { Field, Holder, HolderOptions, Or, Schema } from '../schema/field.js';
import { readerOf } from '../types/built-in.js';
import type { ExtendedField, Group, Plan, Slot } from './model.js';

const plans = new WeakMap<Schema, Plan>();

/** A field's key, with its namespace. */
export const keyOf = ({ name, namespace }: Field): string => (namespace ? `${namespace}.${name}` : name);

/** Whether what a slot falls back on can depend on other values. */
export const isDependent = ({ presets, workedOut, records }: Slot): boolean => !!(presets || workedOut || records);

function checkType(field: Field, path: string): void {
  const item = readerOf(field)?.item?.(field);
  if (item && (isObject(item.type) || item.type === 'holder' || item.members)) {
    throw new TypeError(`${path}: item must be a type. For a list of objects, use records(key, members)`);
  }
  const typed = item ?? field;
  if (!readerOf(typed)) throw new TypeError(`${path}: a value cannot be cast into ${typed.type}`);
}

function alternativesOf(node: Field | Or, path: string): Field[] {
  if (node?.type === 'or' && (node as Or).children?.length) {
    return (node as Or).children.flatMap((child) => alternativesOf(child, path));
  }
  const field = node as Field;
  if (typeof field?.name !== 'string') misuse(path, 'a field with a key', field);
  if (!field.parser) checkType(field, path);
  else if (typeof field.parser !== 'function')
    misuse(`${path}: parser for type ${field.type}`, 'a function', field.parser);
  return [field];
}

function slotOf(node: Field | Or, segments: string[], group: Group, index: number): Slot {
  const path = segments.join('.');
  const alternatives = alternativesOf(node, path);
  const field = alternatives[0] as Field;
  const secret = alternatives.some((one) => one.secret);
  const isPlain = !(field.defaultValue || field.of || field.parser || field.validate);
  return {
    path,
    segments,
    key: keyOf(field),
    field,
    index,
    name: segments.at(-1) as string,
    group,
    alternatives,
    isOr: node.type === 'or',
    secret,
    hidden: secret,
    outerSegments: segments,
    whenRefused: isPlain ? readerOf(field)?.whenRefused : undefined,
  };
}

/** The one schema walk. */
function buildPlan(schema: Schema): Plan {
  const slots: Slot[] = [];
  let groups = 0;

  function walk(children: Schema, above: string[], options: HolderOptions, parent?: Group): Group {
    if (!isObject(children)) misuse(above.join('.') || 'unmarshaller', 'an object', children);
    const nodes = Object.entries(children);
    const group: Group = {
      index: groups++,
      name: above.at(-1) ?? '',
      parent,
      options,
      defaults: {},
      size: nodes.length,
    };
    for (const [name, node] of nodes) {
      const segments = [...above, name];
      if (node?.type === 'holder') {
        const inner = walk((node as Holder).children, segments, node as Holder, group);
        setOwn(group.defaults, name, Object.freeze({ ...inner.defaults }));
        continue;
      }
      const slot = slotOf(node as Field, segments, group, slots.length);
      const { defaultValue, of } = slot.field;
      slots.push(slot);
      if (defaultValue != null || of) setOwn(group.defaults, name, defaultValue ?? null);
    }
    // An object that grew one property at a time is slow to copy; its copy is not.
    group.defaults = { ...group.defaults };
    return group;
  }

  const plan: Plan = { schema, slots, root: walk(schema, [], {}), indexes: new Map() };
  const steps = slots.flatMap(({ alternatives }) =>
    alternatives.flatMap((one: ExtendedField) => one['~prepare'] ?? []),
  );
  for (const prepare of new Set(steps)) prepare(plan);
  return plan;
}

/** A schema's plan, built once. A schema written inline takes over the plan of its equal from the last render. */
export function planOf(schema: Schema, last?: Plan): Plan {
  let plan = last?.schema === schema ? last : plans.get(schema);
  if (!plan) {
    plan = last && same(last.schema, schema) ? last : buildPlan(schema);
    plans.set(schema, plan);
  }
  return plan;
}
