// Converts `rem` in the styles that a component creates while it runs: inline styles, and those of CSS-in-JS.
import { forEachStyleRule, RUNTIME_SHEETS } from './page-rules.js';
import { convertStyle } from './rem.js';

const convertedRules = /* @__PURE__ */ new WeakSet<CSSRule>();

/** The host page may use the same rules. Their lengths stay the same there, since it does not define the variable. */
function convertRuntimeSheets(root: ParentNode): void {
  for (const { sheet } of Array.from(root.querySelectorAll<HTMLStyleElement>(RUNTIME_SHEETS))) {
    forEachStyleRule(sheet, (rule) => {
      if (!convertedRules.has(rule)) convertStyle(rule.style);
      convertedRules.add(rule);
    });
  }
}

/** Converts the styles inside `page` now and whenever they change. Returns a function that stops. */
export function watchRem(page: Element): () => void {
  const getFontSize = (element: Element | null) => element && getComputedStyle(element).fontSize;
  if (getFontSize(page.firstElementChild) === getFontSize(page.ownerDocument.documentElement)) return () => {};

  function convert(): void {
    for (const { style } of Array.from(page.querySelectorAll<HTMLElement>('[style*="rem"]'))) convertStyle(style);
    convertRuntimeSheets(page.getRootNode() as ParentNode);
    observer.takeRecords();
  }
  const observer = new MutationObserver(convert);
  observer.observe(page, { subtree: true, childList: true, attributeFilter: ['style', 'class'] });
  convert();
  return () => observer.disconnect();
}
