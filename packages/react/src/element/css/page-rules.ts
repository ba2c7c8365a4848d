// Keeps a host page's broad rules away from a component that renders outside a shadow root. A rule such as
// `.post p { margin: 2em }` or `button { color: red !important }` beats the component's own classes, and no other rule
// can undo it without undoing those classes too. So its selector is narrowed, which changes nothing else on the page.
import { maskLiterals, splitCompounds, splitList } from './parse.js';

const EXCLUSION = ':not(:where(unmarshal-page *))';

/** The style sheets that Emotion and styled-components write to. */
export const RUNTIME_SHEETS = 'style[data-emotion], style[data-styled]';

/** Calls `visit` for each rule that has declarations. The rules of another origin cannot be read, and are skipped. */
export function forEachStyleRule(parent: CSSStyleSheet | CSSRule | null, visit: (rule: CSSStyleRule) => void): void {
  let rules: CSSRule[];
  try {
    rules = Array.from((parent as CSSGroupingRule | null)?.cssRules ?? []);
  } catch {
    return;
  }
  for (const rule of rules) {
    if ('style' in rule) visit(rule as CSSStyleRule);
    else forEachStyleRule('styleSheet' in rule ? (rule as CSSImportRule).styleSheet : rule, visit);
  }
}

const hasName = (compound: string): boolean => /[.#]|\[(?!type\b)/.test(compound.replace(/:not\([^)]*\)/g, ''));

/**
 * Whether a selector picks elements only by their tag, or by being inside something of the host page. Any other rule
 * may be the component's own, since many libraries add a `<style>` to the page.
 */
function isBroad(selector: string, isAround: (compound: string) => boolean): boolean {
  const compounds = splitCompounds(selector);
  return !hasName(compounds.at(-1) ?? '') && compounds.filter(hasName).every(isAround);
}

/** Returns the classes that masked selectors name, with their escapes. */
const findClasses = (masked: string, unmask: (text: string) => string): string[] =>
  Array.from(masked.match(/\.[a-z_\u0080-\uFFFF-][\w\u0080-\uFFFF-]*/gi) ?? [], unmask);

/**
 * Returns a function that narrows the rules which can reach into a page element: the broad ones, and those that a linked
 * style sheet has for a class of the component's own `css`.
 */
export function createPageRuleFilter(css: string): (page: Element) => void {
  const ownClasses = new Set(findClasses(...maskLiterals(css)));
  /** The rules that are narrow wherever a page element is, so that each is examined only once. */
  const narrowRules = new WeakSet<CSSRule>();

  function narrow(rule: CSSStyleRule, page: Element): void {
    if (!rule.selectorText || narrowRules.has(rule)) return;
    const [masked, unmask] = maskLiterals(rule.selectorText);
    const isAround = (compound: string) =>
      CSS.supports(`selector(${unmask(compound)})`) && !!page.closest(unmask(compound));
    const isClash = (selector: string) =>
      !!rule.parentStyleSheet?.href && findClasses(selector, unmask).some((name) => ownClasses.has(name));
    const selectors = splitList(masked);
    const narrowed = selectors.map((selector) =>
      !selector.includes(EXCLUSION) && (isClash(selector) || isBroad(selector, isAround))
        ? selector.replace(/::|$/, `${EXCLUSION}$&`)
        : selector,
    );
    if (`${narrowed}` !== `${selectors}`) rule.selectorText = unmask(`${narrowed}`);
    if (narrowed.every((selector) => selector.includes(EXCLUSION) || !isBroad(selector, () => true)))
      narrowRules.add(rule);
  }

  return (page) => {
    const { styleSheets } = page.getRootNode() as Partial<DocumentOrShadowRoot>;
    for (const sheet of Array.from(styleSheets ?? [])) {
      // WebKit also lists constructed style sheets, such as ours. Those have no owner.
      if (!(sheet.ownerNode instanceof Element) || sheet.ownerNode.matches(RUNTIME_SHEETS)) continue;
      // `loadImports` is about to read such a style sheet.
      if (sheet.media.mediaText === 'not all') continue;
      forEachStyleRule(sheet, (rule) => narrow(rule, page));
    }
  };
}
