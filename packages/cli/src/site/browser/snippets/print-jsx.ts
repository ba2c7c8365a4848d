// Prints a component's props as JSX source code.
import { isPlain, MAX_DEPTH, toJsxAttribute } from '@unmarshal/core/internal';
import { Fragment, isValidElement, type ReactElement } from 'react';
import { joinAttributes } from './html.js';

/** Text that JSX reads back unchanged between tags: no markup, no entity, and only single spaces between words. */
const PLAIN_CHILD = /^[^\s<>{}&]+( [^\s<>{}&]+)*$/;

const toExpression = (text: string): string => `{${JSON.stringify(text).replaceAll('<', '\\u003c')}}`;

/** A build renames components, so only the name of an HTML element or of a fragment is known. */
function getTagName({ type }: ReactElement): string | undefined {
  if (type === Fragment) return '';
  return typeof type === 'string' ? type : undefined;
}

/** Returns the code, and the paths of the values that it leaves out because they have no source code. */
export function printJsx(name: string, props: object): { code: string; unwritten: string[] } {
  const unwritten = new Set<string>();

  /** Returns the plain data in a value. */
  function toData(value: unknown, path: string, depth: number): unknown {
    const isPrimitive = value == null || ['string', 'number', 'boolean'].includes(typeof value);
    if (isPrimitive || (value instanceof Date && !Number.isNaN(value.getTime()))) return value;
    if (!isPlain(value) || '$$typeof' in value || depth >= MAX_DEPTH) {
      unwritten.add(path);
      return undefined;
    }
    if (Array.isArray(value)) return value.map((item) => toData(item, `${path}[]`, depth + 1));
    const entries = Object.entries(value).map(([key, member]) => [key, toData(member, `${path}.${key}`, depth + 1)]);
    return Object.fromEntries(entries.filter(([, member]) => member !== undefined));
  }

  function printChildren(children: unknown, path: string): string {
    if (Array.isArray(children)) return children.map((child) => printChildren(child, path)).join('');
    if (children == null || typeof children === 'boolean') return '';
    if (typeof children === 'number') return `{${children}}`;
    if (typeof children === 'string') return PLAIN_CHILD.test(children) ? children : toExpression(children);
    const tag = isValidElement(children) ? getTagName(children) : undefined;
    if (tag !== undefined) return printElement(tag, (children as ReactElement<object>).props, path);
    unwritten.add(path);
    return '';
  }

  function printAttribute(prop: string, value: unknown, path: string): string[] {
    if (isValidElement(value)) {
      const element = printChildren(value, path);
      return element ? [`${prop}={${element}}`] : [];
    }
    const data = toData(value, path, 0);
    return data === undefined ? [] : [toJsxAttribute(prop, data)];
  }

  /** `path` is that of the prop which contains this element. The component itself has none. */
  function printElement(tag: string, { children, ...rest }: { children?: unknown }, path?: string): string {
    const attributes = Object.entries(rest).flatMap(([prop, value]) =>
      printAttribute(prop, value, path ? `${path}.${prop}` : prop),
    );
    const start = tag + (path ? attributes.map((attribute) => ` ${attribute}`).join('') : joinAttributes(attributes));
    const content = printChildren(children, path ?? 'children');
    if (content || tag === '') return `<${start}>${content}</${tag}>`;
    return `<${start}${start.endsWith('\n') ? '' : ' '}/>`;
  }

  const code = printElement(name, props);
  return { code, unwritten: [...unwritten] };
}
