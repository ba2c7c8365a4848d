import { isObject, isString, type Values } from '../plain-data.js';
import type { Schema } from '../schema/field.js';
import { JSX_HOOK, type JsxHook } from '../schema/jsx-hook.js';
import { SCHEMA_OPTIONS } from '../schema/option-names.js';
import { shared } from '../shared.js';
import { typeParsers } from '../types/built-in.js';

/** Called by compiled JSX for `<>…</>`. */
export const Fragment = ({ children }: { children?: unknown }): Schema => children as Schema;

/**
 * The config property that each element requested. It is stored separately so that JSX and `builder` create equal
 * fields.
 */
const properties = /* @__PURE__ */ shared('jsx-properties', /* @__PURE__ */ new WeakMap<object, unknown>());

const isNode = (value: unknown): value is Values => isObject(value) && isString(value.type);

function withProperty(node: Values, property: unknown): Values {
  if (property !== undefined) properties.set(node, property);
  return node;
}

/** Converts children to `[property, node]` entries. A child that is a whole schema contributes all its entries. */
function toEntries(children: unknown, place: string): [unknown, Values][] {
  return [children].flat(Infinity).flatMap((child): [unknown, Values][] => {
    // Copy the node so that the finished schema has no entry in `properties`, just like a schema compiled by the Babel
    // plugin.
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

function toSchema(children: unknown, place: string): Values {
  const schema = new Map<string, Values>();
  for (const [property, node] of toEntries(children, place)) {
    requireName(node, property, schema.size, place);
    if (schema.has(property)) throw new TypeError(`${place} has the property "${property}" twice`);
    schema.set(property, node);
  }
  return Object.fromEntries(schema);
}

function createOr(children: unknown, property: unknown, place: string): Values {
  const entries = toEntries(children, place);
  const [first] = entries;
  if (!first) throw new TypeError(`${place} needs at least one field`);
  entries.forEach(([name, node], at) => {
    if (node.type === 'holder') throw new TypeError(`${place} can hold only fields, not a <holder>`);
    if (node.type !== 'or') requireName(node, name, at, place);
  });
  return withProperty({ type: 'or', children: entries.map(([, node]) => node) }, property ?? first[0]);
}

/** Applies `prop` to a component's result, whether the component ignored `prop` or spread it into a field. */
function fromComponent(result: unknown, property: unknown): unknown {
  if (property === undefined || !isNode(result)) return result;
  const { prop: _, ...node } = result;
  return withProperty(node, property);
}

/** Evaluates a type's factory, `records` or `defineSchema` when it is used as a component. */
function fromHook(hook: JsxHook, { prop, children, ...attributes }: Values, place: string): Values {
  if (!hook.hasChildren && toEntries(children, place).length > 0) throw new TypeError(`${place} cannot have children`);
  const result = hook.make(attributes, toSchema(children, place) as Schema) as Values;
  return isNode(result) ? withProperty(result, prop) : result;
}

/** Evaluates one element. `at` is the element's source location, which only development builds provide. */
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
    return toSchema(children, place) as Schema;
  }
  if (type === 'holder')
    return withProperty({ type, children: toSchema(children, place), ...options }, prop ?? name) as Schema;
  if (type === 'or') return createOr(children, prop ?? name, place) as Schema;
  if (!typeParsers.has(type as string)) {
    throw new TypeError(
      `${place} is an unknown element. The known ones: ${[...typeParsers.keys(), 'holder', 'or'].join(', ')}`,
    );
  }
  if (toEntries(children, place).length > 0) throw new TypeError(`${place} cannot have children`);
  return withProperty({ name, type, ...options }, prop) as Schema;
}
