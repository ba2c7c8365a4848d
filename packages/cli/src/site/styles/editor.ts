// On a wide screen the panel stays beside the preview. On a narrow one the preview stays above the panel, for as long as
// the panel is in view. The panel's "Copy JSX" is hidden, because the JSX tab also writes the sample props.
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
.us-locked { display: flex; flex: none; align-items: center; gap: 6px; min-height: 24px; padding-inline: 13px; accent-color: var(--us-accent); cursor: pointer; }
@media (max-width: 899px) and (min-height: 480px) {
  .us-preview { position: sticky; top: 0; z-index: 3; max-height: 46vh; box-shadow: 0 8px 16px -10px rgb(0 0 0 / 0.4); }
  .us-settings * { scroll-margin-top: calc(46vh + 12px); }
}
@media (max-width: 899px) and (max-height: 479px) { .us-preview { max-height: 90vh; } }
@media (min-width: 900px), (min-width: 640px) and (max-height: 479px) {
  .us-editor { grid-template-columns: minmax(0, 1fr) clamp(300px, 30%, 420px); grid-template-rows: auto auto auto 1fr; gap: 16px var(--us-gutter); }
  .us-workspace { display: contents; }
  .us-head { display: flex; flex-wrap: wrap; align-items: baseline; }
  .us-jump { display: none; }
  .us-editor > *, .us-preview { grid-column: 1; }
  .us-settings { position: sticky; top: 16px; grid-area: 1 / 2 / span 4; max-height: calc(100vh - var(--us-nav-height, 0px) - 32px); }
  .us-nav + main { --us-nav-height: 49px; }
  .us-preview { min-height: max(280px, 100vh - var(--us-nav-height, 0px) - 310px); max-height: calc(100vh - var(--us-nav-height, 0px) - 136px); }
}
@media (min-width: 640px) and (max-height: 479px) {
  .us-preview { min-height: 0; max-height: calc(100vh - 32px); }
  .us-settings { position: static; max-height: none; }
  .us-preview { position: sticky; top: 16px; }
  .us-editor { grid-template-rows: none; }
  .us-workspace { display: grid; grid-template-columns: minmax(0, 1fr) 320px; }
  .us-editor > * { grid-column: 1 / -1; }
  .us-settings { grid-area: auto; }
}
`;
