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

/** The rules that are narrow wherever a page is, so that each is examined only once. */
const narrowRules = /* @__PURE__ */ new WeakSet<CSSRule>();

/** Narrows the broad rules that can reach into `page`. */
export function excludePageRules(page: Element): void {
  const { styleSheets } = page.getRootNode() as Partial<DocumentOrShadowRoot>;
  for (const sheet of Array.from(styleSheets ?? [])) {
    if ((sheet.ownerNode as Element | null)?.matches?.(RUNTIME_SHEETS)) continue;
    forEachStyleRule(sheet, (rule) => {
      if (!rule.selectorText || narrowRules.has(rule)) return;
      const [masked, unmask] = maskLiterals(rule.selectorText);
      const isAround = (compound: string) =>
        CSS.supports(`selector(${unmask(compound)})`) && !!page.closest(unmask(compound));
      const selectors = splitList(masked);
      const narrowed = selectors.map((selector) =>
        selector.includes(EXCLUSION) || !isBroad(selector, isAround)
          ? selector
          : selector.replace(/::|$/, `${EXCLUSION}$&`),
      );
      if (`${narrowed}` !== `${selectors}`) rule.selectorText = unmask(`${narrowed}`);
      if (narrowed.every((selector) => selector.includes(EXCLUSION) || !isBroad(selector, () => true)))
        narrowRules.add(rule);
    });
  }
}
