/** @jsxImportSource @unmarshal/core */
import { builder as b, cssLength, day, defineSchema, queryLookup, records, unmarshal } from '@unmarshal/core';
import { expect, test } from 'vitest';

const [Length, Records, Schema] = [cssLength, records, defineSchema];
const options = { namespace: 'chart', presets: { big: { true: { size: 20 } } } };

test('types, records and defineSchema give as components what they give when called', () => {
  const schema = (
    <Schema {...options}>
      <boolean name="big" aliases={{ 2: true }} />
      <Length name="width" prop="size" defaultValue="100%" />
      <holder name="more" label="More" description="The rest">
        <Records name="series" prop="rows" maxItems={8}>
          <list name="days" item={day} />
        </Records>
      </holder>
    </Schema>
  );
  const rows = records('series', { days: b.list('days', { item: day }) }, { maxItems: 8 });
  const built = {
    big: b.boolean('big', { aliases: { 2: true } }),
    size: cssLength('width', { defaultValue: '100%' }),
    more: b.holder({ rows }, { label: 'More', description: 'The rest' }),
  };
  expect(schema).toEqual(defineSchema(built, options));
  expect(unmarshal(queryLookup('chart.big=2&chart.series.0.days=20261221'), schema)).toEqual({
    big: true,
    size: '20px',
    more: { rows: [{ days: ['2026-12-21'] }] },
  });
});

test('a schema with options merges into another, and is the members of records', () => {
  const inner = (
    <Schema defaults={{ a: () => 1 }}>
      <number name="a" />
    </Schema>
  );
  const schema = (
    <unmarshaller>
      {inner}
      <Records name="all">{inner}</Records>
    </unmarshaller>
  );
  expect(unmarshal(queryLookup('all.0='), schema)).toEqual({ a: 1, all: [{ a: 1 }] });
});

test.each([
  [() => <unmarshaller namespace="chart" />, /takes no namespace. Use defineSchema/],
  [() => <Length name="a">{b.string('b')}</Length>, /<cssLength name="a">.* cannot have children/],
  [() => <Schema>{[<Length key="a" />]}</Schema>, /needs a name/],
])('a mistake throws: %#', (make, message) => {
  expect(make).toThrow(message);
});

test('records take an id', () => {
  const schema = (
    <unmarshaller>
      <Records name="plans" id="slug" defaultValue={[{ slug: 'pro' }]}>
        <string name="slug" />
        <number name="price" />
      </Records>
    </unmarshaller>
  );
  expect(unmarshal(queryLookup('plans.pro.price=39'), schema)).toEqual({ plans: [{ slug: 'pro', price: 39 }] });
});
