import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createHandler } from 'store-example';
import { type Plugin, runnerImport } from 'vite';

const LANDING = join(createRequire(import.meta.url).resolve('landing/package.json'), '../src');

type Exports = Record<string, { schema?: object }>;

/** Node cannot import the schemas by itself, since they are TypeScript and import images. */
async function importSource(file: string): Promise<Exports> {
  const config = { root: join(file, '..'), logLevel: 'error', resolve: { alias: { '@': LANDING } } } as const;
  return (await runnerImport<Exports>(file, config)).module;
}

async function importChartSchemas(): Promise<object[]> {
  return [(await importSource(join(import.meta.dirname, 'src/chart/schema/index.ts'))).schema as object];
}

async function importLandingSchemas(): Promise<object[]> {
  const names = ['button', 'dialog', 'pricing-table', 'qr-code'];
  const modules = await Promise.all(names.map((name) => importSource(join(LANDING, `configurable/${name}.tsx`))));
  return modules.flatMap((exports) => Object.values(exports).flatMap((value) => value.schema ?? []));
}

let chartSchemas: Promise<object[]> | undefined;
let landingSchemas: Promise<object[]> | undefined;

/** The name `landing` is for the landing page's components, and every other name is for the chart. */
function getSchemas(name: string): Promise<object[]> {
  if (name === 'landing') {
    landingSchemas ??= importLandingSchemas();
    return landingSchemas;
  }
  chartSchemas ??= importChartSchemas();
  return chartSchemas;
}

/** Serves the example store on the demo's own origin, at /api/settings/. */
export function settingsStore(file = join(import.meta.dirname, '../store/data/settings.json')): Plugin {
  const handler = createHandler({ file, getSchemas });
  return {
    name: 'settings-store',
    configureServer: ({ middlewares }) => void middlewares.use(handler),
    configurePreviewServer: ({ middlewares }) => void middlewares.use(handler),
  };
}
