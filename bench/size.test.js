import { expect, test } from 'vitest';
import { ANY_LOOKUP, bundle, COMPONENT, gzippedSize, READER, WRAPPER } from './size.js';

// Today's sizes, so that they cannot grow unnoticed.
test.each([
  ['a configurable component with plain settings', 4000, WRAPPER],
  ['a component with useProps', 8950, COMPONENT],
  ['a component with useUnmarshal', 13_650, ANY_LOOKUP],
  ['the provider and the URL', 23_950, READER],
])('%s stays within %i bytes', async (_, budget, entry) => {
  expect(await gzippedSize(entry)).toBeLessThanOrEqual(budget);
});

test.each(['Did you mean', 'Using ', 'a colour such as', 'unknown-key'])(
  "a component's bundle has no %j",
  async (mark) => {
    expect(await bundle(READER)).toContain(mark);
    for (const entry of [COMPONENT, ANY_LOOKUP]) expect(await bundle(entry)).not.toContain(mark);
  },
);

test.each([
  ['query-string', 'arrayFormatSeparator', "export { toQuery } from '@unmarshal/core'"],
  ['the write queue', 'a[href]', "export { useUrlWriter } from '@unmarshal/react'"],
  ['an SDK lookup', 'PROVIDER_READY', "export { openFeatureLookup } from '@unmarshal/react'"],
  ['the JSX runtime', 'stray text', "export { createElement } from '@unmarshal/core'"],
])('a bundle that only reads has none of %s', async (_, mark, entry) => {
  expect(await bundle(entry)).toContain(mark);
  expect(await bundle(READER)).not.toContain(mark);
});

test('a production bundle has no warning about undeclared members', async () => {
  expect(await bundle(READER)).not.toContain('undeclared members');
});

const ALL_RELEASED = `${READER} export { explain, fields, toQuery, createElement } from '@unmarshal/core';`;

test.each([
  ['defineType', 'is taken'],
  ['cssLength', 'clamp'],
  ['duration', 'milliseconds'],
  ['day', 'a real day'],
  ['image', 'URL of an image'],
  ['records', 'replacesRecord'],
  ['defineSchema', 'unmatchedPresetInputs'],
])('%s is only in a bundle that imports it', async (name, mark) => {
  expect(await bundle(`export { ${name} } from '@unmarshal/core'`)).toContain(mark);
  expect(await bundle(ALL_RELEASED)).not.toContain(mark);
});

test('configurable is only in a bundle that imports it, and brings no parser', async () => {
  expect(await bundle(WRAPPER)).toContain('made the component throw');
  expect(await bundle(READER)).not.toContain('made the component throw');
  expect(await bundle(READER)).toContain('rebeccapurple');
  expect(await bundle(WRAPPER)).not.toContain('rebeccapurple');
});
