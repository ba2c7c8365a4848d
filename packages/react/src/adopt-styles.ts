type Root = Document | ShadowRoot;

const adopted = /* @__PURE__ */ new WeakMap<Root, Map<string, CSSStyleSheet>>();

/** The document or shadow root whose styles reach an element. */
export function rootOf(element: Element): Root {
  const top = element.getRootNode();
  return 'host' in top ? (top as ShadowRoot) : element.ownerDocument;
}

/** Gives a root some rules, once. A constructed sheet passes a strict Content Security Policy, as a `<style>` does not. */
export function adoptStyles(root: Root, css: string): CSSStyleSheet | undefined {
  const view = (root.ownerDocument ?? (root as Document)).defaultView;
  if (!view || !root.adoptedStyleSheets) return undefined;
  const sheets = adopted.get(root) ?? new Map<string, CSSStyleSheet>();
  adopted.set(root, sheets);
  let sheet = sheets.get(css);
  // A shadow root loses its sheets when it moves to another document.
  if (!sheet || !root.adoptedStyleSheets.includes(sheet)) {
    sheet = new view.CSSStyleSheet();
    sheet.replaceSync(css);
    sheets.set(css, sheet);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
  return sheet;
}
