// The bytes that reach a browser, minified and gzipped, without React.
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export async function bundle(contents, external = ['react', 'react-dom']) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    write: false,
    external,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}

export const READER = `export { builder } from '@unmarshal/core';
  export { useUnmarshal, ConfigProvider, urlLookup, propsLookup } from '@unmarshal/react';`;

export const NUQS = `export { NuqsAdapter } from 'nuqs/adapters/react';
  export { useQueryStates, parseAsString, parseAsFloat, parseAsInteger, parseAsBoolean, parseAsJson,
    parseAsIsoDateTime, parseAsArrayOf, parseAsStringLiteral } from 'nuqs';`;

export const gzippedSize = async (entry) => gzipSync(await bundle(entry), { level: 9 }).length;

export async function measureSizes() {
  const entries = {
    'nuqs: useQueryStates, its React adapter and the like parsers': NUQS,
    'builder, useUnmarshal, ConfigProvider, urlLookup, propsLookup': READER,
    'the same with useUrlWriter': `${READER} export { useUrlWriter } from '@unmarshal/react';`,
    'the same with ConfigPanel': `${READER} export { ConfigPanel } from '@unmarshal/react/panel';`,
    'core alone: builder, unmarshal, queryLookup': "export { builder, unmarshal, queryLookup } from '@unmarshal/core';",
  };
  const sizes = await Promise.all(Object.values(entries).map(gzippedSize));
  return Object.keys(entries).map((name, at) => ({
    bundle: name,
    bytes: `${sizes[at]}`,
    '÷ nuqs': sizes[at] / sizes[0],
  }));
}
