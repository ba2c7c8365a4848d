// The link of a card covers the whole card.
export const FRONT_PAGE_STYLES: string = `
.us-front { max-width: 1120px; }
.us-front header { padding-block: clamp(16px, 6vw, 56px) 28px; }
.us-front h1 { margin-bottom: 6px; font-size: clamp(1.75rem, 5vw, 2.5rem); }
.us-front header p { font-size: 1.0625rem; }
.us-front ul { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 380px), 1fr)); gap: var(--us-gutter); }
.us-front li { position: relative; padding-bottom: 14px; overflow: hidden; }
.us-front li:hover { border-color: var(--us-accent); }
.us-front li:has(:focus-visible) { outline: 2px solid var(--us-accent); outline-offset: 2px; }
.us-front li > :is(h2, p) { padding-inline: 20px; }
.us-front a { color: inherit; text-decoration: none; outline: 0; }
.us-front a::after { content: ''; position: absolute; inset: 0; }
.us-thumbnail { display: grid; place-content: center; margin-bottom: 14px; padding: 24px; border-bottom: 1px solid var(--us-border); background: #fff; direction: ltr; }
.us-thumbnail > div { overflow: clip; }
`;
