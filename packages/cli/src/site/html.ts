/** Tells a page that this command wrote from one that it must not replace. */
export const GENERATOR = '<meta name="generator" content="unmarshal site">';

/** `name` is a JSX name, and so needs no escaping. Nothing is inline, which suits a strict Content Security Policy. */
const page = (name: string, file: string): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${GENERATOR}
<title>${name}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${file}.css">
<script defer src="${file}.js"></script>
</head>
<body><div id="root"></div></body>
</html>
`;

/** Returns every HTML page of a site, by path. */
export function getPages(components: readonly { name: string; slug: string }[]): Map<string, string> {
  const name = components[0]?.name ?? '';
  return new Map([
    ['index.html', page(name, 'site')],
    ['embed.html', page(name, 'embed')],
  ]);
}
