import { runInNewContext } from 'node:vm';
import {
  builder as b,
  createStore,
  cssLength,
  defineSchema,
  explain,
  objectLookup,
  records,
  remoteLookup,
  unmarshal,
} from '@unmarshal/core';
import { createStack, explainResolution } from '@unmarshal/core/bindings';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';

const card = {
  title: b.string('card_title'),
  look: b.holder({ radius: b.number('corner'), edge: b.holder({ width: b.number('edge_width') }) }),
  meta: b.object('meta'),
};
const plot = {
  plot: b.holder({
    series: records(
      'lines',
      {
        name: b.string('name'),
        pen: b.holder({ color: b.color('ink') }),
        extra: b.object('extra'),
        points: records('points', { x: b.number('x') }),
      },
      { defaultValue: [{ name: 'A' }, { name: 'B' }] },
    ),
  }),
};

async function loaded(values) {
  const remote = remoteLookup(async () => values);
  await remote.ready;
  return remote;
}

const messagesOf = ({ issues }) => issues.map(({ message }) => message);

function underScopes(lookup, schema, ...scopes) {
  const stack = scopes.reduce((outer, scope) => outer.within(scope), createStack());
  return explainResolution(stack.resolve(schema, [lookup]));
}

describe.each([
  ['objectLookup', objectLookup],
  ['remoteLookup', loaded],
  ['the stand-in of a remoteLookup', (initial) => remoteLookup(() => ({}), { initial }).server],
])('%s', (_, lookupOf) => {
  const read = async (values, schema = card) => explain(await lookupOf(values), schema);

  test.each([
    [{ corner: 4 }, 'corner'],
    [{ look: { radius: 4 } }, 'look.radius'],
    [{ 'look.radius': '4' }, 'look.radius'],
    [{ look: { corner: 4 } }, 'look.corner'],
    [{ corner: null, look: { radius: 4 } }, 'look.radius'],
    [{ corner: 4, look: { radius: 4 } }, 'corner'],
    [{ look: new Map([['radius', 4]]) }, 'look.radius'],
    [runInNewContext('({ look: { radius: 4 } })'), 'look.radius'],
  ])('%j is read from %s', async (values, key) => {
    const { config, origins, issues } = await read(values);
    expect([config.look.radius, origins['look.radius'].key, issues]).toEqual([4, key, []]);
  });

  test.each([
    [{ look: { radius: 1 }, corner: 4 }, 4, 'corner is also set as look.radius, which is ignored.'],
    [{ look: { corner: 1, radius: 4 } }, 4, 'look.radius is also set as look.corner, which is ignored.'],
    [{ look: { radius: 'x' } }, undefined, 'look.radius is "x", but expects a number. It is left unset.'],
    [{ look: { radus: 4 } }, undefined, 'look.radus is not a setting, so it is ignored. Did you mean look.radius?'],
    [{ lok: { radius: 4 } }, undefined, 'lok.radius is not a setting, so it is ignored. Did you mean look.radius?'],
    [{ Look: { radius: 4 } }, undefined, 'Look.radius is not a setting, so it is ignored. Did you mean corner?'],
    [{ metas: { a: 1 } }, undefined, 'metas is not a setting, so it is ignored. Did you mean meta?'],
    [{ look: 4 }, undefined, 'look should hold keys such as radius, so it is ignored.'],
    [{ look: { edge: [1] } }, undefined, 'look.edge should hold keys such as width, so it is ignored.'],
  ])('%j is explained', async (values, radius, message) => {
    const explanation = await read(values);
    expect([explanation.config.look.radius, messagesOf(explanation)]).toEqual([radius, [message]]);
  });

  test('a namespace and a scope are levels', async () => {
    const schema = defineSchema(card, { namespace: 'shop' });
    const lookup = await lookupOf({
      corner: 9,
      shop: { card_title: 'all', look: { radius: 1, edge: { width: 1 } } },
      page: { 'shop.corner': 2, hero: { shop: { title: 'hero' } } },
    });
    expect(explain(lookup, schema).config).toEqual({ title: 'all', look: { radius: 1, edge: { width: 1 } } });
    expect(underScopes(lookup, schema, 'page', 'hero')).toMatchObject({
      config: { title: 'hero', look: { radius: 2, edge: { width: 1 } } },
      origins: { title: { key: 'page.hero.shop.title' } },
      issues: [],
    });
  });

  test.each([
    [{ plot: { series: [{ name: 'Z' }] } }, [{ name: 'Z' }]],
    [{ plot: { series: { name: 'Z' } } }, [{ name: 'Z' }]],
    [{ lines: { 1: { ink: 'red' } } }, [{ name: 'A' }, { name: 'B', pen: { color: 'red' } }]],
    [{ plot: { series: { 1: { pen: { color: 'red' } } } } }, [{ name: 'A' }, { name: 'B', pen: { color: 'red' } }]],
    [{ 'plot.series.1.name': 'Z' }, [{ name: 'A' }, { name: 'Z' }]],
    [{ lines: { '1.name': 'Z', 2: {} } }, [{ name: 'A' }, { name: 'Z' }, {}]],
    [{ lines: { 0: { extra: { name: 1 } } } }, [{ name: 'A', extra: { name: 1 } }, { name: 'B' }]],
    [{ lines: { 0: { points: { 0: { x: 3 } } } } }, [{ name: 'A', points: [{ x: 3 }] }, { name: 'B' }]],
    [{ lines: new Map([[1, { name: 'Z' }]]) }, [{ name: 'A' }, { name: 'Z' }]],
    [{ 'lines.1': { ink: 'red' } }, [{ name: 'A' }, { pen: { color: 'red' } }]],
  ])('records: %j', async (values, series) => {
    const { config, issues } = await read(values, plot);
    expect([config.plot.series, issues]).toEqual([series.map((one) => ({ pen: {}, ...one })), []]);
  });
});

