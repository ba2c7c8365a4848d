// Reads CSS as text. The browser's own parser cannot be used for rewriting: it drops `@import`, and it cannot write
// back a shorthand that contains `var()` once another declaration overrides a part of it.

/** A declaration or a statement, or else a rule whose selector or prelude is `head`. */
export interface CssNode {
  head: string;
  children?: CssNode[];
}

const LITERAL =
  /\/\*[\s\S]*?\*\/|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'|\burl\((?:\\[\s\S]|[^"'\\)])*\)|\\(?:[\da-f]{1,6}\s?|[\s\S])|\uE000/gi;
const PLACEHOLDER = /\uE000(\d+)\uE001/g;

/** Replaces strings, URLs and escapes with placeholders, so that no rewrite can see them. Comments are removed. */
export function maskLiterals(css: string): [masked: string, unmask: (text: string) => string] {
  const literals: string[] = [];
  const masked = css.replace(LITERAL, (text) =>
    text.startsWith('/*') ? ' ' : `\uE000${literals.push(text) - 1}\uE001`,
  );
  return [masked, (text) => text.replace(PLACEHOLDER, (_, index) => literals[index] as string)];
}

/** Parses CSS whose literals are masked. */
export function parse(masked: string): CssNode[] {
  const root: CssNode[] = [];
  const parents: CssNode[][] = [];
  let nodes = root;
  for (const [, text = '', end] of masked.matchAll(/([^{};]*)([{};]|$)/g)) {
    const head = text.trim();
    if (end === '{') {
      const children: CssNode[] = [];
      nodes.push({ head, children });
      parents.push(nodes);
      nodes = children;
    } else if (head) nodes.push({ head });
    if (end === '}') nodes = parents.pop() ?? root;
  }
  return root;
}

export const stringify = (nodes: readonly CssNode[]): string =>
  nodes.map(({ head, children }) => (children ? `${head}{${stringify(children)}}` : `${head};`)).join('');

/** Splits masked text at each separator that is not inside brackets. */
function splitOutsideBrackets(masked: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of masked) {
    if ('(['.includes(character)) depth++;
    else if (')]'.includes(character)) depth--;
    if (depth === 0 && separator.test(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export const splitList = (masked: string): string[] => splitOutsideBrackets(masked, /,/);

/** Returns `.post` and `p:hover` for `.post > p:hover`. */
export const splitCompounds = (masked: string): string[] => splitOutsideBrackets(masked, /[\s>+~]/);
