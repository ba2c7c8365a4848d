import { builder } from '@unmarshal/core';
import { urlLookup, useUnmarshal } from '@unmarshal/react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

const schema = { title: builder.string('title', { defaultValue: 'default' }) };
const Title = ({ initial }) => useUnmarshal(schema, urlLookup({ initial })).title;

test('with no window, each request renders from its own query', () => {
  expect(typeof window).toBe('undefined');
  const pages = ['/?title=a', { title: 'b' }, undefined].map((initial) =>
    renderToString(<Title key="t" initial={initial} />),
  );
  expect(pages).toEqual(['a', 'b', 'default']);
});