const read = (values, schema = card) => explain(objectLookup(values), schema);

test('a mistake in a record is named as it is written', () => {
  expect(read({ plot: { series: { 0: { pen: { color: 'bleu' }, nmae: 'x' } } } }, plot).issues).toMatchObject([
    { severity: 'error', key: 'plot.series.0.pen.color', path: 'plot.series.0.pen.color' },
    { severity: 'warning', key: 'plot.series.0.nmae' },
  ]);
  expect(messagesOf(read({ 'Lines.0.name': 'x' }, plot))).toEqual([expect.stringContaining('mean lines.0.name?')]);
});

test('a Map is read as it is now, from any realm', () => {
  const map = runInNewContext('new Map([["corner", "4"], [{}, 1], [Symbol(), 1]])');
  const store = createStore(objectLookup(map), card);
  expect(store.get().look.radius).toBe(4);
  map.set('look', { edge: { width: 2 } }).delete('corner');
  expect(store.get().look).toEqual({ edge: { width: 2 } });
});

test('an object field takes its value whole, and nothing inside it is a setting', () => {
  const meta = { corner: 1, look: { radius: 2 }, titel: 3 };
  const schema = { ...card, note: b.string('meta_title'), box: b.holder({ data: b.object('box_data') }) };
  const { config, issues } = read({ meta, box: { data: meta } }, schema);
  expect([config, issues]).toEqual([{ meta, look: { edge: {} }, box: { data: meta } }, []]);
});

test('a holder may be named as a key', () => {
  const schema = { width: b.holder({ value: cssLength('width'), fixed: b.boolean('fixed') }) };
  expect(read({ width: { value: 3, fixed: true } }, schema)).toMatchObject({
    config: { width: { value: '3px', fixed: true } },
    issues: [],
  });
  expect(read({ width: 3 }, schema)).toMatchObject({ config: { width: { value: '3px' } }, issues: [] });
});

test("a name that is one field's key and another's path belongs to the key", () => {
  expect(read({ name: 'x' }, { name: b.string('label'), id: b.string('name') }).config).toEqual({ id: 'x' });
});

test('fields that share a key are told apart by their holders', () => {
  const part = b.holder({ size: b.number('sz') });
  const sizes = (values) => Object.values(read(values, { head: part, foot: part }).config).map(({ size }) => size);
  expect(sizes({ sz: 1, head: { size: 2 } })).toEqual([2, 1]);
  expect(sizes({ foot: { sz: 2 } })).toEqual([undefined, 2]);
});

test("each of a setting's keys comes before its path", () => {
  const schema = {
    box: b.holder({ gap: b.or(b.number('gap_a', { keys: { object: 'own' } }), b.number('gap_b')) }),
  };
  for (const key of ['own', 'gap_a', 'gap_b']) {
    expect(read({ box: { gap: 1 }, [key]: 2 }, schema).config.box.gap).toBe(2);
  }
});

test('a deprecated alternative does not let through by path what its successor refuses', () => {
  const old = b.string('old', { deprecated: true });
  const schema = { box: b.holder({ gap: b.or(b.number('box_gap', { max: 5 }), old) }) };
  expect(read({ box: { gap: 9 } }, schema)).toMatchObject({ config: { box: {} }, issues: [{ code: 'invalid' }] });
  expect(read({ box: { old: 'x' } }, schema).config.box.gap).toBe('x');
});

