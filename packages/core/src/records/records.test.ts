import {
  builder as b,
  createStore,
  cssLength,
  defineSchema,
  explain,
  fields,
  objectLookup,
  propsLookup,
  queryLookup,
  records,
  toQuery,
  toUrl,
  unmarshal,
} from '@unmarshal/core';
import { createResolver, editUrl } from '@unmarshal/core/bindings';
import { describe, expect, test, vi } from 'vitest';

const members = {
  name: b.string('name', { defaultValue: '' }),
  color: b.color('color', { defaultValue: 'blue' }),
  line: b.holder({ width: cssLength('line_width') }),
};
const listOf = (options, own = members) => ({ series: records('series', own, options) });
const schema = listOf({ defaultValue: [{ name: 'Sales' }], maxItems: 3 });
const record = (name, color = 'blue', line = {}) => ({ name, color, line });
const given = propsLookup({ series: [{ name: 'A' }, { name: 'B', color: 'green' }] });
const read = (query, below = [], against = schema) => explain([queryLookup(query), below], against);
const summary = ({ issues }) => issues.map(({ code, path, key }) => `${code} ${path} ${key}`);

test.each([
  ['', [record('Sales')]],
  ['series=', []],
  ['series=[{"name":"A","line_width":2},{}]', [record('A', 'blue', { width: '2px' }), record('')]],
  ['series=[{"Name":"A","line":{"width":2}}]', [record('A', 'blue', { width: '2px' })]],
  ['series={"name":"A","color":"red"}', [record('A', 'red')]],
  ['series.0.color=red', [record('Sales', 'red')]],
  ['series[0].color=red', [record('Sales', 'red')]],
  ['Series%5B0%5D%5BlineWidth%5D=1em', [record('Sales', 'blue', { width: '1em' })]],
  ['series.2.name=C&series.1.name=B', [record('Sales'), record('B'), record('C')]],
  ['series.0.name=A&series=', [record('A')]],
  ['series.0=&series.1=', [record(''), record('')]],
  ['series.1={"name":"B"}&series.1.color=red', [record('Sales'), record('B', 'red')]],
  ['series=[{"name":"A"}]&series.0.color=red', [record('A', 'red')]],
])('%s gives its records', (query, series) => {
  expect(read(query)).toMatchObject({ config: { series }, issues: [] });
});

test('a link changes a list that came as a prop, and each member says where it is from', () => {
  const { config, origins } = read('series.1.color=red', given);
  expect(config.series).toEqual([record('A'), record('B', 'red')]);
  expect(origins).toMatchObject({
    series: { source: 'url' },
    'series.0.color': { source: 'default' },
    'series.1.name': { source: 'props', key: 'series.1.name' },
    'series.1.color': { source: 'url', key: 'series.1.color', raw: 'red' },
  });
  expect(config.series.every(Object.isFrozen)).toBe(true);
});

test('a whole list hides the indexed keys below it', () => {
  expect(unmarshal([given, queryLookup('series.0.color=red')], schema).series[0]).toEqual(record('A'));
});

test('a scope changes the list of the scope around it', () => {
  const lookup = queryLookup('series=&series.0.name=A&hero.series.0.color=red&hero.series.1.name=B&other.series=');
  const { config } = createResolver(['hero.', ''])([lookup], schema);
  expect(config.series).toEqual([record('A', 'red'), record('B')]);
});

test('objectLookup has indexed keys, and a function a whole list', () => {
  const lookups = [objectLookup({ 'series.1.color': 'red', 'series[1].name': 7 }), () => [{ name: 'A' }]];
  expect(unmarshal(lookups, schema).series).toEqual([record('A'), record('7', 'red')]);
});

