// The customer's page, and the ways in which a snippet gets into it.

export interface Snippets {
  Link: string;
  Iframe: string;
  Element: string;
}

/** The style sheets in `fixtures/site/blog/public/`. */
export const themes = ['plain', 'aggressive'] as const;
export type Theme = (typeof themes)[number];

export const PROBE = '<script type="module" src="/probe.js"></script>';

/** The script comes first, so the element is defined when the framework renders it, and is given properties. */
function inFramework(framework: string, snippet: string): string {
  const [script, markup] = snippet.split(/(?<=<\/script>)/);
  return `${script}<template>${markup}</template><div id="app"></div><script type="module" src="/${framework}.js"></script>`;
}

export const embeds: { name: string; isInFrame: boolean; paste(snippets: Snippets): string }[] = [
  { name: 'the iframe', isInFrame: true, paste: ({ Iframe }) => Iframe },
  { name: 'the element in HTML', isInFrame: false, paste: ({ Element }) => Element },
  { name: 'the element in React', isInFrame: false, paste: ({ Element }) => inFramework('react', Element) },
  { name: 'the element in Vue', isInFrame: false, paste: ({ Element }) => inFramework('vue', Element) },
];

/** The blog's own elements have tags and classes that the components' CSS would restyle if it leaked. */
export function getBlogPage(theme: Theme, pasted: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${theme === 'aggressive' ? '<meta name="color-scheme" content="dark">' : ''}
<title>A blog</title>
<link rel="stylesheet" href="/${theme}.css">
${PROBE}
</head>
<body>
<main>
<h2 data-blog>Baking at home</h2>
<p data-blog class="card flex panel">Good bread takes time.</p>
<div data-testid="pasted">${pasted}</div>
<p data-blog>Thank you for <a data-blog href="/">reading</a>.</p>
<button data-blog data-testid="share" class="btn" onclick="this.textContent = 'Shared'">Share</button>
</main>
</body>
</html>`;
}
