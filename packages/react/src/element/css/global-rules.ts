// Browsers ignore `@font-face` and `@property` inside a shadow root, so those rules move to the document.
import type { CssNode } from './parse.js';

const GLOBAL = /^@(font-face|font-feature-values|font-palette-values|property)\b/i;

/** Returns the global rules, inside the conditions that they were written in. */
export const getGlobalRules = (nodes: readonly CssNode[]): CssNode[] =>
  nodes.flatMap(({ head, children }): CssNode[] => {
    if (!children || !head.startsWith('@')) return [];
    if (GLOBAL.test(head)) return [{ head, children }];
    const inner = getGlobalRules(children);
    // A layer would add its name to the host page's order of layers.
    return inner.length > 0 && /^@(media|supports)\b/i.test(head) ? [{ head, children: inner }] : inner;
  });

/** Returns the other rules. A constructed style sheet cannot contain `@import`. */
export const getLocalRules = (nodes: readonly CssNode[]): CssNode[] =>
  nodes
    .filter(({ head }) => !GLOBAL.test(head) && !/^@(import|charset)\b/i.test(head))
    .map(({ head, children }) => (children ? { head, children: getLocalRules(children) } : { head }));