test.each([
  ['series.1.color=bleu', [record('A'), record('B', 'green')], ['invalid series.1.color series.1.color']],
  ['series=[{"name":"C","color":"bleu"}]', [record('C')], ['invalid series.0.color series.0.color']],
  ['series=[1]&series.0.name=C', [record('C'), record('B', 'green')], ['invalid series series']],
  ['series=[{},{},{},{}]', [record('A'), record('B', 'green')], ['invalid series series']],
  ['series.3.name=D', [record('A'), record('B', 'green')], ['invalid series.3 series.3.name']],
  ['series.2=&series.3=', [record('A'), record('B', 'green'), record('')], ['invalid series.3 series.3']],
  ['series.0=x', [record('A'), record('B', 'green')], ['invalid series.0 series.0']],
  ['series.2.colr=red', [record('A'), record('B', 'green')], ['unknown-key series.2.color series.2.colr']],
  ['series.0.zzz=1', [record('A'), record('B', 'green')], ['unknown-key series.0 series.0.zzz']],
  ['series.color=red', [record('A'), record('B', 'green')], ['unknown-key series series.color']],
  ['series.-1.color=red', [record('A'), record('B', 'green')], ['unknown-key series series.-1.color']],
  ['series[0].name=C&series.0.name=D', [record('D'), record('B', 'green')], ['spelling series.0.name series.0.name']],
])('%s costs only what is wrong', (query, series, issues) => {
  const result = read(query, given);
  expect([result.config.series, summary(result)]).toEqual([series, issues]);
});

test('a bad member of a prop has its default', () => {
  const result = explain(propsLookup({ series: [{ name: 5, color: 'red' }] }), schema);
  expect([result.config.series, summary(result)]).toEqual([
    [record('', 'red')],
    ['invalid series.0.name series.0.name'],
  ]);
});

test('minItems counts the records that indexed keys add', () => {
  const atLeastOne = listOf({ minItems: 1, defaultValue: [{ name: 'Sales' }] });
  expect(read('series=&series.0.name=A', [], atLeastOne)).toMatchObject({
    config: { series: [record('A')] },
    issues: [],
  });
  expect(read('series=', [], atLeastOne)).toMatchObject({
    config: { series: [record('Sales')] },
    issues: [{ reason: { kind: 'min-items', limit: 1 } }],
  });
});

test('there are at most 1,000 records', () => {
  const { config, issues } = read(Array.from({ length: 1001 }, (_, at) => `series.${at}=`).join('&'), [], listOf());
  expect(config.series).toHaveLength(1000);
  expect(issues).toMatchObject([{ path: 'series.1000', reason: { kind: 'max-items', limit: 1000 } }]);
});

test.each(['2', '999999999', '9'.repeat(400)])('the index %s is refused without a record being read', (index) => {
  const parser = vi.fn();
  const { config, issues } = read(`series.${index}.x=1`, [], listOf({}, { x: b.string('x', { parser }) }));
  expect([config, parser.mock.calls]).toEqual([{}, []]);
  expect(issues).toMatchObject([{ severity: 'error', reason: { kind: 'gap', next: 0 } }]);
});

test('a required member is missed in each record', () => {
  const result = read('series.0=', [], listOf({}, { id: b.string('id', { required: true }) }));
  expect(summary(result)).toEqual(['required series.0.id series.0.id']);
});

test('records nest', () => {
  const nested = listOf({}, { points: records('points', { x: b.number('x') }) });
  const config = { series: [{ points: [{ x: 1 }, {}] }] };
  expect(read('series[0][points][0][x]=1&series.0.points.1=', [], nested)).toMatchObject({ config, issues: [] });
  expect(toQuery(nested, config)).toBe('series=&series.0.points=&series.0.points.0.x=1&series.0.points.1=');
});

test('an or gives a list an old key', () => {
  const renamed = { series: b.or(records('series', members), records('lines', members, { deprecated: true })) };
  expect(read('lines.0.name=A', [], renamed)).toMatchObject({
    config: { series: [record('A')] },
    issues: [{ code: 'deprecated' }],
  });
  expect(unmarshal(queryLookup(toQuery(renamed, { series: [] })), renamed).series).toEqual([]);
  expect(() => unmarshal([], { s: b.or(records('s', members), b.string('t')) })).toThrow('only with records');
});

test('the records that have not changed keep their identity', () => {
  const values = { 'series.0.pattern': 'a', 'series.1.pattern': 'b' };
  const store = createStore(objectLookup(values), listOf({}, { pattern: b.string('pattern', { parser: RegExp }) }));
  const first = store.get();
  expect(store.get()).toBe(first);
  values['series.1.pattern'] = 'c';
  expect(store.get().series).toEqual([{ pattern: /a/ }, { pattern: /c/ }]);
  expect(store.get().series[0]).toBe(first.series[0]);
});

