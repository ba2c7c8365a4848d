// Bundles one of the site's scripts, with the project's own Vite config.
import { build, type InlineConfig, mergeConfig, type Plugin, type Rolldown } from 'vite';
import { CWD } from '../vite/config-file.js';
import { adaptPageColors } from './page-colors.js';
import { loadNamedPostcssPlugins } from './postcss-config.js';
import { SCRIPT_URL } from './wrap-script.js';

export interface Bundle {
  script: string;
  styles: string;
  /** Other files that the build made, such as a worker's script. */
  assets: [path: string, content: string | Uint8Array][];
  /** The paths of the modules that have code in the script. */
  modules: string[];
}

const STYLES_NAME = 'unmarshal-styles';

/** Vite replaces a Node module with an empty one. In the project's own code, that is a mistake worth stopping for. */
const rejectNodeModules: Plugin = {
  name: 'unmarshal:no-node-modules',
  enforce: 'pre',
  resolveId(id, importer = '') {
    if (id.startsWith('node:') && !importer.includes('/node_modules/')) {
      throw new Error(`${importer} imports ${id}, which a browser does not have.`);
    }
  },
};

/** Tailwind's PostCSS plugin looks for its config and its classes in the working directory. */
async function buildInRoot(config: InlineConfig): ReturnType<typeof build> {
  process.chdir(config.root ?? CWD);
  try {
    return await build(mergeConfig(config, await loadNamedPostcssPlugins(config)));
  } finally {
    process.chdir(CWD);
  }
}

export async function bundle(project: InlineConfig, entry: string, plugins: Plugin[]): Promise<Bundle> {
  const site: InlineConfig = {
    base: './',
    publicDir: false,
    plugins: [...plugins, rejectNodeModules],
    // No variable of this machine reaches the site, except for Vite's public ones.
    define: { 'process.env.NODE_ENV': '"production"', 'process.env': '{}', 'import.meta.url': SCRIPT_URL },
    build: {
      // Library mode inlines images and fonts, and a classic script loads from any origin and from a file.
      lib: { entry, formats: ['iife'], name: 'unmarshal', fileName: 'script', cssFileName: STYLES_NAME },
      write: false,
      reportCompressedSize: false,
      target: 'es2022',
      // For older targets Vite rewrites `light-dark()` to variables that depend on rules at the page's root.
      cssTarget: ['chrome123', 'firefox128', 'safari17.5'],
      rolldownOptions: { treeshake: { moduleSideEffects: (id) => id === entry || undefined } },
    },
  };
  const [{ output }] = (await buildInRoot(mergeConfig(project, site))) as [Rolldown.RolldownOutput];
  const [{ code, modules }] = output;
  const assets = new Map(output.flatMap((file) => (file.type === 'asset' ? [[file.fileName, file.source]] : [])));
  const styles = Buffer.from(assets.get(`${STYLES_NAME}.css`) ?? '').toString();
  assets.delete(`${STYLES_NAME}.css`);
  return {
    script: code,
    styles: adaptPageColors(styles),
    assets: [...assets],
    modules: Object.keys(modules).filter((id) => modules[id]?.renderedLength),
  };
}
