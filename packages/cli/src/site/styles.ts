import { BASE_STYLES } from './styles/base.js';
import { EDITOR_STYLES } from './styles/editor.js';
import { FRONT_PAGE_STYLES } from './styles/front-page.js';
import { PREVIEW_STYLES } from './styles/preview.js';
import { SNIPPET_STYLES } from './styles/snippets.js';

export const SITE_STYLES: string = BASE_STYLES + EDITOR_STYLES + PREVIEW_STYLES + SNIPPET_STYLES + FRONT_PAGE_STYLES;

// These share a page with the component's CSS, so `all` resets whatever that sets on a `footer`, an `a` or a `p`.
export const EMBED_STYLES: string = `
#root { display: flow-root; }
body > .unmarshal-edit { all: initial; display: block; padding: 24px 16px 16px; text-align: end; }
body > .unmarshal-edit > a {
  all: initial; display: inline-block; padding: 6px 14px; border: 1px solid #dfe1ea; border-radius: 999px;
  background: #fff; color: #4338ca; font: 600 13px/1.5 system-ui, sans-serif; cursor: pointer;
}
body > .unmarshal-edit > a:hover { border-color: #4338ca; }
body > .unmarshal-edit > a:focus-visible { outline: 2px solid #4338ca; outline-offset: 2px; }
#root > .unmarshal-failure {
  all: initial; display: block; padding: 12px 16px; background: #fdf0f3; color: #a11236; font: 14px/1.5 system-ui, sans-serif;
}
@media print { body > .unmarshal-edit { display: none; } }
`;
