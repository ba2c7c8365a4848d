// On a wide screen the panel stays beside the preview. On a narrow one the preview stays above the panel, for as long as
// the panel is in view. The panel's "Copy JSX" is hidden, because the JSX tab also writes the sample props, and its
// "Copy editor link" is plain, so that the snippet's Copy is the page's one primary button. With a store,
// the panel's primary button is Save, which keeps its colour.
export const EDITOR_STYLES: string = `
.us-nav { display: flex; align-items: center; padding-inline: var(--us-gutter); border-bottom: 1px solid var(--us-border); background: var(--us-surface); }
.us-nav ul { display: flex; gap: 2px; padding: 7px 8px; overflow-x: auto; scrollbar-width: thin; }
.us-nav a {
  position: relative; display: flex; align-items: center; gap: 8px; min-height: 34px; padding: 0 12px; border-radius: 8px;
  color: var(--us-muted); font-weight: 500; text-decoration: none; white-space: nowrap;
}
.us-nav a:hover { color: var(--us-text); }
.us-nav [aria-current] { background: var(--us-tint); color: var(--us-accent); font-weight: 600; }
.us-nav .us-home { padding-inline: 4px 16px; border-inline-end: 1px solid var(--us-border); border-radius: 0; color: var(--us-text); font-weight: 600; }
.us-editor, .us-workspace { display: grid; grid-template-columns: minmax(0, 1fr); align-items: start; gap: 12px; }
.us-head { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 4px 16px; }
.us-head p { grid-column: 1 / -1; }
.us-settings { display: flex; flex-direction: column; gap: 8px; }
.us-settings .um-more button:first-child { display: none; }
.us-settings:not(:has(.us-name)) .unmarshal-panel .um-primary { border-color: var(--us-border); background: none; color: inherit; }
.us-name { display: flex; flex: none; flex-wrap: wrap; align-items: center; gap: 6px 8px; padding: 10px 12px; }
.us-name label { font-weight: 600; }
.us-name input { flex: 1 1 6em; width: 0; box-sizing: border-box; min-height: 36px; padding: 0 10px; border: 1px solid var(--us-muted); border-radius: 8px; background: none; color: inherit; font: inherit; }
.us-name .us-button { padding-inline: 10px; }
.us-name p { width: 100%; margin: 0; font-size: 0.8125rem; overflow-wrap: anywhere; }
.us-locked { display: flex; flex: none; align-items: center; gap: 6px; min-height: 24px; padding-inline: 13px; accent-color: var(--us-accent); cursor: pointer; }
@media (max-width: 899px) and (min-height: 480px) {
  .us-preview { position: sticky; top: 0; z-index: 3; max-height: 46vh; box-shadow: 0 8px 16px -10px rgb(0 0 0 / 0.4); }
  .us-settings * { scroll-margin-top: calc(46vh + 12px); }
}
@media (max-width: 899px) and (max-height: 479px) {
  .us-workspace { grid-template-columns: repeat(auto-fit, minmax(280px, 1fr)); }
  .us-preview { max-height: calc(100vh - 24px); }
}
@media (min-width: 600px) and (max-width: 899px) and (max-height: 479px) { .us-preview { position: sticky; top: 12px; } }
@media (min-width: 900px) {
  .us-editor {
    --us-height: 100vh;
    grid-template-columns: minmax(0, 1fr) clamp(300px, 30%, 420px); grid-template-rows: auto auto auto 1fr; gap: 16px var(--us-gutter);
  }
  .us-nav + .us-editor { --us-height: calc(100vh - 49px); }
  .us-workspace { display: contents; }
  .us-head { display: flex; flex-wrap: wrap; align-items: baseline; }
  .us-jump { display: none; }
  .us-editor > *, .us-preview { grid-column: 1; }
  .us-settings { position: sticky; top: 16px; grid-area: 1 / 2 / span 4; max-height: max(380px, var(--us-height) - 32px); }
  .us-preview { min-height: max(280px, var(--us-height) - 330px); max-height: calc(var(--us-height) - 136px); }
}
`;
