// The site's files, from one bundle each of its page, its bare page and its element.
import { basename, dirname, join } from 'node:path';
import { type BuildOptions, type BuildResult, build, type Plugin } from 'esbuild';
import { messageOf } from '../vite/error-message.js';
import { embedHtml, indexHtml } from './html.js';
import { EMBED_STYLES, SITE_STYLES } from './styles.js';
import type { Subject } from './subject.js';

/** Text by file name. */
export type Files = ReadonlyMap<string, string>;

const ENTRIES = ['site', 'embed', 'element'];
const BROWSER = join(import.meta.dirname, 'browser');
/** Stands for the component's CSS in the element's bundle, which is made at the same time. */
const STYLES = '__unmarshalStyles';
/** Marks an error whose text is the name of a package. */
const MISSING = 'missing';
const ASSETS = 'png jpg jpeg gif webp avif svg ico woff woff2 ttf otf eot mp3 mp4 webm'.split(' ');

function entriesOf({ file, schemaExport, componentExport, name, tag }: Subject): Record<string, string> {
  const text = JSON.stringify;
  const isConfigurable = schemaExport === undefined;
  const importAs = (exported: string, local: string) => `import { ${text(exported)} as ${local} } from ${text(file)};`;
  const start =
    importAs(componentExport, 'Component') +
    (isConfigurable ? 'const { schema } = Component;' : importAs(schemaExport, 'schema'));
  const page = (module: string) =>
    `${start} import { mount } from ${text(join(BROWSER, module))}; mount({ Component, schema, ...${text({ name, tag, isConfigurable })} });`;
  return {
    site: page('site-page.js'),
    embed: page('embed-page.js'),
    // A page that has two snippets loads the script twice.
    element: `${start} import { defineElement } from '@unmarshal/react/element';
      if (!customElements.get(${text(tag)})) defineElement(${text(tag)}, Component, ${isConfigurable ? '' : 'schema, '}{ shadow: true, styles: ${STYLES} });`,
  };
}

/** The entries, and their imports: the project's own React and Unmarshal, so that a bundle has one of each. */
function entries(subject: Subject): Plugin {
  const resolveDir = dirname(subject.file);
  const code = entriesOf(subject);
  return {
    name: 'site',
    setup({ onResolve, onLoad, resolve }) {
      onResolve({ filter: new RegExp(`^(${ENTRIES.join('|')})$`) }, ({ path, kind }) =>
        kind === 'entry-point' ? { path, namespace: 'site' } : undefined,
      );
      onResolve({ filter: /^(@?unmarshal|react)/ }, async ({ path, kind, importer, namespace }) => {
        if (namespace !== 'site' && dirname(importer) !== BROWSER) return undefined;
        const found = await resolve(path, { kind, resolveDir });
        if (found.errors.length === 0) return found;
        const [missing = path] = /^(@[^/]+\/)?[^/]+/.exec(path) ?? [];
        return { errors: [{ text: missing, detail: MISSING }] };
      });
      onLoad({ filter: /./, namespace: 'site' }, ({ path }) => ({ contents: code[path] as string, resolveDir }));
    },
  };
}

export function optionsOf(
  subject: Subject,
  tsconfig: string | undefined,
): BuildOptions & { write: false; plugins: Plugin[] } {
  return {
    entryPoints: ENTRIES,
    outdir: 'site',
    write: false,
    bundle: true,
    minify: true,
    // A classic script loads from any origin, and from a file.
    format: 'iife',
    target: 'es2022',
    jsx: 'automatic',
    logLevel: 'silent',
    // No variable of this machine's gets into the site.
    define: { 'process.env.NODE_ENV': '"production"', 'process.env': '{}', 'import.meta.env': '{}' },
    loader: { '.js': 'jsx', ...Object.fromEntries(ASSETS.map((extension) => [`.${extension}`, 'dataurl'])) },
    plugins: [entries(subject)],
    ...(tsconfig && { tsconfig }),
  };
}

export function filesOf({ outputFiles = [] }: BuildResult, subject: Subject): Files {
  const built = (name: string) => outputFiles.find(({ path }) => basename(path) === name)?.text ?? '';
  const styles = JSON.stringify(built('element.css')).replace(
    /[^\0-~]/g,
    (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return new Map([
    ['index.html', indexHtml(subject.name)],
    ['site.js', built('site.js')],
    ['site.css', SITE_STYLES + built('site.css')],
    ['embed.html', embedHtml(subject.name)],
    ['embed.js', built('embed.js')],
    ['embed.css', EMBED_STYLES + built('embed.css')],
    ['element.js', `((${STYLES}) => {\n${built('element.js')}})(${styles});\n`],
  ]);
}

/** Why a build failed, in one line. */
export function failureOf({ errors = [] }: Partial<Pick<BuildResult, 'errors'>>, { name }: Subject): Error {
  const missing = new Set(errors.filter(({ detail }) => detail === MISSING).map(({ text }) => text));
  const cause = missing.size > 0 ? `install ${[...missing].sort().join(', ')}` : messageOf({ errors });
  return new Error(`Could not build the site of ${name}: ${cause}`);
}

export async function buildSite(subject: Subject, tsconfig: string | undefined): Promise<Files> {
  const result = await build(optionsOf(subject, tsconfig)).catch((error) => {
    throw error.errors ? failureOf(error, subject) : error;
  });
  return filesOf(result, subject);
}
