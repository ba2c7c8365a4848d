// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react';
import { builder as b, defineSchema, explain } from '@unmarshal/core';
import { ConfigProvider, urlLookup, useProps } from '@unmarshal/react';
import { afterEach, expect, test, vi } from 'vitest';

const table = defineSchema({ title: b.string('title') }, { namespace: 'pricing' });
const footer = defineSchema({ note: b.string('note') }, { namespace: 'pricing' });

function Part({ schema, scope }) {
  return Object.values(useProps(schema, {}, { scope })[0]);
}

afterEach(cleanup);

test("components do not warn about each other's keys", () => {
  history.replaceState(null, '', '?pricing.title=A&pricing.note=B&sale.pricing.title=C&pricing.disclaimer=D');
  const onIssue = vi.fn();
  const { container } = render(
    <ConfigProvider overrides={urlLookup({})} onIssue={onIssue}>
      <Part schema={table} scope="sales" />
      <Part schema={footer} />
      <Part schema={table} scope="sale" />
    </ConfigProvider>,
  );
  expect(container.textContent).toBe('ABC');
  expect(onIssue.mock.calls.map(([{ key }]) => key)).toEqual(['pricing.disclaimer']);
});

test('an `initial` that was not awaited is an issue on the server', () => {
  const { server } = urlLookup({ initial: Promise.resolve({ 'pricing.title': 'A' }) });
  expect(explain(server, table).issues).toMatchObject([{ message: expect.stringContaining('Await it') }]);
});
