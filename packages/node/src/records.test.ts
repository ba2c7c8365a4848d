import { builder as b, defineSchema, explain, records } from '@unmarshal/core';
import { argvLookup } from '@unmarshal/node';
import { expect, test } from 'vitest';
import { from, variables } from '../test/sources.js';

const members = {
  name: b.string('name'),
  tint: b.color('fill_color'),
  shown: b.boolean('shown'),
  tags: b.list('tags'),
  extra: b.object('extra'),
  line: b.holder({ width: b.number('line_width') }),
  points: records('points', { x: b.number('x'), label: b.string('label') }),
  token: b.string('token', { secret: true, sources: ['env', 'file'] }),
};
const schema = { series: records('series', members, { defaultValue: [{ name: 'Sales' }] }) };
const read = (kind, text, one = schema) => explain(from[kind](text), one);
const record = (values) => ({ line: {}, ...values });
const sales = (values) => record({ name: 'Sales', ...values });

test.each([
  ['--series.0.fill-color red', [sales({ tint: 'red' })]],
  ['--series[1][fill_color]=red --series[0].tint=blue', [sales({ tint: 'blue' }), record({ tint: 'red' })]],
  ['--series.0.line.width 2 --series.1.line-width 3', [sales({ line: { width: 2 } }), { line: { width: 3 } }]],
  ['--series.0.shown --no-series.1.shown', [sales({ shown: true }), record({ shown: false })]],
  ['--series.0.no-shown', [sales({ shown: false })]],
  ['--series.0.tags a --series[0][tags] b,c', [sales({ tags: ['a', 'b', 'c'] })]],
  ['--series=', []],
  ['--series.0=', [record({})]],
  ['--series= --series.0.name A', [record({ name: 'A' })]],
  ['--series [{"name":"A"}] --series.1 {"name":"B"}', [record({ name: 'A' }), record({ name: 'B' })]],
  ['--series.0.points.0.x 4 --series[0][points][1][x]=5', [sales({ points: [{ x: 4 }, { x: 5 }] })]],
])('%s', (text, series) => {
  const { config, issues } = read('argv', text);
  expect([config, issues]).toEqual([{ series }, []]);
});

test.each([
  ...variables('SHOP_SERIES__0__FILL_COLOR=red SHOP_SERIES__1__POINTS__0__X=4 SHOP_SERIES__2__NAME='),
  ...variables('SHOP_SERIES_0_TINT=red SHOP_SERIES_1_POINTS_0_X=4'),
  ['yaml', 'series.0.fill_color: red\nseries[1].points: [{ x: 4 }]'],
  ['yaml', 'series:\n  0: { tint: red }\n  1: { points: { 0: { x: 4 } } }'],
  ['json', '{ "series.0": { tint: "red" }, "series.1.points.0.x": 4 }'],
])('indexed keys in %s: %s', (kind, text) => {
  const { config, issues } = read(kind, text);
  expect([config.series, issues]).toEqual([[sales({ tint: 'red' }), record({ points: [{ x: 4 }] })], []]);
});

test.each([
  ['argv', '--chart-series.0.name A'],
  ['argv', '--chart.series[0].name A'],
  ...variables('SHOP_CHART_SERIES__0__NAME=A'),
  ['yaml', 'chart:\n  series.0.name: A'],
  ['yaml', 'chart:\n  series: [{ name: A }]'],
])('in a namespace, from %s: %s', (kind, text) => {
  const { config, issues } = read(kind, text, defineSchema(schema, { namespace: 'chart' }));
  expect([config.series, issues]).toEqual([[record({ name: 'A' })], []]);
});

const JSON_LIST =
  '[{"name":"2.10","fill_color":"001122","line":{"width":2},"points":[{"label":"1.0"}],"extra":{"n":1}}]';

test.each([
  ...variables(`SHOP_SERIES=${JSON_LIST}`),
  ['json', `{ series: ${JSON_LIST.replace('"2.10"', '2.10')} }`],
  ['js', `{ series: ${JSON_LIST} }`],
  ['yaml', 'series:\n- { name: 2.10, tint: 001122, line: { width: 2 }, points: [{ label: 1.0 }], extra: { n: 1 } }'],
])('a whole list from %s has its members as declared', (kind, text) => {
  const { config, issues } = read(kind, text);
  const expected = { name: '2.10', tint: '#001122', line: { width: 2 }, points: [{ label: '1.0' }], extra: { n: 1 } };
  expect([config.series, issues]).toEqual([[expected], []]);
});

