import { expect, test } from 'vitest';
import { bundle, gzippedSize, READER } from './size.js';

const BUDGET = 12_400;

test('a bundle that only reads stays within its budget', async () => {
  expect(await gzippedSize(READER)).toBeLessThanOrEqual(BUDGET);
});

test.each([
  ['query-string', 'arrayFormatSeparator', "export { toQuery } from '@unmarshal/core'"],
  ['the write queue', 'a[href]', "export { useUrlWriter } from '@unmarshal/react'"],
  ['an SDK lookup', 'PROVIDER_READY', "export { openFeatureLookup } from '@unmarshal/react'"],
  ['the JSX runtime', 'stray text', "export { createElement } from '@unmarshal/core'"],
])('a bundle that only reads has none of %s', async (_, mark, entry) => {
  expect(await bundle(entry)).toContain(mark);
  expect(await bundle(READER)).not.toContain(mark);
});

const ALL_RELEASED = `${READER} export { explain, fields, toQuery, createElement } from '@unmarshal/core';`;

test.each([
  ['defineType', 'is taken'],
  ['cssLength', 'clamp'],
  ['duration', 'milliseconds'],
  ['day', 'a real day'],
  ['records', 'isFresh'],
  ['defineSchema', 'bystanders'],
])('%s is only in a bundle that imports it', async (name, mark) => {
  expect(await bundle(`export { ${name} } from '@unmarshal/core'`)).toContain(mark);
  expect(await bundle(ALL_RELEASED)).not.toContain(mark);
});
