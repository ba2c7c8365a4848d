import { builder as b, defineSchema, defineType, explain, objectLookup, unmarshal } from '@unmarshal/core';
import { argvLookup } from '@unmarshal/node';
import { describe, expect, test } from 'vitest';
import { from, variables } from '../test/sources.js';

describe('a namespace', () => {
  const chart = defineSchema(
    {
      kind: b.string('kind'),
      axis: b.holder({ lowest: b.number('axis_min') }),
      title: b.string('title', { keys: { env: 'HEADING', argv: 't', file: 'heading' } }),
    },
    { namespace: 'chart' },
  );

  test.each([
    ['argv', '--chart-kind bar --chart-axis-min 2 -t T'],
    ['argv', '--chart.kind=bar --chart.axis.lowest 2 --chart-title T'],
    ...variables('SHOP_CHART_KIND=bar SHOP_CHART_AXIS_MIN=2 HEADING=T'),
    ...variables('SHOP_CHART__KIND=bar SHOP_CHART__AXIS__LOWEST=2 SHOP_CHART_TITLE=T'),
    ['yaml', 'chart: { kind: bar, axis_min: 2 }\nheading: T'],
    ['yaml', 'chart: { kind: bar, axis: { lowest: 2 }, title: T }'],
    ['json', '{ "chart.kind": "bar", chart: { axis: { axis_min: 2 }, title: "T" } }'],
  ])('%s: %s', (kind, text) => {
    const { config, issues } = explain(from[kind](text), chart);
    expect([config, issues]).toEqual([{ kind: 'bar', axis: { lowest: 2 }, title: 'T' }, []]);
  });

  test.each([
    ['argv', '--kind bar --axis.lowest 2'],
    ...variables('SHOP_KIND=bar SHOP_AXIS__LOWEST=2'),
    ['yaml', 'kind: bar\naxis: { lowest: 2 }'],
  ])('the bare key is not read by %s', (kind, text) => {
    expect(explain(from[kind](text), chart).config).toEqual({ axis: {} });
  });

  test.each([
    ['argv', '--page-chart-kind bar'],
    ...variables('SHOP_PAGE_CHART_KIND=bar'),
    ['yaml', 'page: { chart: { kind: bar } }'],
  ])('namespaces nest in %s', (kind, text) => {
    expect(explain(from[kind](text), defineSchema(chart, { namespace: 'page' })).config.kind).toBe('bar');
  });

  test.each([
    ['argv', '--chart-knid bar', '--chart-knid', '--chart-kind'],
    ['env', 'SHOP_CHART_KNID=bar', 'SHOP_CHART_KNID', 'SHOP_CHART_KIND'],
    ['dotenv', 'SHOP_CHART__KNID=bar', 'SHOP_CHART__KNID', 'SHOP_CHART_KIND'],
    ['yaml', 'chart: { knid: bar }', 'chart.knid', 'chart.kind'],
  ])('a near miss in %s', (kind, text, key, meant) => {
    expect(explain(from[kind](text), chart).issues).toMatchObject([{ key, reason: { suggestions: [meant] } }]);
  });
});

describe('a shared key', () => {
  const schema = { port: b.number('port'), db: b.holder({ port: b.number('port', { keys: { argv: 'P' } }) }) };

  test.each([
    ['argv', '--db.port 5433 --port 8080'],
    ['argv', '--port 8080 --db-port 5433'],
    ['argv', '-P 5433 --port 8080'],
    ...variables('SHOP_PORT=8080 SHOP_DB__PORT=5433'),
    ...variables('SHOP_PORT=8080 SHOP_DB_PORT=5433'),
    ['yaml', 'port: 8080\ndb: { port: 5433 }'],
    ['json', '{ "db.port": 5433, port: 8080 }'],
  ])('gives way to the path in %s: %s', (kind, text) => {
    const { config, issues } = explain(from[kind](text), schema);
    expect([config, issues]).toEqual([{ port: 8080, db: { port: 5433 } }, []]);
  });

  test.each([['argv', '--port 1'], ...variables('SHOP_PORT=1'), ['yaml', 'port: 1']])(
    'sets both in %s',
    (kind, text) => {
      expect(explain(from[kind](text), schema).config).toEqual({ port: 1, db: { port: 1 } });
    },
  );

  test('gives way to the same key inside the holder', () => {
    const renamed = { port: b.number('port'), db: b.holder({ number: b.number('port') }) };
    const { config, issues } = explain(from.yaml('port: 1\ndb: { port: 2 }'), renamed);
    expect([config, issues]).toEqual([{ port: 1, db: { number: 2 } }, []]);
  });

  test.each([['argv', '--db-port 3'], ...variables('SHOP_DB_PORT=3')])(
    "the path leaves another field's name alone in %s",
    (kind, text) => {
      const { config, issues } = explain(from[kind](text), { ...schema, other: b.number('db_port') });
      expect([config, issues]).toEqual([{ db: {}, other: 3 }, []]);
    },
  );

  test("with no prefix, a path reads none of the system's variables", () => {
    const dirs = { path: b.string('a_dir'), user: b.string('a_dir'), java: b.holder({ home: b.string('a_dir') }) };
    expect(explain(from.env('USER=root path=/bin JAVA_HOME=/jdk', ''), dirs).config).toEqual({ java: {} });
    expect(explain(from.env('JAVA__HOME=/mine', ''), dirs).config).toEqual({ java: { home: '/mine' } });
  });
});

