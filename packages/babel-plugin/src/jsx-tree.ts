import type { types as t } from '@babel/core';
import { SCHEMA_OPTIONS } from '@unmarshal/core/internal';
import { fieldTypes } from './core-exports.js';
import { attributesOf, descriptorOf, type Entry, schemaEntriesOf } from './jsx-values.js';
import { field, group, intrinsicOf, isInert, isOneOf, property, type Types, textOf, unwrap } from './syntax.js';

/** What reading a tree needs from its file. */
export interface TreeContext {
  t: Types;
  ownsFragments: boolean;
  error(node: t.Node, message: string): Error;
}

/** `undefined` stands for a child that only running the code tells. */
type Children = (Entry | undefined)[];

const elements = [...fieldTypes, 'holder', 'or'];

const isKnown = (children: Children): children is Entry[] => !children.includes(undefined);

function childrenOf(context: TreeContext, nodes: (t.Node | null)[], parent: string): Children {
  return nodes.flatMap((wrapped): Children => {
    const node = wrapped && unwrap(wrapped);
    if (!node || isOneOf(node, ['JSXEmptyExpression', 'NullLiteral', 'BooleanLiteral'])) return [];
    const text = node.type === 'JSXText' || node.type === 'NumericLiteral' ? String(node.value) : textOf(node);
    if (text?.trim()) throw context.error(node, `<${parent}> has stray text: ${JSON.stringify(text.trim())}`);
    if (text !== undefined) return [];
    if (node.type === 'JSXExpressionContainer') return childrenOf(context, [node.expression], parent);
    if (node.type === 'ArrayExpression') return childrenOf(context, node.elements, parent);
    if (node.type === 'JSXFragment' && context.ownsFragments) return childrenOf(context, node.children, parent);
    if (node.type === 'JSXElement')
      return [intrinsicOf(node.openingElement) === 'unmarshaller' ? undefined : entryOf(context, node)];
    // In an `or` a schema's order matters, and that is not always the order in which it is written.
    return (parent !== 'or' && schemaEntriesOf(node, node)) || [descriptorOf(node, node)];
  });
}

function schemaOf({ t, error }: TreeContext, children: Children, parent: string): t.ObjectExpression | undefined {
  const members = new Map<string, t.ObjectProperty>();
  for (const child of children) {
    if (!child) continue;
    const { property: name, type, literal, at } = child;
    if (name === undefined) throw error(at, `<${type}> needs a name`);
    if (members.has(name)) throw error(at, `<${parent}> has the property "${name}" twice`);
    members.set(name, property(t, name, literal));
  }
  return isKnown(children) ? t.objectExpression([...members.values()]) : undefined;
}

function orOf({ t, error }: TreeContext, children: Children, element: t.Node): t.Node | undefined {
  if (children.length === 0) throw error(element, '<or> needs at least one field');
  const holder = children.find((child) => child?.type === 'holder');
  if (holder) throw error(holder.at, '<or> can hold only fields, not a <holder>');
  return isKnown(children) ? t.arrayExpression(children.map(({ literal }) => literal as t.Expression)) : undefined;
}

function entryOf(context: TreeContext, at: t.JSXElement): Entry | undefined {
  const { t, error } = context;
  const type = intrinsicOf(at.openingElement);
  if (type === undefined) return undefined;
  if (type !== 'unmarshaller' && !elements.includes(type)) {
    throw error(at, `<${type}> is an unknown element. The known ones: ${elements.join(', ')}`);
  }
  const children = childrenOf(context, at.children, type);
  const isField = fieldTypes.includes(type);
  if (isField && children.some(Boolean)) throw error(at, `<${type}> cannot have children`);
  const attributes = attributesOf(t, at.openingElement);
  if (!attributes) return undefined;
  const misplaced = type === 'unmarshaller' && SCHEMA_OPTIONS.find((option) => attributes.has(option));
  if (misplaced) throw error(at, `<${type}> takes no ${misplaced}. Use defineSchema as the element`);
  const content = type === 'or' ? orOf(context, children, at) : schemaOf(context, children, type);
  if (isField && !attributes.has('name')) throw error(at, `<${type}> needs a name`);

  const names = new Map<string, string>();
  const options: t.ObjectProperty[] = [];
  for (const [attribute, value] of attributes) {
    if (attribute === 'name' || attribute === 'prop') {
      const text = textOf(value);
      if (text === undefined) return undefined;
      names.set(attribute, text);
    } else if ((isField || type === 'holder') && attribute !== 'key') options.push(property(t, attribute, value));
    else if (!isInert(value)) return undefined;
  }
  if (!content) return undefined;

  const entry = { property: names.get('prop') ?? names.get('name'), type, at };
  if (type === 'unmarshaller') return { ...entry, literal: content };
  if (type === 'holder') {
    // Attributes run before children, and the literal has them after.
    const mayReorder = options.every(isInert) || isInert(content);
    return mayReorder ? { ...entry, literal: group(t, type, content, options) } : undefined;
  }
  if (type !== 'or') return { ...entry, literal: field(t, attributes.get('name') as t.Node, type, options) };
  return { ...entry, property: entry.property ?? children[0]?.property, literal: group(t, type, content) };
}

/**
 * Checks an element, and gives its literal if it is an `<unmarshaller>` known throughout. No other element compiles
 * by itself, because a literal cannot tell the runtime which property it asked for.
 */
export function compileElement(context: TreeContext, element: t.JSXElement): t.Node | undefined {
  const entry = entryOf(context, element);
  return entry?.type === 'unmarshaller' ? entry.literal : undefined;
}
