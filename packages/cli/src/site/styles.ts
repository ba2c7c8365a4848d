const FONT = '16px/1.5 system-ui, sans-serif';

export const EMBED_STYLES: string = `body { margin: 0; font: ${FONT}; }\n`;

// The component stands on the same page, so no rule here may reach into the stage.
export const SITE_STYLES: string = `
:root {
  color-scheme: light dark;
  --us-page: light-dark(#f5f6fa, #0e1017);
  --us-surface: light-dark(#fff, #171a24);
  --us-text: light-dark(#171a24, #eef0f6);
  --us-muted: light-dark(#545b6e, #a5acbf);
  --us-border: light-dark(#dfe1ea, #2c3142);
  --us-accent: light-dark(#4338ca, #a5b4fc);
}
body { margin: 0; background: var(--us-page); color: var(--us-text); font: ${FONT}; }
.us-page {
  display: grid; grid-template-columns: minmax(0, 1fr); align-items: start; gap: 16px 24px;
  max-width: 1280px; margin: auto; padding: 16px 16px 48px;
}
.us-head { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 16px; }
.us-head h1 { margin: 0; font-size: 1.5rem; letter-spacing: -0.02em; }
.us-page .us-quiet { margin: 0; color: var(--us-muted); font-size: 0.875rem; }
.us-stage, .us-box { border: 1px solid var(--us-border); border-radius: 12px; background: var(--us-surface); }
.us-stage { overflow: auto; padding: 12px; }
.us-stage > div { display: flow-root; }
.us-failure { margin: 0; color: light-dark(#a11236, #fda4af); }
.us-box { padding: 16px 20px; font-size: 0.875rem; }
.us-box h2 { margin: 0; font-size: 1.05rem; }
.us-box :focus-visible { outline: 2px solid var(--us-accent); outline-offset: 1px; }
.us-snippet { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 6px 12px; margin-top: 16px; }
.us-snippet label { margin-inline-end: 8px; font-weight: 600; }
.us-snippet button {
  min-width: 6em; min-height: 32px; border: 1px solid var(--us-accent); border-radius: 8px;
  background: none; color: var(--us-accent); font: inherit; font-weight: 600; cursor: pointer;
}
.us-snippet textarea, .us-keys code { font: 0.8rem/1.5 ui-monospace, Menlo, Consolas, monospace; }
.us-snippet textarea {
  grid-column: 1 / -1; box-sizing: border-box; width: 100%; max-height: 14em; padding: 8px 10px;
  border: 1px solid var(--us-border); border-radius: 8px; background: var(--us-page); color: inherit;
  field-sizing: content; resize: vertical; overflow-wrap: anywhere;
}
.us-scroll { overflow-x: auto; margin-top: 8px; }
.us-keys table { width: 100%; min-width: 680px; border-collapse: collapse; }
.us-keys :is(th, td) { padding: 8px 16px 8px 0; border-top: 1px solid var(--us-border); text-align: start; vertical-align: baseline; }
.us-keys thead th { border: 0; color: var(--us-muted); font-size: 0.8rem; }
.us-keys th { font-weight: 600; }
.us-keys .us-quiet { font-weight: 400; }
.us-keys :is(.us-quiet, td:last-child) { overflow-wrap: anywhere; }
.us-keys :is(th:first-child, td:nth-child(4)) { width: 28%; }
@media (max-width: 899px) and (min-height: 700px) {
  :root { scroll-padding-top: 55vh; }
  .us-stage {
    position: sticky; top: 0; z-index: 2; box-sizing: border-box; max-height: 55vh; padding: 4px;
    box-shadow: 0 6px 12px -6px rgb(0 0 0 / 0.35);
  }
}
@media (max-width: 899px) { .us-edit { display: grid; grid-template-columns: minmax(0, 1fr); gap: 16px; } }
@media (min-width: 900px) {
  .us-page { grid-template-columns: minmax(0, 1fr) 420px; grid-template-rows: auto auto 1fr; padding: 24px 24px 48px; }
  .us-edit { display: contents; }
  .us-stage { padding: 24px; }
  .us-head, .us-keys { grid-column: 1 / -1; }
  .us-panel { --unmarshal-max-height: max(480px, 100vh - 100px); position: sticky; top: 16px; grid-area: 2 / 2 / span 2; }
}
`;
