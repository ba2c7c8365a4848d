import { expect, test } from 'vitest';
import { bundle, gzippedSize, READER } from './size.js';

// Today's size, so that it cannot grow unnoticed. The goal is nuqs's size; docs/performance.md has the gap.
const BUDGET = 9200;

test('a bundle that only reads stays within its budget', async () => {
  expect(await gzippedSize(READER)).toBeLessThanOrEqual(BUDGET);
});

test.each([
  ['query-string', 'arrayFormatSeparator', "export { toQuery } from '@unmarshal/core'"],
  ['the write queue', 'stopFollowing', "export { useUrlWriter } from '@unmarshal/react'"],
  ['an SDK lookup', 'PROVIDER_READY', "export { openFeatureLookup } from '@unmarshal/react'"],
  ['the JSX runtime', 'stray text', "export { createElement } from '@unmarshal/core'"],
])('a bundle that only reads has none of %s', async (_, mark, entry) => {
  expect(await bundle(entry)).toContain(mark);
  expect(await bundle(READER)).not.toContain(mark);
});
