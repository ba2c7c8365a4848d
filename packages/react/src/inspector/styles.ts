import { adoptStyles } from '../adopt-styles.js';

// The layer has the panel's class, so it has the panel's variables and shared classes. `&` stands for the layer.
// - An important rule in a shadow root beats any rule of the page, and `all` cuts off everything inherited except
//   variables and the direction.
// - No length is in `rem`, which would follow the page's font size.
// - The outlines are drawn from inside the window, and lie behind its background.
const rules = `
:host { all: initial !important; display: contents !important; }
:host::before, :host::after { content: none !important; }
&, & .unmarshal-panel { font: var(--unmarshal-font, 14px/1.4 system-ui, sans-serif); }
& {
  position: fixed; inset: 0; z-index: 2147483647; display: block; container-type: normal; width: auto; height: auto; max-height: none;
  margin: 0; padding: 0; border: 0; border-radius: 0; background: none; pointer-events: none;
  --um-shadow: 0 0 0 1px var(--um-border), 0 2px 6px #0000001f, 0 12px 40px #00000038;
}
@media print { & { display: none; } }
& .um-launcher {
  position: absolute; inset-inline-end: 16px; bottom: 16px; display: flex; align-items: center; gap: 8px; min-height: 40px; padding: 0 16px;
  border: 1px solid transparent; border-radius: 20px; background: var(--um-background); box-shadow: var(--um-shadow); font-weight: 600;
  pointer-events: auto;
}
& .um-launcher .um-icon { color: var(--um-accent); }
& .um-window {
  position: absolute; inset-inline-end: 16px; bottom: 16px; display: flex; flex-direction: column;
  width: 384px; max-height: calc(100% - 32px); border: 1px solid transparent; border-radius: calc(var(--um-radius) * 1.75);
  background: var(--um-background); box-shadow: var(--um-shadow); pointer-events: auto;
}
& .um-window[data-view=instance] { height: 760px; }
& .um-window[data-moved=true] { inset-inline: 16px auto; }
& .um-bar { display: flex; flex: none; align-items: center; gap: 2px; padding: 8px; border-bottom: 1px solid var(--um-border); }
& .um-bar .um-tool { width: 32px; }
& .um-bar h2 { flex: 1; overflow: hidden; padding: 0 8px; font-size: 1.1em; text-overflow: ellipsis; white-space: nowrap; }
& .um-bar h2:focus-visible { outline: none; }
& .um-bar .um-tool + h2 { padding-inline-start: 0; }
& .um-bar .um-pick { display: flex; flex: none; align-items: center; gap: 6px; margin-inline-end: 4px; padding: 4px 10px; font-size: 0.9em; }
& .um-pick[aria-pressed=true] { border-color: var(--um-accent); background: var(--um-accent); color: var(--um-background); }
& .um-hint { flex: none; background: color-mix(in srgb, var(--um-accent) 12%, var(--um-background)); color: var(--um-accent); font-weight: 600; }
& .um-hint:not(:empty) { padding: 10px 16px; }
& .um-view { flex: 1 1 auto; min-height: 0; overflow-y: auto; overscroll-behavior: contain; scroll-padding: 48px; isolation: isolate; }
& .um-view h3 { padding: 12px 16px 4px; color: var(--um-muted); font-size: 0.85em; }
& .um-view .unmarshal-panel { max-height: none; overflow: visible; border: 0; border-radius: 0; }
& .um-view .um-body { overflow: visible; }
& .um-filter { width: calc(100% - 32px); margin: 4px 16px; }
& .um-components { padding: 0 8px 8px; list-style: none; }
& .um-entry {
  display: flex; align-items: center; gap: 8px; width: 100%; min-height: 40px; padding: 4px 8px; border: 0;
  border-radius: var(--um-radius); background: none; font-weight: 600; text-align: start; outline-offset: -2px;
}
& .um-entry:enabled:hover { background: var(--um-tint); }
& .um-entry > .um-quiet { flex: none; margin-inline-start: auto; font-weight: 400; }
& .um-entry > .um-icon { color: var(--um-muted); }
& .um-scope { padding: 0 6px; border: 1px solid var(--um-border); border-radius: 4px; color: var(--um-muted); font-size: 0.85em; font-weight: 400; }
& .um-reach {
  display: flex; flex: none; align-items: center; min-height: 36px; padding-inline: 16px 8px;
  border-bottom: 1px solid var(--um-border); color: var(--um-muted); font-size: 0.9em; white-space: nowrap;
}
& .um-reach > span { flex: 1; overflow: hidden; color: var(--um-accent); font-weight: 600; text-overflow: ellipsis; }
& .um-reach > bdi { flex: none; font-variant-numeric: tabular-nums; }
& .um-changes { padding: 4px 8px 10px; }
& .um-changes + .um-changes { border-top: 1px solid var(--um-border); }
& .um-changes dl > div { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; padding: 3px 8px; }
& .um-changes dt { color: var(--um-muted); }
& .um-changes dd { display: flex; align-items: center; justify-content: end; gap: 6px; text-align: end; }
& .um-changes dd bdi { display: -webkit-box; overflow: hidden; -webkit-box-orient: vertical; -webkit-line-clamp: 4; }
& .um-foot .um-more { margin-top: 4px; }
& :is(.um-icon-previous, .um-icon-next):dir(rtl) { scale: -1 1; }
& .um-outlines { position: fixed; inset: 0; z-index: -1; width: 100%; height: 100%; fill: none; stroke: #6366f1; stroke-width: 2; stroke-linejoin: round; pointer-events: none; }
& [data-outline=pointed] { fill: #6366f122; }
& [data-outline=reached] { stroke-dasharray: 5 4; }
@media (max-width: 600px) {
  & .um-window, & .um-window[data-moved=true] { inset-inline: 0; bottom: 0; width: auto; max-height: 58%; border-end-start-radius: 0; border-end-end-radius: 0; }
  & .um-window[data-moved=true] { top: 0; bottom: auto; border-radius: 0 0 calc(var(--um-radius) * 1.75) calc(var(--um-radius) * 1.75); }
  & .um-icon-move { rotate: 90deg; }
  & .um-foot { padding-block: 8px 4px; }
}`;

export function adoptInspectorStyles(shadow: ShadowRoot): void {
  adoptStyles(shadow, rules.replaceAll('&', '.unmarshal-panel.um-layer'));
}
