/** The colours, the text and the parts that every page of the site uses. The colours are the panel's. */
export const BASE_STYLES: string = `
:root {
  color-scheme: light dark;
  --us-page: light-dark(#f5f6fa, #0e1017);
  --us-surface: light-dark(#fff, #171a24);
  --us-text: light-dark(#171a24, #eef0f6);
  --us-muted: light-dark(#545b6e, #a5acbf);
  --us-border: light-dark(#dfe1ea, #2c3142);
  --us-accent: light-dark(#4338ca, #a5b4fc);
  --us-tint: color-mix(in srgb, var(--us-accent) 12%, var(--us-surface));
  --us-gutter: 12px;
}
@media (min-width: 900px) { :root { --us-gutter: 24px; } }
body { margin: 0; background: var(--us-page); color: var(--us-text); font: 0.875rem/1.5 system-ui, sans-serif; }
:where(h1, h2, p, ul) { margin: 0; padding: 0; }
:where(h1) { font-size: 1.5rem; line-height: 1.25; letter-spacing: -0.02em; overflow-wrap: anywhere; }
:where(h2) { font-size: 1rem; }
:where(ul) { list-style: none; }
:where(:focus-visible) { outline: 2px solid var(--us-accent); outline-offset: 2px; }
iframe { display: block; border: 0; color-scheme: light; transform-origin: 0 0; }
.us-page { box-sizing: border-box; max-width: 1680px; margin: auto; padding: 16px var(--us-gutter) 32px; }
.us-card { box-sizing: border-box; min-width: 0; border: 1px solid var(--us-border); border-radius: 12px; background: var(--us-surface); }
.us-quiet { color: var(--us-muted); font-weight: 400; }
.us-icon { flex: none; width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.3; stroke-linecap: round; stroke-linejoin: round; }
.us-button {
  display: inline-flex; align-items: center; justify-content: center; box-sizing: border-box; min-width: 5.5em; min-height: 36px;
  padding: 4px 16px; border: 1px solid var(--us-border); border-radius: 8px; background: none; color: inherit;
  font: inherit; font-weight: 600; text-decoration: none; cursor: pointer;
}
.us-button:hover { border-color: var(--us-accent); }
.us-primary { border-color: var(--us-accent); background: var(--us-accent); color: var(--us-surface); }
.us-primary:hover { background: color-mix(in srgb, var(--us-accent) 85%, var(--us-text)); }
@media (max-width: 639px), (max-width: 899px) and (max-height: 479px) {
  .us-wide-only { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
}
`;
