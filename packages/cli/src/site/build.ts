// Builds the files of a site in memory.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import type { Plugin } from 'vite';
import { messageOf } from '../vite/error-message.js';
import { loadViteConfig } from '../vite-config.js';
import { findAppStyles } from './app-styles.js';
import { type Bundle, bundle } from './bundle.js';
import { ELEMENT_OPTIONS, getElementEntry, getFrameEntry, getPageEntry } from './entries.js';
import { entryPlugin, getEntryPath } from './entry-plugin.js';
import { getPages } from './html.js';
import { portalPlugin } from './portal-plugin.js';
import { listPublicFiles, publicFilesPlugin } from './public-files.js';
import { EMBED_STYLES, SITE_STYLES } from './styles.js';
import { findSubjects, type Subject, type SubjectOptions } from './subjects.js';
import { wrapScript } from './wrap-script.js';

export interface SiteOptions extends SubjectOptions {
  modules: string[];
  noShadow: boolean;
  isServed: boolean;
}

export interface BuiltSite {
  /** The components' names, as a phrase. */
  title: string;
  files: ReadonlyMap<string, string | Uint8Array>;
  /** What the command chose by itself. */
  notes: string[];
  /** The project's folder and the site's source files, to watch for changes. */
  root: string;
  sources: string[];
}

/** Libraries that add their CSS to the page while they render, where a shadow root would not see it. */
const RUNTIME_CSS =
  /\/node_modules\/(@emotion\/(?:react|styled|css)|styled-components|styled-jsx|goober|jss|aphrodite|fela|styletron-react|react-native-web|@stitches\/\w+|@ant-design\/cssinjs|@griffel\/\w+|@compiled\/react|@twind\/core)\//;

const findRuntimeCss = ({ modules }: Bundle): string | undefined =>
  modules.map((id) => RUNTIME_CSS.exec(id)?.[1]).find(Boolean);

async function buildSubjects(subjects: Subject[], title: string, options: SiteOptions): Promise<BuiltSite> {
  const [{ file }] = subjects as [Subject];
  const project = await loadViteConfig(file, options);
  const root = project.root ?? process.cwd();
  const publicFiles = listPublicFiles(project);
  const appStyles = findAppStyles(root, subjects);
  const entry = getEntryPath(file);

  // Plugins keep state, so each build gets a fresh config.
  const bundleEntry = async (code: string, styles: typeof appStyles, ...plugins: Plugin[]) =>
    bundle(await loadViteConfig(file, options), entry, [
      entryPlugin(entry, code, styles),
      publicFilesPlugin(publicFiles),
      ...plugins,
    ]);
  const embed = await bundleEntry(getPageEntry('embed', subjects, options.isServed), appStyles);
  const element = await bundleEntry(getElementEntry(subjects), appStyles, portalPlugin());
  const editor = await bundleEntry(getPageEntry('site', subjects, options.isServed), []);
  const frame = await bundle({ configFile: false, logLevel: 'silent', root }, entry, [
    entryPlugin(entry, getFrameEntry(), []),
  ]);

  const runtimeCss = options.noShadow ? undefined : findRuntimeCss(element);
  const isolation = options.noShadow || runtimeCss ? { scopeStyles: true } : { shadow: true };
  const sheets = appStyles.map(({ specifier }) => specifier.replace(`${root}/`, ''));
  return {
    title,
    files: new Map<string, string | Uint8Array>([
      ...Array.from(publicFiles, ([name, path]) => [name, readFileSync(path)] as const),
      ...embed.assets,
      ...element.assets,
      ...getPages(subjects),
      ['site.js', wrapScript(editor.script)],
      ['site.css', SITE_STYLES],
      ['embed.js', wrapScript(embed.script)],
      ['embed.css', `${embed.styles}\n${EMBED_STYLES}`],
      ['element.js', wrapScript(element.script, { [ELEMENT_OPTIONS]: { ...isolation, styles: element.styles } })],
      ['frame.js', wrapScript(frame.script)],
    ]),
    notes: [
      ...(sheets.length > 0 ? [`The site uses the app's own CSS: ${sheets.join(', ')}.`] : []),
      ...(runtimeCss ? [`The element has no shadow root (--no-shadow), because it uses ${runtimeCss}.`] : []),
    ],
    root,
    sources: embed.modules.filter((id) => !/^\0|\/node_modules\//.test(id) && relative(root, id).startsWith('..')),
  };
}

export async function buildSite(options: SiteOptions): Promise<BuiltSite> {
  // Vite and its plugins read this to choose between React's development and production JSX.
  process.env.NODE_ENV = 'production';
  const subjects = await findSubjects(options.modules, options);
  const title = new Intl.ListFormat('en-GB').format(subjects.map(({ name }) => name));
  return buildSubjects(subjects, title, options).catch((error) => {
    throw new Error(`Could not build the site of ${title}: ${messageOf(error)}`);
  });
}
