type Root = Document | ShadowRoot;

const adopted = /* @__PURE__ */ new WeakMap<Root, Map<string, CSSStyleSheet>>();

/** Returns the document or shadow root whose styles apply to an element. */
export function rootOf(element: Element): Root {
  const top = element.getRootNode();
  return 'host' in top ? (top as ShadowRoot) : element.ownerDocument;
}

/** Adds CSS to a root, once. A strict Content Security Policy allows a constructed style sheet, but not a `<style>`. */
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
