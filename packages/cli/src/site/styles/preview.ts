// The sheet stands for the host page, so its colours follow the chosen backdrop and not the system's theme.
export const PREVIEW_STYLES: string = `
.us-preview { display: flex; flex-direction: column; overflow: hidden; }
.us-toolbar { display: flex; flex: none; flex-wrap: wrap; justify-content: space-between; gap: 8px; padding: 6px 8px; border-bottom: 1px solid var(--us-border); }
.us-switcher { display: flex; gap: 2px; }
.us-switcher label {
  position: relative; display: flex; align-items: center; gap: 6px; min-height: 30px; padding: 0 10px; border-radius: 8px;
  color: var(--us-muted); font-size: 0.8125rem; font-weight: 500; white-space: nowrap;
}
.us-switcher input { position: absolute; z-index: 1; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
.us-switcher label:hover { color: var(--us-text); }
.us-switcher label:has(:checked) { background: var(--us-tint); color: var(--us-accent); }
.us-switcher label:has(:focus-visible) { outline: 2px solid var(--us-accent); }
.us-failure {
  flex: none; max-height: 6em; padding: 10px 16px; overflow-y: auto; overflow-wrap: anywhere;
  background: color-mix(in srgb, currentColor 10%, var(--us-surface)); color: light-dark(#a11236, #fda4af);
}
.us-stage { display: grid; flex: 1; grid-template-columns: minmax(0, 1fr); min-height: 0; overflow: hidden auto; outline-offset: -2px; scrollbar-width: thin; }
.us-stage { --us-sheet: #fff; --us-desk: #e9ebf2; color-scheme: light; background: var(--us-sheet); }
.us-stage[data-backdrop=dark] { --us-sheet: #12141c; --us-desk: #272b3a; color-scheme: dark; }
.us-stage:not([data-device=fullWidth]) { background: var(--us-desk); }
.us-sheet {
  display: grid; grid-template-columns: minmax(0, 1fr); align-content: center; justify-self: center;
  width: calc(100% - 2 * var(--us-gutter)); padding: var(--us-gutter); background: var(--us-sheet);
}
.us-slot { direction: ltr; overflow: clip; }
.us-slot iframe { width: 100%; }
@media (forced-colors: active) { .us-switcher label:has(:checked) { outline: 1px solid; } }
`;
