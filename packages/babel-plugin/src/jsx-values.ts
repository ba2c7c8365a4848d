import type { types as t } from '@babel/core';
import { plainName, type Types, textOf, unwrap } from './syntax.js';

/** A child whose descriptor is known. `at` is where an error about it points. */
export interface Entry {
  property: string | undefined;
  type: string;
  literal: t.Node;
  at: t.Node;
}

/** An element's attributes in order, or nothing if only running the code tells what they are. */
export function attributesOf(t: Types, element: t.JSXOpeningElement): Map<string, t.Node> | undefined {
  const found = new Map<string, t.Node>();
  for (const attribute of element.attributes) {
    if (attribute.type !== 'JSXAttribute' || attribute.name.type !== 'JSXIdentifier') return undefined;
    const { name } = attribute.name;
    const value = attribute.value ?? t.booleanLiteral(true);
    if (found.has(name) || /^(children|type|__proto__|__self|__source)$/.test(name)) return undefined;
    if (value.type !== 'StringLiteral') {
      found.set(name, value.type === 'JSXExpressionContainer' ? value.expression : value);
      continue;
    }
    // Compilers disagree on a line break in an attribute, and which one runs next is unknown.
    if (/[\r\n]/.test(value.value)) return undefined;
    // A new node, since the parsed one would be printed with its entities.
    found.set(name, t.stringLiteral(value.value));
  }
  return found;
}

function membersOf(wrapped: t.Node): Map<string, t.Node> | undefined {
  const node = unwrap(wrapped);
  if (node.type !== 'ObjectExpression') return undefined;
  const members = new Map<string, t.Node>();
  for (const member of node.properties) {
    const name = plainName(member);
    if (name === undefined || members.has(name)) return undefined;
    members.set(name, member.type === 'ObjectProperty' ? member.value : member);
  }
  return members;
}

/** A descriptor written as a literal, as a compiled builder call is. Its property is its key. */
export function descriptorOf(literal: t.Node, at: t.Node): Entry | undefined {
  const members = membersOf(literal);
  const [type, property] = [members?.get('type'), members?.get('name')].map((node) => node && textOf(node));
  if (type === undefined || (property === undefined && !members?.has('children'))) return undefined;
  return property === undefined && members?.has('name') ? undefined : { property, type, literal, at };
}

/** A compiled `extend` starts with a spread. That could bring a key, so only a schema's property can name it. */
function extendedOf(literal: t.Node, at: t.Node): Entry | undefined {
  const node = unwrap(literal);
  if (node.type !== 'ObjectExpression' || node.properties[0]?.type !== 'SpreadElement') return undefined;
  const entry = descriptorOf({ ...node, properties: node.properties.slice(1) }, at);
  return entry && { ...entry, literal };
}

/** The entries of a whole schema written as a literal. */
export function schemaEntriesOf(literal: t.Node, at: t.Node): Entry[] | undefined {
  const members = membersOf(literal);
  if (!members) return undefined;
  const entries: Entry[] = [];
  for (const [property, value] of members) {
    const entry = descriptorOf(value, at) ?? extendedOf(value, at);
    if (!entry) return undefined;
    entries.push({ ...entry, property });
  }
  return entries;
}
