import { isObject, isString, type Values } from '../plain-data.js';
import type { Schema } from '../schema/field.js';
import { JSX_HOOK, type JsxHook } from '../schema/jsx-hook.js';
import { SCHEMA_OPTIONS } from '../schema/option-names.js';
import { shared } from '../shared.js';
import { typeParsers } from '../types/built-in.js';

/** What a compiler calls for `<>…</>`. */
export const Fragment = ({ children }: { children?: unknown }): Schema => children as Schema;

/** The property that an element asked for. It is kept apart, so that descriptors equal the builder's. */
const properties = /* @__PURE__ */ shared('jsx-properties', /* @__PURE__ */ new WeakMap<object, unknown>());

const isNode = (value: unknown): value is Values => isObject(value) && isString(value.type);

function named(node: Values, property: unknown): Values {
  if (property !== undefined) properties.set(node, property);
  return node;
}

/** The children as properties and descriptors. A whole schema among them is merged in. */
function entriesOf(children: unknown, place: string): [unknown, Values][] {
  return [children].flat(Infinity).flatMap((child): [unknown, Values][] => {
    // A copy, so that a descriptor in a finished schema is a plain one, as it is in a compiled schema.
    if (isNode(child)) return [properties.has(child) ? [properties.get(child), { ...child }] : [child.name, child]];
    if (isObject(child)) return Object.entries(child as Record<string, Values>);
    if (child == null || typeof child === 'boolean' || (isString(child) && !child.trim())) return [];
    throw new TypeError(`${place} has stray text: ${JSON.stringify(String(child).trim())}`);
  });
}

function requireName(node: Values, name: unknown, at: number, place: string): asserts name is string {
  const hasKey = !isNode(node) || 'children' in node || isString(node.name);
  if (!isString(name) || !hasKey) throw new TypeError(`${place}: child ${at + 1}, <${node?.type}>, needs a name`);
}

function schemaOf(children: unknown, place: string): Values {
  const schema = new Map<string, Values>();
  for (const [property, node] of entriesOf(children, place)) {
    requireName(node, property, schema.size, place);
    if (schema.has(property)) throw new TypeError(`${place} has the property "${property}" twice`);
    schema.set(property, node);
  }
  return Object.fromEntries(schema);
}

function orOf(children: unknown, property: unknown, place: string): Values {
  const entries = entriesOf(children, place);
  const [first] = entries;
  if (!first) throw new TypeError(`${place} needs at least one field`);
  entries.forEach(([name, node], at) => {
    if (node.type === 'holder') throw new TypeError(`${place} can hold only fields, not a <holder>`);
    if (node.type !== 'or') requireName(node, name, at, place);
  });
  return named({ type: 'or', children: entries.map(([, node]) => node) }, property ?? first[0]);
}

/** A component need not know of `prop`: whether it drops it or spreads it into a descriptor, it names the result. */
function fromComponent(result: unknown, property: unknown): unknown {
  if (property === undefined || !isNode(result)) return result;
  const { prop: _, ...node } = result;
  return named(node, property);
}

/** A type, `records` or `defineSchema`, standing as a component. */
function fromHook(hook: JsxHook, { prop, children, ...attributes }: Values, place: string): Values {
  if (!hook.hasChildren && entriesOf(children, place).length > 0) throw new TypeError(`${place} cannot have children`);
  const made = hook.make(attributes, schemaOf(children, place) as Schema) as Values;
  return isNode(made) ? named(made, prop) : made;
}

/** Evaluates one element. `at` is its place in the source, which development builds know. */
export function element(type: unknown, props: Values, at = ''): Schema {
  const hook = (type as { [JSX_HOOK]?: JsxHook } | undefined)?.[JSX_HOOK];
  if (typeof type === 'function' && !hook) return fromComponent(type(props), props.prop) as Schema;
  const { name, prop, children, ...options } = props;
  const label = name === undefined ? prop && ` prop="${prop}"` : ` name="${name}"`;
  const place = `<${hook ? hook.name : String(type)}${label ?? ''}>${at}`;
  if (hook) return fromHook(hook, props, place) as Schema;
  if (type === 'unmarshaller') {
    const misplaced = SCHEMA_OPTIONS.find((option) => option in options);
    if (misplaced) throw new TypeError(`${place} takes no ${misplaced}. Use defineSchema as the element`);
    return schemaOf(children, place) as Schema;
  }
  if (type === 'holder')
    return named({ type, children: schemaOf(children, place), ...options }, prop ?? name) as Schema;
  if (type === 'or') return orOf(children, prop ?? name, place) as Schema;
  if (!typeParsers.has(type as string)) {
    throw new TypeError(
      `${place} is an unknown element. The known ones: ${[...typeParsers.keys(), 'holder', 'or'].join(', ')}`,
    );
  }
  if (entriesOf(children, place).length > 0) throw new TypeError(`${place} cannot have children`);
  return named({ name, type, ...options }, prop) as Schema;
}
