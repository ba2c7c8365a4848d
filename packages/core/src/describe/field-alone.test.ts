import { builder, defineSchema, explain, fields, queryLookup } from '@unmarshal/core';
import { fieldAlone } from '@unmarshal/core/bindings';
import { expect, test } from 'vitest';

test('a field alone keeps its key and its limits, and leaves its rules behind', () => {
  const schema = defineSchema(
    { min: builder.number('min', { defaultValue: 0, max: 50 }), max: builder.number('max', { defaultValue: 10 }) },
    { namespace: 'axis', sources: ['sdk'], rules: [{ on: ['min', 'max'], check: ({ min, max }) => min < max }] },
  );
  const alone = { value: fieldAlone(fields(schema)[0]) };
  expect(explain(queryLookup('axis.min=20'), alone)).toMatchObject({ config: { value: 20 }, issues: [] });
  expect(explain(queryLookup('axis.min=60'), alone).issues).toMatchObject([
    { key: 'axis.min', reason: { kind: 'max', limit: 50 } },
  ]);
});
