import { adoptStyles } from '../adopt-styles.js';
import { compile, isPageCss, type Sheets } from './css/compile.js';
import { loadImports } from './css/imports.js';
import { createPageRuleFilter } from './css/page-rules.js';

type SheetName = Exclude<keyof Sheets, 'overrides'>;

/** The styles that all the elements of one tag share. */
export interface ElementStyles {
  /** The CSS describes a whole page, so the component inherits nothing from the host page. */
  isIsolated: boolean;
  /** Adds one of the style sheets to a root, unless it is already there. */
  adopt(root: Document | ShadowRoot, name: SheetName): void;
  /** Keeps the host page's rules out of an `unmarshal-page` that is not in a shadow root. */
  excludePageRules(page: Element): void;
  /** The variables that carry the custom properties which the page sets on the tag. */
  getOverrides(): string[];
}

export function createElementStyles(tag: string, css: string): ElementStyles {
  const isIsolated = isPageCss(css);
  const initial = compile(css, tag, isIsolated);
  let complete: Sheets | undefined;
  let loading: Promise<void> | undefined;
  const updated = new WeakSet<CSSStyleSheet>();

  return {
    isIsolated,
    adopt(root, name) {
      loading ??= loadImports(css).then((imported) => {
        if (imported) complete = compile(imported + css, tag, isIsolated);
      });
      // The comment keeps apart two tags that differ only in what they import.
      const sheet = adoptStyles(root, `/* ${tag} ${name} */${initial[name]}`);
      loading.then(() => {
        if (!sheet || !complete || updated.has(sheet)) return;
        updated.add(sheet);
        sheet.replaceSync(complete[name]);
      });
    },
    excludePageRules: createPageRuleFilter(css),
    getOverrides: () => (complete ?? initial).overrides,
  };
}
