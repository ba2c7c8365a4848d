/** The snippets and the key table. */
export const SNIPPET_STYLES: string = `
.us-snippets { scroll-margin-top: 12px; outline: 0; }
.us-tab-bar { display: flex; flex-wrap: wrap; align-items: center; gap: 0 clamp(8px, 2vw, 20px); padding: 0 16px; border-bottom: 1px solid var(--us-border); }
.us-tab-bar h2 { padding-block: 10px; }
[role=tablist] { display: flex; flex-wrap: wrap; }
[role=tab] {
  min-height: 46px; margin-bottom: -1px; padding: 0 clamp(8px, 2.4vw, 14px); border: 0; border-bottom: 2px solid transparent; background: none;
  color: var(--us-muted); font: inherit; font-weight: 600; cursor: pointer; outline-offset: -4px;
}
[role=tab]:hover { color: var(--us-text); }
[role=tab][aria-selected=true] { border-color: var(--us-accent); color: var(--us-accent); }
@media (forced-colors: active) { [role=tab][aria-selected=false] { border-color: Canvas; } }
.us-snippet { display: flex; flex-wrap: wrap; align-items: center; gap: 0 16px; padding: 12px 16px 16px; }
.us-snippet > p { flex: 1 1 12em; }
.us-snippet > [role=status] { width: 100%; }
.us-actions { display: flex; gap: 8px; margin-block: 4px; }
.us-snippet textarea, .us-keys code { font: 0.8rem/1.5 ui-monospace, Menlo, Consolas, monospace; }
.us-snippet textarea {
  box-sizing: border-box; width: 100%; max-height: 16em; margin-top: 8px; padding: 10px 12px;
  border: 1px solid var(--us-border); border-radius: 8px; background: var(--us-page); color: inherit;
  field-sizing: content; resize: vertical; overflow-wrap: anywhere;
}
.us-warning {
  margin-top: 8px; padding: 6px 12px; border-radius: 8px; font-size: 0.8125rem; overflow-wrap: anywhere;
  background: color-mix(in srgb, currentColor 10%, var(--us-surface)); color: light-dark(#754a00, #fcd34d);
}
.us-keys { padding: 0 16px; }
.us-keys summary { padding-block: 12px; font-weight: 600; cursor: pointer; }
.us-keys summary::marker { color: var(--us-muted); }
.us-keys h2 { display: inline; margin-inline: 4px 12px; }
.us-keys summary span { display: inline-block; }
.us-keys details { border-top: 1px solid var(--us-border); }
.us-scroll { overflow-x: auto; }
.us-keys table { width: 100%; min-width: 680px; border-collapse: collapse; }
.us-keys :is(th, td) { padding-block: 8px; padding-inline: 0 16px; border-top: 1px solid var(--us-border); text-align: start; vertical-align: baseline; }
.us-keys thead th { border: 0; color: var(--us-muted); font-size: 0.8rem; }
.us-keys th { font-weight: 600; }
.us-keys td code { white-space: nowrap; }
.us-keys :is(tbody th, .us-accepts) { width: 28%; min-width: 11em; overflow-wrap: anywhere; }
.us-keys .us-default code { display: block; min-width: 7em; white-space: normal; overflow-wrap: anywhere; }
`;