describe.each(['number', 'string'])('a deprecated alternative that is a %s', (type) => {
  const radius = b.or(b.number('radius', { max: 32 }), b[type]('rounding', { deprecated: 'use radius' }));
  const schema = { look: b.holder({ corner: radius }) };

  test.each([
    ['argv', '--look.corner 99', schema],
    ['argv', '--radius 99', { radius }],
    ['env', 'SHOP_LOOK__CORNER=99', schema],
    ['dotenv', 'SHOP_RADIUS=99', { radius }],
    ['yaml', 'look: { corner: 99 }', schema],
    ['yaml', 'look: { radius: 99 }', schema],
  ])('is not read by path from %s: %s', (kind, text, one) => {
    expect(explain(from[kind](text), one).issues).toMatchObject([{ code: 'invalid', reason: { kind: 'max' } }]);
  });

  test.each([['argv', '--rounding 99'], ...variables('SHOP_ROUNDING=99'), ['yaml', 'look: { rounding: 99 }']])(
    'keeps its old key in %s',
    (kind, text) => {
      const { config, issues } = explain(from[kind](text), schema);
      expect([`${config.look.corner}`, issues]).toMatchObject(['99', [{ code: 'deprecated' }]]);
    },
  );
});

describe("a user's type", () => {
  const type = (more) => defineType({ name: 'mine', expected: 'anything', parser: (raw) => raw, ...more });

  test('is a switch if it has a bare form, and takes repeats if it says how', () => {
    const schema = {
      color: type({ bare: 'auto' })('color'),
      pager: type({ bare: 'auto' })('pager'),
      sum: type({ repeated: (texts) => texts.join('+') })('sum'),
    };
    const lookup = argvLookup('--color in.txt --no-pager --sum 1 --sum 2'.split(' '));
    expect(explain(lookup, schema)).toMatchObject({
      config: { color: 'auto', pager: 'false', sum: '1+2' },
      issues: [],
    });
    expect(lookup.positionals(schema)).toEqual(['in.txt']);
  });

  test("gets a file's numbers if it reads them from JSON, also as an item", () => {
    const count = type({ json: { type: ['integer', 'string'] } });
    const schema = { a: count('a'), b: type({})('b'), c: b.list('c', { item: count }) };
    expect(explain(from.yaml('a: 1\nb: 1\nc: [1, 2.10]'), schema).config).toEqual({ a: 1, b: '1', c: [1, '2.10'] });
  });
});

test("a repeated flag follows its list's separator, or gives a reason", () => {
  const schema = { a: b.list('a', { separator: ';' }), b: b.list('b', { separator: null }), c: b.string('c') };
  expect(explain(from.argv('-a 1,2 -a 3;4 -b 1,2 -b 3 -c x -c y'), schema)).toMatchObject({
    config: { a: ['1,2', '3', '4'], b: ['1,2', '3'], c: 'y' },
    issues: [{ key: '-c', reason: { kind: 'repeated' } }],
  });
});

// A file is read by code of its own, which keeps lines and how numbers are written.
describe('a file and objectLookup give a name to the same setting', () => {
  const nested = (name: string, value: number) =>
    name.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);

  test.each([
    ['max db.max db.pool.max db.pool.limit limit', { db: b.holder({ pool: b.holder({ limit: b.number('max') }) }) }],
    [
      'size head.size foot.size',
      { head: b.holder({ size: b.number('size') }), foot: b.holder({ size: b.number('size') }) },
    ],
    [
      'port old db.port db.old',
      { db: b.holder({ port: b.or(b.number('port'), b.number('old', { deprecated: true })) }) },
    ],
    [
      'a b c x h.a h.x h.y',
      { a: b.number('b'), b: b.number('c'), h: b.holder({ a: b.number('x'), y: b.number('a') }) },
    ],
  ])('%s', (text, schema) => {
    const names = text.split(' ');
    for (const first of names) {
      for (const second of names) {
        const values = { ...nested(first, 1), [second]: 2 };
        const json = JSON.stringify(values);
        expect(unmarshal(from.json(json), schema), json).toEqual(unmarshal(objectLookup(values), schema));
      }
    }
  });
});
