import { isObject, same, setOwn } from '../plain-data.js';
import type { Field, Holder, HolderOptions, Or, Schema } from '../schema/field.js';
import { throwTypeError } from '../type-error.js';
import { getTypeParser } from '../types/built-in.js';
import type { ExtendedField, HolderPlan, Plan, Setting } from './model.js';

const plans = new WeakMap<Schema, Plan>();

/** A field's key, with its namespace. */
export const keyOf = ({ name, namespace }: Field): string => (namespace ? `${namespace}.${name}` : name);

/** Whether what a slot falls back on can depend on other values. */
export const isDependent = ({ presets, workedOut, records }: Setting): boolean => !!(presets || workedOut || records);

function checkType(field: Field, path: string): void {
  const item = getTypeParser(field)?.item?.(field);
  if (item && (isObject(item.type) || item.type === 'holder' || item.members)) {
    throw new TypeError(`${path}: item must be a type. For a list of objects, use records(key, members)`);
  }
  const typed = item ?? field;
  if (!getTypeParser(typed)) throw new TypeError(`${path}: a value cannot be cast into ${typed.type}`);
}

function alternativesOf(node: Field | Or, path: string): Field[] {
  if (node?.type === 'or' && (node as Or).children?.length) {
    return (node as Or).children.flatMap((child) => alternativesOf(child, path));
  }
  const field = node as Field;
  if (typeof field?.name !== 'string') throwTypeError(path, 'a field with a key', field);
  if (!field.parser) checkType(field, path);
  else if (typeof field.parser !== 'function')
    throwTypeError(`${path}: parser for type ${field.type}`, 'a function', field.parser);
  return [field];
}

function createSetting(node: Field | Or, segments: string[], holder: HolderPlan, index: number): Setting {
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
    holder,
    alternatives,
    isOr: node.type === 'or',
    secret,
    containsSecret: secret,
    namespacedSegments: segments,
    whenRejected: isPlain ? getTypeParser(field)?.whenRejected : undefined,
  };
}

/** The one schema walk. */
function buildPlan(schema: Schema): Plan {
  const settings: Setting[] = [];
  let holderCount = 0;

  function walk(children: Schema, above: string[], options: HolderOptions, parent?: HolderPlan): HolderPlan {
    if (!isObject(children)) throwTypeError(above.join('.') || 'unmarshaller', 'an object', children);
    const nodes = Object.entries(children);
    const holder: HolderPlan = {
      index: holderCount++,
      name: above.at(-1) ?? '',
      parent,
      options,
      defaults: {},
      size: nodes.length,
    };
    for (const [name, node] of nodes) {
      const segments = [...above, name];
      if (node?.type === 'holder') {
        const inner = walk((node as Holder).children, segments, node as Holder, holder);
        setOwn(holder.defaults, name, Object.freeze({ ...inner.defaults }));
        continue;
      }
      const setting = createSetting(node as Field, segments, holder, settings.length);
      const { defaultValue, of } = setting.field;
      settings.push(setting);
      if (defaultValue != null || of) setOwn(holder.defaults, name, defaultValue ?? null);
    }
    // An object that grew one property at a time is slow to copy; its copy is not.
    holder.defaults = { ...holder.defaults };
    return holder;
  }

  const plan: Plan = { schema, settings, root: walk(schema, [], {}), indexes: new Map() };
  const steps = settings.flatMap(({ alternatives }) =>
    alternatives.flatMap((one: ExtendedField) => one['~prepare'] ?? []),
  );
  for (const prepare of new Set(steps)) prepare(plan);
  return plan;
}

/** A schema's plan, built once. A schema written inline takes over the plan of its equal from the last render. */
export function getPlan(schema: Schema, last?: Plan): Plan {
  let plan = last?.schema === schema ? last : plans.get(schema);
  if (!plan) {
    plan = last && same(last.schema, schema) ? last : buildPlan(schema);
    plans.set(schema, plan);
  }
  return plan;
}
