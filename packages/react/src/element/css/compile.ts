// Turns the CSS of a component, which was written for a page of its own, into the style sheets of an element.
import { getGlobalRules, getLocalRules } from './global-rules.js';
import { type CssNode, maskLiterals, parse, splitCompounds, splitList, stringify } from './parse.js';
import { convertRem, REM_VARIABLE, remToPixels } from './rem.js';
import { KEYFRAMES, nestLayers, renameKeyframes } from './rename.js';
import { hasPageTag, rootToHost, selectsRoot, toStandIns } from './selectors.js';

export interface Sheets {
  /** For the document. */
  global: string;
  /** For the shadow root that the component renders in. */
  shadow: string;
  /** For a document in which the component renders, with `scopeStyles` or through a portal. */
  scoped: string;
  /** For the element's own shadow root. It makes what the page sets on the tag available to the other sheets. */
  host: string;
  /** The variables that carry those values. */
  overrides: string[];
}

interface Target {
  /** The selector of the container that all rules are limited to, if there is no shadow root. */
  scope?: string;
  isIsolated: boolean;
  /** Returns a root's declaration, changed so that the page can override it. */
  makeOverridable(declaration: string): string;
}

/** A registered property resolves `1em` where it is declared, and not where it is used. */
const ROOT_SIZE = `@property --unmarshal-em { syntax: "<length>"; inherits: true; initial-value: 16px }`;

/** Hiding the element and locking the page must still reach the component. */
const RESET = `all: initial !important; color-scheme: light !important; color: CanvasText !important;
  visibility: inherit !important; pointer-events: inherit !important;`;

const getBaseRules = (page: string, isIsolated: boolean): string => `
  ${page} { ${isIsolated ? RESET : 'all: unset !important;'} display: contents !important }
  ${page} :is(unmarshal-html, unmarshal-body) { display: ${isIsolated ? 'flow-root; height: 100%' : 'contents'} }
  ${page}[data-portal] :is(unmarshal-html, unmarshal-body), ${page} unmarshal-content { display: contents !important }
  ${isIsolated ? `${page} unmarshal-html { --unmarshal-em: 1em; ${REM_VARIABLE}: var(--unmarshal-em) }` : ''}`;

const toOverride = (name: string): string => `--unmarshal-tag${name}`;

/** The selector of the elements that contain what a tag's component renders outside a shadow root. */
const getPageSelector = (tag: string): string => `unmarshal-page[data-tag="${tag}"]`;

/** WebKit's `revert-layer` loses a shorthand such as `padding-inline` if it contains `var()`, but not its longhands. */
function expandLogicalShorthand(node: CssNode): CssNode[] {
  const [, name, value = '', important = ''] =
    /^((?:padding|margin|inset)-(?:inline|block))\s*:([^!]*var\([^!]*)(!.*)?$/is.exec(node.head) ?? [];
  if (!name || node.children) return [node];
  const [start, end = start] = splitCompounds(value);
  return [{ head: `${name}-start:${start}${important}` }, { head: `${name}-end:${end}${important}` }];
}

/** Rewrites selectors and lengths. `parent` is the style rule that the nodes are in, if any. */
function rewrite(nodes: readonly CssNode[], target: Target, parent?: { isRoot: boolean }): CssNode[] {
  const { scope, isIsolated, makeOverridable } = target;
  return (scope ? nodes.flatMap(expandLogicalShorthand) : nodes).map(({ head, children }) => {
    if (!children) {
      if (!isIsolated || !parent || head.startsWith('@')) return { head };
      if (!parent.isRoot) return { head: convertRem(head) };
      // The root's font size cannot be a multiple of itself.
      return { head: /^font(-size)?\s*:/i.test(head) ? remToPixels(head) : makeOverridable(convertRem(head)) };
    }
    if (KEYFRAMES.test(head)) {
      const steps = children.map((step) => ({
        ...step,
        children: rewrite(step.children ?? [], target, { isRoot: false }),
      }));
      return { head, children: steps };
    }
    if (/^@container\b/i.test(head) && isIsolated)
      return { head: remToPixels(head), children: rewrite(children, target, parent) };
    if (/^@scope\b/i.test(head)) {
      const limits = toStandIns(head, !scope).replace(/^@scope\s*\(/i, (start) =>
        scope ? `${start}${scope} ` : start,
      );
      return { head: limits, children: rewrite(children, target, { isRoot: false }) };
    }
    if (head.startsWith('@')) return { head, children: rewrite(children, target, parent) };

    const selectors = scope || isIsolated ? toStandIns(head, !scope) : rootToHost(head);
    return {
      head: scope && !parent ? `${splitList(selectors).map((selector) => `${scope} ${selector}`)}` : selectors,
      children: rewrite(children, target, { isRoot: selectsRoot(selectors) }),
    };
  });
}

const stylesPageTag = (nodes: readonly CssNode[]): boolean =>
  nodes.some(
    ({ head, children }) => children && ((!head.startsWith('@') && hasPageTag(head)) || stylesPageTag(children)),
  );

/** Whether CSS has a rule for `html` or `body`, and so describes a whole page. */
export const isPageCss = (css: string): boolean => stylesPageTag(parse(maskLiterals(css)[0]));

/** `isIsolated` means that the component inherits nothing from the host page, and has its own `rem`. */
export function compile(css: string, tag: string, isIsolated: boolean): Sheets {
  const [masked, unmask] = maskLiterals(css);
  const nodes = parse(masked);
  const print = (rules: readonly CssNode[]) => unmask(stringify(rules));
  const globalRules = getGlobalRules(nodes);
  const localRules = getLocalRules(nodes);
  const registered = new Set(masked.match(/(?<=@property\s+)--[\w-]+/g));
  const variables = new Set<string>();

  function makeOverridable(declaration: string): string {
    const [, name, value = ''] = /^(--[\w-]+)\s*:(.*)/s.exec(declaration) ?? [];
    if (!name || registered.has(name) || /!|^\s*(initial|inherit|unset|revert(-layer)?)?$/i.test(value))
      return declaration;
    variables.add(name);
    return `${name}:var(${toOverride(name)},${value.trim()})`;
  }

  const layer = `unmarshal-${tag.replaceAll('.', '_')}`;
  const page = getPageSelector(tag);
  // This has the specificity of three tag names: more than a page's `div p`, but less than any class.
  const scope = `:is(:where(${page}), _ _ _)`;
  const scoped = rewrite(localRules, { scope, isIsolated, makeOverridable });
  // `revert-layer` undoes the page's unlayered rules. The component's own come later, and its layers still apply.
  const guard = ['*', '::before', '::after', '::marker', '::placeholder'].map((part) => `${scope} ${part}`);

  return {
    global: (isIsolated ? ROOT_SIZE : '') + print(globalRules),
    shadow:
      (isIsolated ? `@layer { ${getBaseRules('unmarshal-page', true)} }` : '') +
      print(rewrite(localRules, { isIsolated, makeOverridable })),
    scoped: `@layer ${layer}.unmarshal-base { ${getBaseRules(page, isIsolated)} } ${guard} { all: revert-layer }
      ${print(renameKeyframes(nestLayers(scoped, layer), layer))}`,
    // `initial` drops what the element inherits, so only a rule for the tag itself leaves a value.
    host: `:host { ${[...variables].map((name) => `${name}: initial; ${toOverride(name)}: var(${name});`).join('')} }`,
    overrides: [...variables].map(toOverride),
  };
}
