// Outside a shadow root, the names of layers and keyframes are shared with the host page, so ours get a prefix.
import { type CssNode, splitList } from './parse.js';

export const KEYFRAMES: RegExp = /^@(?:-\w+-)?keyframes\s*(.*)/is;

/** Moves each named layer into the layer `parent`. */
export const nestLayers = (nodes: readonly CssNode[], parent: string): CssNode[] =>
  nodes.map((node) => {
    const names = /^@layer\b(.*)/is.exec(node.head)?.[1];
    if (names === undefined) return node.children ? { ...node, children: nestLayers(node.children, parent) } : node;
    return { ...node, head: `@layer ${splitList(names).map((name) => `${parent}.${name}`)}` };
  });

const findKeyframes = (nodes: readonly CssNode[]): string[] =>
  nodes.flatMap(({ head, children = [] }) => KEYFRAMES.exec(head)?.[1] ?? findKeyframes(children));

/** Renames keyframes and their uses. An inline style may use the old name, so that stays, in a layer. */
export function renameKeyframes(rules: readonly CssNode[], prefix: string): CssNode[] {
  const names = new Set(findKeyframes(rules).filter((name) => /^[\w-]+$/.test(name)));
  const rename = (text: string) => text.replace(/[\w-]+/g, (word) => (names.has(word) ? `${prefix}-${word}` : word));

  const visit = (nodes: readonly CssNode[]): CssNode[] =>
    nodes.flatMap((node): CssNode[] => {
      const { head, children } = node;
      if (!children)
        return [{ head: head.replace(/^([\w-]*anim[\w-]*\s*:)(.*)/is, (_, name, value) => name + rename(value)) }];
      if (!KEYFRAMES.test(head)) return [{ head, children: visit(children) }];
      return [
        { head: '@layer', children: [node] },
        { head: rename(head), children },
      ];
    });
  return visit(rules);
}
