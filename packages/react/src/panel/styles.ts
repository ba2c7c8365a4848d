import { adoptStyles, rootOf } from '../adopt-styles.js';

// `&` stands for the panel. It is replaced below, so that the rules need no CSS nesting.
// The comments on the CSS are here, because a minifier keeps comments inside a string:
// - The body has a layer of its own and each section is a stacking context, so a keystroke repaints only its section.
//   The active section is raised, so an input's popover covers the other sections.
// - On a touch screen an input's text is at least 16px, or iOS zooms in on it.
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
& .um-foot { position: relative; margin-top: -1px; border-top: 1px solid var(--um-border); }
& .um-line { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px; }
& .um-line > :last-child { margin-inline-start: auto; }
& :is(.um-line, .um-choices) label { display: flex; align-items: center; gap: 6px; min-height: 24px; }
& .um-body { isolation: isolate; overflow-y: auto; scroll-padding: 48px; will-change: scroll-position; }
& .um-empty { padding: 32px 16px; text-align: center; }
& .um-icon { flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
& .um-group { position: relative; z-index: 0; }
& .um-group:hover { z-index: 1; }
& .um-group:focus-within { z-index: 2; }
& .um-group > summary {
  position: sticky; top: 0; z-index: 1; display: flex; align-items: center; gap: 8px; min-height: 38px; padding: 4px 16px;
  border-bottom: 1px solid var(--um-border); background: var(--um-tint); font-weight: 600; list-style: none;
  cursor: pointer; outline-offset: -2px;
}
& summary::-webkit-details-marker { display: none; }
& summary > span:first-of-type { flex: 1; }
& .um-icon-fold { color: var(--um-muted); }
& :is(.um-group:not([open]) > summary, [aria-expanded=false]) > .um-icon-fold { rotate: -90deg; }
& :is(.um-group:not([open]) > summary, [aria-expanded=false]):dir(rtl) > .um-icon-fold { rotate: 90deg; }
& .um-count {
  flex: none; padding: 0 8px; border-radius: 1em; color: var(--um-accent); font-size: 0.8em; font-weight: 600;
  background: color-mix(in srgb, currentColor 12%, var(--um-background));
}
& .um-intro { padding: 10px 16px 0; }
& .um-row {
  display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 1.1fr); align-items: center; column-gap: 12px;
  padding: 10px 16px; border-bottom: 1px solid var(--um-border);
}
& .um-row > :nth-child(n + 3), & .um-row:is([data-control=object], [data-wide]) > * { grid-column: 1 / -1; }
& .um-name { display: flex; flex-wrap: wrap; align-items: center; gap: 0 6px; min-height: 28px; }
& .um-name > :first-child { font-weight: 600; }
& .um-source { border-radius: 1em; color: var(--um-muted); font-size: 0.8em; }
& .um-source:not([data-source=default]) {
  padding: 0 7px; background: color-mix(in srgb, var(--um-accent) 14%, var(--um-background)); color: var(--um-accent); font-weight: 600;
}
& :is(.um-reset, .um-clear, .um-mode, .um-more button) {
  min-height: 24px; padding: 0 2px; border: 0; background: none; color: var(--um-accent);
  font-size: 0.85em; text-decoration: underline;
}
& .um-mode { margin-inline-start: auto; color: var(--um-muted); }
& .um-more { gap: 0 14px; margin-top: 6px; }
& .um-about { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; margin-top: 4px; }
& .um-about > span { flex: 1 1 50%; }
& .um-about code { font: 0.9em ui-monospace, Menlo, Consolas, monospace; }
& .um-about em { width: 100%; }
& :is(.um-control, .um-number) { display: flex; align-items: center; justify-content: end; gap: 8px; }
& .um-number { flex: 1; gap: 4px; }
& .um-number > span { flex: none; }
& [type=range] { flex: 1; width: 0; height: 32px; }
& [type=range] + .um-number { flex: 0 0 5.4em; }
& .um-opacity[type=range] { flex: 0 0 3.5em; height: 24px; }
& :is(.um-box, .um-button, .um-picker) {
  min-height: 32px; border: 1px solid var(--um-edge); border-radius: var(--um-radius); background: var(--um-background);
}
& .um-box { display: block; width: 100%; padding: 4px 8px; }
& .um-box::placeholder { color: var(--um-muted); opacity: 1; }
& .um-box[readonly] { border-color: var(--um-border); background: var(--um-tint); }
& .um-box[aria-invalid=true] { border-color: var(--um-error); outline-color: var(--um-error); }
& textarea.um-box { resize: vertical; }
& [data-control=object] > .um-control > textarea { font-family: ui-monospace, Menlo, Consolas, monospace; }
& .um-button { padding: 4px 14px; font-weight: 600; }
& .um-button:hover { border-color: var(--um-accent); }
& .um-primary { border-color: var(--um-accent); background: var(--um-accent); color: var(--um-background); }
& .um-picker { position: relative; flex: none; width: 32px; height: 32px; overflow: hidden; }
& .um-picker > *, & .um-picker ::-webkit-calendar-picker-indicator {
  position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; padding: 0;
}
& .um-picker > svg { padding: 7px; stroke-width: 1; }
& .um-picker > input:is(:enabled, :disabled) { opacity: 0; }
& .um-swatch { background: repeating-conic-gradient(var(--um-border) 0 25%, transparent 0 50%) 0 0 / 10px 10px; }
& .um-swatch > span { forced-color-adjust: none; }
& .um-swatch > img { object-fit: contain; }
& .um-no-image { border-style: dashed; color: var(--um-muted); }
& .um-choices { display: flex; flex: 1; flex-wrap: wrap; gap: 2px 12px; }
& .um-unit { flex: none; width: auto; padding-inline: 2px; }
& :is(.um-cards, .um-list) { flex: 1; margin-top: 4px; }
& .um-card { container-type: inline-size; margin-bottom: 8px; border: 1px solid var(--um-edge); border-radius: var(--um-radius); }
& .um-card .um-row { padding: 8px 12px; border-top: 1px solid var(--um-border); border-bottom: 0; }
& .um-card-head { display: flex; align-items: center; padding: 2px 4px; }
& :is(.um-fold, .um-tool) { display: flex; align-items: center; min-height: 32px; border: 0; border-radius: var(--um-radius); background: none; }
& .um-fold { flex: 1; gap: 6px; padding: 0 4px; font-weight: 600; }
& .um-fold bdi { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
& .um-dot { flex: none; width: 12px; height: 12px; border-radius: 50%; box-shadow: 0 0 0 1px var(--um-border); forced-color-adjust: none; }
& .um-tool { flex: none; justify-content: center; width: 28px; padding: 0; color: var(--um-muted); }
& .um-tool:hover { background: var(--um-tint); color: var(--um-text); }
& button[aria-disabled=true]:enabled { opacity: 0.45; cursor: default; }
& .um-add { display: flex; align-items: center; justify-content: center; gap: 4px; width: 100%; border-style: dashed; color: var(--um-accent); }
& .um-items { display: grid; grid-template-columns: repeat(auto-fill, minmax(7em, 1fr)); gap: 6px 4px; }
& .um-items:not([data-control=number], [data-control=text], [data-control=boolean]) { grid-template-columns: repeat(auto-fill, minmax(12em, 1fr)); }
& .um-items.um-items[data-control=color] { grid-template-columns: repeat(auto-fill, minmax(15em, 1fr)); }
& .um-items > .um-add { width: calc(100% - 24px); }
& .um-item { position: relative; display: flex; align-items: center; gap: 4px; }
& .um-item .um-tool { width: 24px; margin-inline-start: -4px; }
& .um-cards { position: relative; }
& .um-unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
& .um-manual { display: grid; gap: 4px; margin-top: 10px; }
& .um-message {
  margin-top: 8px; padding: 6px 10px; border-radius: var(--um-radius); font-size: 0.9em;
  background: color-mix(in srgb, currentColor 10%, var(--um-background));
}
& .um-fixes { display: flex; flex-wrap: wrap; gap: 6px; margin-top: 6px; }
& .um-fixes .um-button { min-height: 28px; padding: 2px 10px; font-size: 0.9em; }
& .um-error { color: var(--um-error); }
& .um-warning { color: var(--um-warning); }
@media (forced-colors: none) {
  & .um-opacity {
    appearance: none; padding: 0; border-radius: 12px; color: var(--um-muted);
    background: linear-gradient(to right, transparent, currentColor) center / 100% 12px no-repeat,
      repeating-conic-gradient(var(--um-border) 0 25%, transparent 0 50%) left / 12px 12px repeat-x;
  }
  & .um-opacity:dir(rtl) { scale: -1 1; direction: ltr; }
  & .um-opacity::-webkit-slider-thumb { appearance: none; width: 10px; height: 20px; border: 1px solid; border-radius: 4px; background: var(--um-background); }
  & .um-opacity::-moz-range-thumb { width: 8px; height: 18px; border: 1px solid; border-radius: 4px; background: var(--um-background); }
  & [role=switch] {
    appearance: none; flex: none; width: 40px; height: 24px; border-radius: 12px;
    background: radial-gradient(circle, var(--um-background) 8.5px, transparent 9.5px) left / 24px no-repeat var(--um-edge);
  }
  & [role=switch]:checked { background-color: var(--um-accent); background-position: right; }
  & [role=switch]:dir(rtl) { background-position: right; }
  & [role=switch]:checked:dir(rtl) { background-position: left; }
}
@media (pointer: coarse) { & .um-box { min-height: 40px; font-size: max(1em, 16px); } }
@container (max-width: 420px) { & .um-row[data-control=color] > * { grid-column: 1 / -1; } }
@container (max-width: 330px) {
  & .um-row { grid-template-columns: minmax(0, 1fr) auto; }
  & .um-row:not([data-control=boolean]) > * { grid-column: 1 / -1; }
}`;

/** Adds the panel's CSS to the document or shadow root that contains the panel. */
export function adoptPanelStyles(panel: HTMLElement): void {
  adoptStyles(rootOf(panel), rules.replaceAll('&', '.unmarshal-panel'));
}
