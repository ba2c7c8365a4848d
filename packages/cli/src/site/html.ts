/** Tells a page that this command wrote from one that it must not replace. */
export const GENERATOR = '<meta name="generator" content="unmarshal site">';

interface NamedComponent {
  /** A JSX name, which needs no escaping. */
  name: string;
  slug: string;
}

interface Page {
  title: string;
  bundle: 'site' | 'embed';
  /** The relative path to the site's root, with its slash. */
  root: string;
  /** The `data-` attributes that tell the script which page this is. */
  data: Record<string, string>;
}

/** Nothing is inline, which suits a strict Content Security Policy. */
function toHtml({ title, bundle, root, data }: Page): string {
  const attributes = Object.entries(data).map(([name, value]) => ` data-${name}="${value}"`);
  return `<!doctype html>
<html lang="en"${attributes.join('')}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${GENERATOR}
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${root}${bundle}.css">
<script defer src="${root}${bundle}.js"></script>
</head>
<body><div id="root"></div></body>
</html>
`;
}

const getEditorPage = ({ name, slug }: NamedComponent, root: string): string =>
  toHtml({ title: name, bundle: 'site', root, data: { component: slug } });

const getEmbedPage = ({ name, slug }: NamedComponent, root: string, editor = 'index.html'): string =>
  toHtml({ title: name, bundle: 'embed', root, data: { component: slug, editor } });

/** Returns every HTML page of a site, by path. */
export function getPages(components: readonly NamedComponent[]): Map<string, string> {
  const first = components[0] as NamedComponent;
  if (components.length === 1) {
    return new Map([
      ['index.html', getEditorPage(first, '')],
      ['embed.html', getEmbedPage(first, '')],
    ]);
  }
  return new Map([
    ['index.html', toHtml({ title: 'Components', bundle: 'site', root: '', data: {} })],
    // Snippets that were copied while the site had one component still point here.
    ['embed.html', getEmbedPage(first, '', `${first.slug}/index.html`)],
    ...components.flatMap((component): [string, string][] => [
      [`${component.slug}/index.html`, getEditorPage(component, '../')],
      [`${component.slug}/embed.html`, getEmbedPage(component, '../')],
    ]),
  ]);
}
