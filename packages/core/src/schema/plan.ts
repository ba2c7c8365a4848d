import { fieldTypes } from '../parsers/field-types.js';
import { isObject, same, setOwn, type Values } from '../plain-data.js';
import type { Field, Holder, Leaf, Or, Schema } from './field.js';

/** The root of the config, or a holder in it. */
export interface Group {
  index: number;
  name: string;
  parent: Group | undefined;
  /** Left unfrozen, since copying a frozen object is many times slower. */
  defaults: Values;
}

/** One property of the config. */
export interface Slot extends Leaf {
  index: number;
  name: string;
  group: Group;
  /** The fields of an `or`, or the one field. */
  alternatives: Field[];
  isOr: boolean;
  secret: boolean;
}

/** All that can be worked out from a schema before any lookup is asked. */
export interface Plan {
  schema: Schema;
  slots: Slot[];
  root: Group;
}

const plans = new WeakMap<Schema, Plan>();

/** Throws in the words of `unmarshaller`, which its users' tests match. */
export function misuse(what: string, expected: string, given: unknown): never {
  throw new TypeError(`${what} must be ${expected}, ${given === null ? given : typeof given} given`);
}

function alternativesOf(node: Field | Or, path: string): Field[] {
  if (node?.type === 'or' && (node as Or).children?.length) {
    return (node as Or).children.flatMap((child) => alternativesOf(child, path));
  }
  const field = node as Field;
  if (typeof field?.name !== 'string') misuse(path, 'a field with a key', field);
  if (field.parser) {
    if (typeof field.parser !== 'function')
      misuse(`${path}: parser for type ${field.type}`, 'a function', field.parser);
  } else {
    const type = (field.type === 'list' && field.item) || field.type;
    if (!fieldTypes.has(type)) throw new TypeError(`${path}: a value cannot be cast into ${type}`);
  }
  return [field];
}

/** The one schema walk. */
function buildPlan(schema: Schema): Plan {
  const slots: Slot[] = [];
  let groups = 0;

  function walk(children: Schema, above: string[], name: string, parent?: Group): Group {
    if (!isObject(children)) misuse(above.join('.') || 'unmarshaller', 'an object', children);
    const group: Group = { index: groups++, name, parent, defaults: {} };
    for (const [name, node] of Object.entries(children)) {
      const segments = [...above, name];
      const path = segments.join('.');
      if (node?.type === 'holder') {
        setOwn(
          group.defaults,
          name,
          Object.freeze({ ...walk((node as Holder).children, segments, name, group).defaults }),
        );
        continue;
      }
      const alternatives = alternativesOf(node as Field, path);
      const field = alternatives[0] as Field;
      const { name: key, defaultValue, of } = field;
      const secret = alternatives.some((one) => one.secret);
      const isOr = node.type === 'or';
      slots.push({ path, segments, key, field, index: slots.length, name, group, alternatives, isOr, secret });
      if (defaultValue != null || of) setOwn(group.defaults, name, defaultValue ?? null);
    }
    // An object that grew one property at a time is slow to copy; its copy is not.
    group.defaults = { ...group.defaults };
    return group;
  }

  return { schema, slots, root: walk(schema, [], '') };
}

/** A schema's plan, built once. A schema written inline takes over the plan of its equal from the last render. */
export function planOf(schema: Schema, last?: Plan): Plan {
  let plan = plans.get(schema);
  if (!plan) {
    plan = last && same(last.schema, schema) ? last : buildPlan(schema);
    plans.set(schema, plan);
  }
  return plan;
}
