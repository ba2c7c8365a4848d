import { isObject, same, setOwn } from '../plain-data.js';
import type { Field, Holder, HolderOptions, Or, Schema } from '../schema/field.js';
import { keyOf } from '../schema/key.js';
import { getNamespacedSegments } from '../schema/namespace.js';
import { containsSecret } from '../schema/secrecy.js';
import { throwTypeError } from '../type-error.js';
import { getTypeParser } from '../types/built-in.js';
import type { ExtendedField, Extension, HolderPlan, Plan, Setting } from './model.js';

const plans = new WeakMap<Schema, Plan>();

/** Whether a setting's fallback value can depend on other values. */
export const isDependent = ({ presets, isComputed, records }: Setting): boolean => !!(presets || isComputed || records);

export function throwForeignField(): never {
  throw new TypeError('This schema was made with another version of @unmarshal/core. Install only one version.');
}

function checkType(field: Field, path: string): void {
  const item = getTypeParser(field)?.item?.(field);
  if (item && (isObject(item.type) || item.type === 'holder' || item.members)) {
    throw new TypeError(`${path}: item must be a type. For a list of objects, use records(key, members)`);
  }
  const typed = item ?? field;
  if (!getTypeParser(typed)) throw new TypeError(`${path}: a value cannot be cast into ${typed.type}`);
}

function getAlternatives(node: Field | Or, path: string): Field[] {
  if (node?.type === 'or' && (node as Or).children?.length) {
    return (node as Or).children.flatMap((child) => getAlternatives(child, path));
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
  const alternatives = getAlternatives(node, path);
  const field = alternatives[0] as Field;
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
    secret: alternatives.some(({ secret }) => secret),
    containsSecret: alternatives.some(containsSecret),
    namespacedSegments: getNamespacedSegments(field, segments),
    whenRejected: isPlain ? getTypeParser(field)?.whenRejected : undefined,
  };
}

/** Returns the extensions that the fields carry, in order. Each copy of this package has its own, so one is picked. */
function findExtensions(settings: readonly Setting[]): Extension[] {
  const byOrder: Extension[] = [];
  for (const { alternatives } of settings) {
    for (const field of alternatives as ExtendedField[]) {
      if (field['~prepare'] && !field['~extensions']) throwForeignField();
      for (const extension of field['~extensions'] ?? []) byOrder[extension.order] ??= extension;
    }
  }
  return byOrder.filter(Boolean);
}

function buildPlan(schema: Schema): Plan {
  const settings: Setting[] = [];
  let holderCount = 0;

  function walk(children: Schema, holderPath: string[], options: HolderOptions, parent?: HolderPlan): HolderPlan {
    if (!isObject(children)) throwTypeError(holderPath.join('.') || 'unmarshaller', 'an object', children);
    const nodes = Object.entries(children);
    const holder: HolderPlan = {
      index: holderCount++,
      name: holderPath.at(-1) ?? '',
      parent,
      options,
      defaults: {},
      size: nodes.length,
    };
    for (const [name, node] of nodes) {
      const segments = [...holderPath, name];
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
    // An object that was built one property at a time is slow to copy, but a copy of that object is not.
    holder.defaults = { ...holder.defaults };
    return holder;
  }

  const root = walk(schema, [], {});
  const plan: Plan = { schema, settings, root, views: new Map(), extensions: findExtensions(settings), steps: [] };
  plan.steps = plan.extensions.flatMap((extension) => extension.prepare(plan) ?? []);
  return plan;
}

/** Returns a schema's cached plan. A schema that is written inline reuses `last` if it has the same contents. */
export function getPlan(schema: Schema, last?: Plan): Plan {
  let plan = last?.schema === schema ? last : plans.get(schema);
  if (!plan) {
    plan = last && same(last.schema, schema) ? last : buildPlan(schema);
    plans.set(schema, plan);
  }
  return plan;
}