describe('sources', () => {
  const own = { name: b.string('name'), href: b.url('href', { sources: ['props'] }) };

  test.each(['series=[{"name":"A","href":"/x"}]', 'series.0.name=A&series.0.href=/x'])('hold in %s', (query) => {
    const result = read(query, [], listOf({}, own));
    expect([result.config.series, summary(result)]).toEqual([
      [{ name: 'A' }],
      ['not-allowed series.0.href series.0.href'],
    ]);
  });

  test("do not keep the list's own default out", () => {
    const closed = listOf({ defaultValue: [{ href: '/x' }] }, own);
    expect(read('series.0.name=A', [], closed)).toMatchObject({
      config: { series: [{ name: 'A', href: '/x' }] },
      issues: [],
    });
  });

  test('of a list hold for the members that have none', () => {
    const open = { ...members, color: b.color('color', { sources: ['props', 'url'] }) };
    const closed = defineSchema(listOf({}, open), { sources: ['props'] });
    const { config, issues } = read('series=&series.0.name=X&series.0.color=red&series.2.color=red', given, closed);
    expect(config.series).toEqual([record('A', 'red'), record('B', 'green')]);
    expect(issues.map(({ code, key }) => `${code} ${key}`).sort()).toEqual(
      ['series', 'series.0.name', 'series.2.color'].map((key) => `not-allowed ${key}`),
    );
  });
});

describe('a secret member', () => {
  const guarded = listOf(
    { defaultValue: [{ pin: 4711 }] },
    { name: b.string('name'), pin: b.number('pin', { secret: true }) },
  );

  test.each([
    'series=[{"pin":4711}]',
    'series=[{"pin":"x4711"}]',
    'series=[{"pin":4711',
    'series.0={"pin":4711',
    'series.0.pin=x4711',
    'series.5.pin=4711',
  ])('is in the config alone after %s', (query) => {
    const { config: _, ...rest } = read(query, [], guarded);
    expect(JSON.stringify(rest)).not.toContain('4711');
  });

  test('does not hide why a list is refused', () => {
    expect(read('series=[{"pin":4711', [], guarded).issues[0].message).toBe(
      'series is ignored, as it expects valid JSON. Using the default.',
    );
  });

  test('is any member of a list that was worked out from a secret', () => {
    const hosts = records('hosts', { port: b.number('port'), tls: b.boolean('tls') });
    const derived = defineSchema(
      { pin: b.number('pin', { secret: true }), hosts },
      { defaults: { hosts: ({ pin }) => [{ port: pin }] } },
    );
    const { config, origins, issues } = read('pin=4711&hosts.0.tls&hosts.0.port=x', [], derived);
    expect(config.hosts).toEqual([{ port: 4711, tls: true }]);
    expect([origins.hosts.secret, origins['hosts.0.port'].secret, issues.length]).toEqual([true, true, 1]);
    expect(JSON.stringify(issues)).not.toContain('4711');
  });

  test('is not written', () => {
    const series = [{ name: 'A', pin: 4711 }];
    expect(toQuery(guarded, { series })).toBe('series=&series.0.name=A');
    expect(fields(guarded)[0].format(series)).toBe('[{"name":"A"}]');
  });

  test('leaves a link, and the rest stays', () => {
    const link = '/?series=[{"name":"A","pin":4711}]&series[0][PIN]=4711&series.1={"pin":4711}&series.1.name=B';
    const cleaned = editUrl(link, guarded, { remove: ({ secret }) => secret });
    expect(cleaned).not.toContain('4711');
    expect(read(cleaned, [], guarded).config.series).toEqual([{ name: 'A' }, { name: 'B' }]);
  });
});

describe('in a link', () => {
  test.each([
    [[{ name: 'Sales', color: 'blue' }], ''],
    [[], 'series='],
    [[{}, { color: '#ff0000', line: { width: 2 } }], 'series=&series.0=&series.1.color=ff0000&series.1.line_width=2px'],
  ])('%j is written as %s', (series, query) => {
    expect(toQuery(schema, { series })).toBe(query);
  });

  test('a new list replaces every spelling of the old', () => {
    const link = toUrl('/?a=1&series[0][name]=X&b=2&Series.1=', schema, { series: [{ name: 'A' }] });
    expect(link).toBe('/?a=1&series=&series.0.name=A&b=2');
  });

  test('one member is removed by its path', () => {
    const remove = ({ path }) => path === 'series.0.line.width';
    expect(editUrl('/?series.0.name=A&series[0].line_width=1', schema, { remove })).toBe('/?series.0.name=A');
  });
});