test('sources and secret hold inside a holder', () => {
  const db = b.holder({ host: b.string('db_host', { sources: ['env'] }), pin: b.number('db_pin', { secret: true }) });
  const explanation = read({ db: { host: 'h', pin: 'hunter2' } }, { db });
  expect(explanation.config).toEqual({ db: {} });
  expect(explanation.issues.map(({ code, key }) => `${code} ${key}`)).toEqual([
    'invalid db.pin',
    'not-allowed db.host',
  ]);
  expect(JSON.stringify(explanation)).not.toContain('hunter2');
});

test('one lookup serves two schemas, though a field is read late', () => {
  const lookup = objectLookup({ look: { radius: 4 }, box: { gap: 7 } });
  const stack = createStack({ overrides: [], lookups: [lookup], prefixes: [''] });
  const radiusWith = (own) => stack.resolve(card, [objectLookup(own)]).config.look.radius;
  expect(radiusWith({ corner: 1 })).toBe(1);
  expect(unmarshal(lookup, { box: b.holder({ gap: b.number('corner') }) }).box.gap).toBe(7);
  expect(radiusWith({})).toBe(4);
});

test('a scope may be named as a holder, and two scopes may share an object', () => {
  const schema = { ...card, radius: b.number('radius') };
  expect(underScopes(objectLookup({ 'look.radius': 3 }), schema, 'look').config.radius).toBe(3);
  const both = { look: { radius: 5 } };
  expect(underScopes(objectLookup({ head: both, foot: both }), card, 'foot').config.look.radius).toBe(5);
});

test('cycles, webs and great depths end, and cost no value', () => {
  const web = Array.from({ length: 30 }, () => ({}));
  for (const node of web) Object.assign(node, web);
  const deep = JSON.parse(`${'{"a":'.repeat(2000)}1${'}'.repeat(2000)}`);
  const values = { web: web[0], deep, look: { radius: 4 } };
  values.look.look = values.look;
  values.self = values;
  expect(read(values)).toMatchObject({ config: { look: { radius: 4 } }, issues: [] });
});

test('__proto__ is a name like any other, and nothing is inherited', () => {
  const values = JSON.parse('{ "__proto__": { "corner": 1 }, "look": { "__proto__": { "radius": 2 } } }');
  expect(read(values).config).toEqual({ look: { edge: {} } });
  expect(read({ look: Object.create({ radius: 2 }) }).config.look.radius).toBeUndefined();
  const schema = {
    constructor: b.holder({ name: b.string('n') }),
    ['__proto__']: b.holder({ at: b.number('corner') }),
  };
  expect(JSON.stringify(read(values, schema).config)).toBe('{"constructor":{},"__proto__":{"at":1}}');
  expect({}.corner).toBeUndefined();
});

test('only the getters of settings are run', () => {
  const get = vi.fn(Reflect.get);
  const values = Object.defineProperty({ corner: 4, other: 1 }, 'broken', { enumerable: true, get: () => get() });
  expect(unmarshal(objectLookup(new Proxy(values, { get })), card).look.radius).toBe(4);
  const asked = get.mock.calls.map(([, name]) => name);
  expect(asked.filter((name) => name in values)).toEqual(['corner']);
  expect(asked).not.toContain(undefined);
});

test('a later reply replaces a nested one', async () => {
  const replies = [{ look: { radius: 1 } }, { look: 2 }, { look: { edge: { width: 3 } } }];
  const remote = remoteLookup(() => replies.shift());
  await remote.ready;
  expect(explain(remote, card).config.look.radius).toBe(1);
  await remote.refresh();
  expect(explain(remote, card).issues).toMatchObject([{ source: 'sdk', key: 'look' }]);
  await remote.refresh();
  expect(explain(remote, card)).toMatchObject({ config: { look: { edge: { width: 3 } } }, issues: [] });
});

test('no tree of familiar names makes the lookup fail', () => {
  const name = fc.constantFrom(
    ...'look radius corner edge meta plot series lines 0 1 lines.0 pen points . __proto__'.split(' '),
    '',
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(name, fc.oneof({ maxDepth: 4 }, fc.jsonValue({ maxDepth: 1 }), tie('tree')), { maxKeys: 4 }),
  }));
  const schema = { ...card, ...plot };
  fc.assert(
    fc.property(tree, (values) => underScopes(objectLookup(values), schema, 'look').status === 'ready'),
    { seed: 12, numRuns: 300 },
  );
});
