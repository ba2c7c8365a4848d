// `&` stands for the panel. It is replaced below, so that the rules need no CSS nesting.
const rules = `
& {
  --um-background: var(--unmarshal-background, light-dark(#fff, #171a24));
  --um-text: var(--unmarshal-text, light-dark(#171a24, #eef0f6));
  --um-muted: var(--unmarshal-muted, light-dark(#545b6e, #a5acbf));
  --um-border: var(--unmarshal-border, light-dark(#dfe1ea, #2c3142));
  --um-accent: var(--unmarshal-accent, light-dark(#4338ca, #a5b4fc));
  --um-error: var(--unmarshal-error, light-dark(#a11236, #fda4af));
  --um-warning: var(--unmarshal-warning, light-dark(#754a00, #fcd34d));
  --um-radius: var(--unmarshal-radius, 8px);
  --um-edge: color-mix(in srgb, var(--um-muted) 55%, var(--um-background));
  --um-tint: color-mix(in srgb, var(--um-muted) 8%, var(--um-background));
  color-scheme: var(--unmarshal-color-scheme, light dark);
  container-type: inline-size;
  display: flex; flex-direction: column; box-sizing: border-box; width: 100%; overflow: hidden;
  max-height: var(--unmarshal-max-height, none);
  border: 1px solid var(--um-border); border-radius: calc(var(--um-radius) * 1.5);
  background: var(--um-background); color: var(--um-text); accent-color: var(--um-accent);
  font: var(--unmarshal-font, 0.875rem/1.4 system-ui, sans-serif); text-align: start; overflow-wrap: anywhere;
}
& * { box-sizing: border-box; margin: 0; min-width: 0; }
& :is(input, select, textarea, button) { font: inherit; color: inherit; }
& :is(fieldset, legend) { padding: 0; border: 0; }
& :focus-visible, & .um-picker:has(:focus-visible) { outline: 2px solid var(--um-accent); outline-offset: 1px; }
& :is(input, select):disabled, & .um-picker:has(:disabled), & [data-unset] { opacity: 0.55; }
& :is(button, select, [type=checkbox], [type=radio], [type=range], .um-picker input):enabled { cursor: pointer; }
& .um-quiet { color: var(--um-muted); font-size: 0.9em; }
& :is(.um-head, .um-foot) { flex: none; padding: 12px 16px; }
& .um-head { border-bottom: 1px solid var(--um-border); }
& .um-head .um-line { margin-top: 10px; }
& .um-foot { margin-top: -1px; border-top: 1px solid var(--um-border); }
& .um-line { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px; }
& .um-line > :last-child { margin-inline-start: auto; }
& :is(.um-line, .um-choices) label { display: flex; align-items: center; gap: 6px; min-height: 24px; }
& .um-body { overflow-y: auto; scroll-padding: 48px; }
& .um-empty { padding: 32px 16px; text-align: center; }
& .um-group > legend {
  width: 100%; padding: 6px 16px; border-bottom: 1px solid var(--um-border); background: var(--um-tint);
  color: var(--um-muted); font-size: 0.8em; font-weight: 700; letter-spacing: 0.05em; text-transform: uppercase;
}
& .um-row {
  display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1.1fr); align-items: center; column-gap: 12px;
  padding: 10px 16px; border-bottom: 1px solid var(--um-border);
}
& .um-row > :nth-child(n + 3), & [data-control=object] > * { grid-column: 1 / -1; }
& .um-name { display: flex; flex-wrap: wrap; align-items: center; gap: 0 6px; min-height: 28px; }
& .um-name > :first-child { font-weight: 600; }
& .um-source { padding: 0 7px; border-radius: 1em; background: var(--um-tint); color: var(--um-muted); font-size: 0.8em; }
& .um-source:not([data-source=default]) {
  background: color-mix(in srgb, var(--um-accent) 14%, var(--um-background)); color: var(--um-accent); font-weight: 600;
}
& .um-reset {
  min-height: 24px; padding: 0 2px; border: 0; background: none; color: var(--um-accent);
  font-size: 0.85em; text-decoration: underline;
}
& .um-about { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; margin-top: 4px; }
& .um-about > span { flex: 1 1 50%; }
& .um-about code { font: 0.9em ui-monospace, Menlo, Consolas, monospace; }
& .um-about em { width: 100%; }
& :is(.um-control, .um-number) { display: flex; align-items: center; justify-content: end; gap: 8px; }
& .um-number { flex: 1; gap: 4px; }
& .um-number > span { flex: none; }
& [type=range] { flex: 1; width: 0; height: 32px; }
& [type=range] + .um-number { flex: 0 0 5.4em; }
& :is(.um-box, .um-button, .um-picker) {
  min-height: 32px; border: 1px solid var(--um-edge); border-radius: var(--um-radius); background: var(--um-background);
}
& .um-box { display: block; width: 100%; padding: 4px 8px; }
& .um-box::placeholder { color: var(--um-muted); opacity: 1; }
& .um-box[readonly] { border-color: var(--um-border); background: var(--um-tint); }
& .um-box[aria-invalid=true] { border-color: var(--um-error); outline-color: var(--um-error); }
& textarea.um-box { font-family: ui-monospace, Menlo, Consolas, monospace; resize: vertical; }
& .um-button { padding: 4px 14px; font-weight: 600; }
& .um-button:hover { border-color: var(--um-accent); }
& .um-primary { border-color: var(--um-accent); background: var(--um-accent); color: var(--um-background); }
& .um-picker { position: relative; flex: none; width: 32px; height: 32px; overflow: hidden; }
& .um-picker > *, & .um-picker ::-webkit-calendar-picker-indicator {
  position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; padding: 0;
}
& .um-picker > svg { padding: 7px; fill: none; stroke: currentColor; stroke-linejoin: round; }
& .um-picker > input:is(:enabled, :disabled) { opacity: 0; }
& .um-swatch { background: repeating-conic-gradient(var(--um-border) 0 25%, transparent 0 50%) 0 0 / 10px 10px; }
& .um-swatch > span { forced-color-adjust: none; }
& .um-choices { display: flex; flex: 1; flex-wrap: wrap; gap: 2px 12px; }
& .um-manual { display: grid; gap: 4px; margin-top: 10px; }
& .um-message {
  margin-top: 8px; padding: 6px 10px; border-radius: var(--um-radius); font-size: 0.9em;
  background: color-mix(in srgb, currentColor 10%, var(--um-background));
}
& .um-error { color: var(--um-error); }
& .um-warning { color: var(--um-warning); }
@media (forced-colors: none) {
  & [role=switch] {
    appearance: none; flex: none; width: 40px; height: 24px; border-radius: 12px;
    background: radial-gradient(circle, var(--um-background) 8.5px, transparent 9.5px) left / 24px no-repeat var(--um-edge);
  }
  & [role=switch]:checked { background-color: var(--um-accent); background-position: right; }
}
/* Below 16px, iOS zooms in on a focused box. */
@media (pointer: coarse) { & .um-box { min-height: 40px; font-size: max(1em, 16px); } }
@container (max-width: 380px) {
  & .um-row { grid-template-columns: minmax(0, 1fr) auto; }
  & .um-row:not([data-control=boolean]) > * { grid-column: 1 / -1; }
}`;

const styled = /* @__PURE__ */ new WeakSet<Node>();

/** Gives the panel's rules, once, to the document or shadow root that holds it. */
export function adoptStyles(panel: HTMLElement): void {
  const { ownerDocument } = panel;
  const top = panel.getRootNode();
  const root = 'host' in top ? (top as ShadowRoot) : ownerDocument;
  const view = ownerDocument.defaultView;
  // A constructed sheet passes a strict Content Security Policy, where a <style> element does not.
  if (styled.has(root) || !view || !root.adoptedStyleSheets) return;
  styled.add(root);
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(rules.replaceAll('&', '.unmarshal-panel'));
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
