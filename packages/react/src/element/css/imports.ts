// Loads the style sheets that CSS imports by URL. Their text is needed, because a `<link>` would restyle the page.
import { maskLiterals, parse } from './parse.js';

const URL_FUNCTION = /"(?:\\.|[^"\\])*"|url\("((?:\\.|[^"\\])*)"\)/g;
const IMPORT =
  /^@import\s*(?:url\(\s*)?(\uE000\d+\uE001)\s*\)?\s*(layer\b(?:\((.*?)\))?)?\s*(?:supports(\(.*\)))?(.*)/is;

/** Reads a style sheet through a link that applies to nothing, so that a policy's `style-src` decides. */
function readSheet(url: string): Promise<string> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', media: 'not all' });
  link.crossOrigin = 'anonymous';
  link.href = url;
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = reject;
    document.head.append(link);
  })
    .then(() => Array.from(link.sheet?.cssRules ?? [], ({ cssText }) => cssText).join('\n'))
    .then((css) =>
      css.replace(URL_FUNCTION, (text, path) =>
        /^(?!#|data:)./.test(path ?? '') ? `url("${new URL(path, url)}")` : text,
      ),
    )
    .finally(() => link.remove());
}

/** Returns the text of everything that CSS imports. `parents` are the URLs that led to it. */
export async function loadImports(css: string, parents: readonly string[] = []): Promise<string> {
  const [masked, unmask] = maskLiterals(css);
  const sheets = parse(masked).map(async ({ head }) => {
    const [, address, layer, layerName = '', supports, media = ''] = IMPORT.exec(head) ?? [];
    const url = address && unmask(address).replace(/^(url\(\s*|["'])|(\s*\)|["'])$/gi, '');
    if (!url || parents.includes(url)) return '';
    try {
      const own = await readSheet(new URL(url, document.baseURI).href);
      const conditions = [
        layer && `@layer ${layerName}`,
        supports && `@supports ${supports}`,
        media && `@media ${media}`,
      ];
      const text = (await loadImports(own, [...parents, url])) + own;
      return conditions.reduce<string>((inner, rule) => (rule ? `${unmask(rule)}{${inner}}` : inner), text);
    } catch {
      console.warn(`[unmarshal] Could not import ${url}. On another origin, it must be served with a CORS header.`);
      return '';
    }
  });
  return (await Promise.all(sheets)).join('');
}
