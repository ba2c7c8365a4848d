// The bytes that reach a browser, minified and gzipped, without React.

import { build } from 'esbuild';
// Node's own zlib gives slightly different sizes on different processors.
import { gzip } from 'pako';

function minify(contents, external = ['react', 'react-dom']) {
  return build({
    metafile: true,
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
    external,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
}

export const bundle = async (contents, external) => (await minify(contents, external)).outputFiles[0].text;

const BUILDER = "export { builder } from '@unmarshal/core';";
export const COMPONENT = `${BUILDER} export { useProps } from '@unmarshal/react';`;
export const ANY_LOOKUP = `${BUILDER} export { useUnmarshal, propsLookup } from '@unmarshal/react';`;
export const READER = `${COMPONENT} export { ConfigProvider, urlLookup } from '@unmarshal/react';`;

/** A module like those that `unmarshal init` writes. The component itself is left out. */
export const WRAPPER = `import { builder } from '@unmarshal/core';
  import { configurable } from '@unmarshal/react';
  import { Fragment as Code } from 'react';
  const sources = ['props', 'sdk'];
  export const QrCode = configurable(Code, {
    value: builder.string('value', { sources, description: 'The text that the code contains.' }),
    size: builder.number('size', { defaultValue: 128, description: 'The width and height, in pixels.' }),
    level: builder.string('level', { of: ['L', 'M', 'Q', 'H'], defaultValue: 'L', description: 'How much damage it survives.' }),
    bgColor: builder.color('bg_color', { defaultValue: '#ffffff', description: 'The colour behind the code.' }),
    fgColor: builder.color('fg_color', { defaultValue: '#000000', description: 'The colour of the code.' }),
    marginSize: builder.number('margin_size', { defaultValue: 0, description: 'The margin, in modules.' }),
    title: builder.string('title', { sources, description: 'A name for screen readers.' }),
    boostLevel: builder.boolean('boost_level', { defaultValue: true, description: 'Raises the level if there is room.' }),
  }, { namespace: 'qr_code' });`;

const NUQS = `export { NuqsAdapter } from 'nuqs/adapters/react';
  export { useQueryStates, parseAsString, parseAsFloat, parseAsInteger, parseAsBoolean, parseAsJson,
    parseAsIsoDateTime, parseAsArrayOf, parseAsStringLiteral } from 'nuqs';`;

export const gzippedSize = async (entry) => gzip(await bundle(entry), { level: 9 }).length;

export async function measureSizes() {
  const entries = {
    'nuqs: useQueryStates, its React adapter and the like parsers': NUQS,
    'a wrapped component: configurable, with 8 settings': WRAPPER,
    'a component: builder, useProps': COMPONENT,
    'a component: builder, useUnmarshal, propsLookup': ANY_LOOKUP,
    'builder, useProps, ConfigProvider, urlLookup': READER,
    'the same with records and defineSchema': `${READER} export { records, defineSchema } from '@unmarshal/core';`,
    'the same with useUrlWriter': `${READER} export { useUrlWriter } from '@unmarshal/react';`,
    'the same with ConfigPanel': `${READER} export { ConfigPanel } from '@unmarshal/react/panel';`,
    'the same with ConfigInspector': `${READER} export { ConfigInspector } from '@unmarshal/react/inspector';`,
    'core alone: builder, unmarshal, queryLookup': "export { builder, unmarshal, queryLookup } from '@unmarshal/core';",
  };
  const sizes = await Promise.all(Object.values(entries).map(gzippedSize));
  return Object.keys(entries).map((name, at) => ({
    bundle: name,
    bytes: `${sizes[at]}`,
    '÷ nuqs': sizes[at] / sizes[0],
  }));
}

const AREAS = {
  'colour names': /color-names/,
  'the eight types and their options': /types/,
  'issue messages and near-miss keys': /issues|unknown-keys|near-miss|origins|report/,
  'reading a query, and its warnings': /query|split-url|links/,
  'merging props into a shared result': /merge-props|base-config|stack/,
  'React: provider, hook, live URL': /react.dist/,
  'schema, resolver and store': /./,
};

/** Where the reader's bytes go, before gzip. */
export async function measureAreas() {
  const [{ inputs, bytes }] = Object.values((await minify(READER)).metafile.outputs);
  const totals = new Map(Object.keys(AREAS).map((area) => [area, 0]));
  for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
    const area = Object.keys(AREAS).find((name) => AREAS[name].test(file));
    totals.set(area, totals.get(area) + bytesInOutput);
  }
  return [...totals].map(([area, total]) => ({ area, 'minified bytes': `${total}`, '%': (100 * total) / bytes }));
}