test('a member that YAML cannot read costs no other', () => {
  expect(read('yaml', 'series:\n- name: A\n  fill_color: #f00\n')).toMatchObject({
    config: { series: [{ name: 'A' }] },
    issues: [{ key: 'series.0.fill_color', path: 'series.0.tint', reason: { kind: 'unreadable' } }],
  });
});

test.each([
  ['argv', '--series[0][line-width]=wide', '--series[0][line-width] is "wide"'],
  ['argv', '--series.0.name', '--series.0.name could not be read: it needs a value'],
  ['argv', '--no-series.0.name', '--no-series.0.name could not be read: only a switch'],
  ['argv', '--series.0.fill-colr red', 'Did you mean --series.0.fill-color?'],
  ['argv', '--seires.0.name A', '--seires.0.name is not a setting, so it is ignored. Did you mean --series?'],
  ['argv', '--no-series.0.shwon', '--no-series.0.shwon is not a setting'],
  ['argv', '--series.0.token x', '--series.0.token cannot be set from argv'],
  ['argv', '--series.999999999.name A', '--series.999999999.name leaves a gap'],
  ['env', 'SHOP_SERIES__0__NAEM=A', 'Did you mean SHOP_SERIES__0__NAME?'],
  ['env', 'SHOP_SERIES_8_HOME=A', 'SHOP_SERIES_8_HOME is not a setting'],
  ['dotenv', 'SHOP_SERIES__2__NAME=A', 'SHOP_SERIES__2__NAME leaves a gap'],
  ['dotenv', 'series.0.name=A', 'series.0.name is not a setting'],
  ['yaml', 'series.0.naem: A', 'series.0.naem is not a setting, so it is ignored. Did you mean series.0.name?'],
  ['yaml', 'series.0.shown: maybe', 'series.0.shown is "maybe"'],
])('%s: %s gives one issue and changes nothing', (kind, text, message) => {
  const { config, issues } = read(kind, text);
  expect(config.series).toEqual([sales()]);
  expect(issues).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test("a member's origin is its own flag, variable or line", () => {
  const lookups = [from.argv('--series[0][tint]=red'), from.dotenv('A=1 SHOP_SERIES__0__NAME=A')];
  expect(explain([...lookups, from.yaml('\n\nseries.0.shown: no')], schema).origins).toMatchObject({
    'series.0.tint': { source: 'argv', key: '--series[0][tint]' },
    'series.0.name': { source: 'env', key: 'SHOP_SERIES__0__NAME', location: expect.stringMatching(/\.env:2$/) },
    'series.0.shown': { source: 'file', key: 'series.0.shown', location: expect.stringMatching(/a\.yaml:3$/) },
  });
});

test("positionals leave out members' values", () => {
  const args = 'a --series.0.shown b --series.0.name N --series.1 {} --series.0.points.0.x 1 --series.0.token t c';
  expect(argvLookup(args.split(' ')).positionals(schema)).toEqual(['a', 'b', 'c']);
});

test.each([
  ['argv', '--chart-series.0.open A --chart-series.0.name B', '--chart-series.0.name'],
  ['env', 'SHOP_CHART_SERIES__0__OPEN=A SHOP_CHART_SERIES__0__NAME=B', 'SHOP_CHART_SERIES__0__NAME'],
  ['yaml', 'chart:\n  series.0: { open: A, name: B }', 'chart.series.0.name'],
])('a list that is closed to %s lets through a member that is open', (kind, text, key) => {
  const open = b.string('open', { sources: ['argv', 'env', 'file'] });
  const series = records('series', { name: b.string('name'), open }, { defaultValue: [{}], sources: ['props'] });
  const { config, issues } = read(kind, text, defineSchema({ series }, { namespace: 'chart' }));
  expect(config.series).toEqual([{ open: 'A' }]);
  expect(issues).toMatchObject([{ code: 'not-allowed', key }]);
});

test.each([
  ['yaml', 'plans:\n  pro:\n    price: 39\nplans..order: pro,free'],
  ['yaml', 'plans.pro.price: 39\nplans..order: [1, 0]'],
  ['json', '{"plans": {"pro": {"price": 39}, ".order": ["pro"]}}'],
])('a %s file names records by id and reorders them: %j', (kind, text) => {
  const defaultValue = [{ slug: 'free' }, { slug: 'pro' }];
  const plans = records('plans', { slug: b.string('slug'), price: b.number('price') }, { id: 'slug', defaultValue });
  const { config, issues } = read(kind, text, { plans });
  expect([config.plans, issues]).toEqual([[{ slug: 'pro', price: 39 }, { slug: 'free' }], []]);
});
