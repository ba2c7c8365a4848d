import {
  builder as b,
  ConfigError,
  createStore,
  day,
  defineSchema,
  explain,
  extend,
  fields,
  objectLookup,
  propsLookup,
  queryLookup,
  records,
  unmarshal,
  unmarshalOrThrow,
} from '@unmarshal/core';
import { expect, test, vi } from 'vitest';

const schema = {
  age: b.number('age', { defaultValue: 36 }),
  colors: b.holder({ text: b.color('text', { defaultValue: 'black' }), fill: b.color('fill') }),
  tags: b.list('tags', { defaultValue: ['a'] }),
};

test('the first usable value wins, and holders merge leaf by leaf', () => {
  const { config, origins, issues } = explain(
    [queryLookup('age=old&fill=red'), () => null, [propsLookup({ age: 0, colors: { text: 'blue', fill: 'tan' } })]],
    schema,
  );
  expect(config).toEqual({ age: 0, colors: { text: 'blue', fill: 'red' }, tags: ['a'] });
  expect(origins).toMatchObject({
    age: { source: 'props' },
    'colors.fill': { source: 'url' },
    tags: { source: 'default' },
  });
  expect(issues).toEqual([
    {
      severity: 'error',
      code: 'invalid',
      source: 'url',
      key: 'age',
      path: 'age',
      raw: 'old',
      reason: { kind: 'type', type: 'number', expected: 'a number' },
      fallback: { source: 'props', value: 0 },
      message: 'age is "old", but expects a number. Using the value from props, 0.',
    },
  ]);
});

test('with nothing left, a property is absent, an unreadable object is {} and an `of` is null', () => {
  const config = unmarshal(() => '{', { n: b.number('n'), o: b.object('o'), e: b.string('e', { of: ['x'] }) });
  expect(config).toStrictEqual({ o: {}, e: null });
});

test('or tries every key of one lookup before the next, and skips blanks', () => {
  const either = { x: b.or(b.number('new', { defaultValue: 1 }), b.string('old', { defaultValue: 'no' })) };
  const lower = objectLookup({ new: 9 });
  expect(unmarshal([queryLookup('new=&old=two'), lower], either).x).toBe('two');
  expect(unmarshal([queryLookup('old='), lower], either).x).toBe(9);
  expect(unmarshal([], either).x).toBe(1);
  expect(explain(queryLookup('new=x&old=y'), either)).toMatchObject({ config: { x: 'y' }, issues: [{ key: 'new' }] });
  expect(explain(propsLookup({ x: 'text' }), either)).toMatchObject({ config: { x: 'text' }, issues: [] });
});

test('a lookup that throws gives one issue and stops nothing', () => {
  const broken = () => {
    throw new Error('offline');
  };
  expect(explain([broken, objectLookup({ age: '3' })], schema)).toMatchObject({
    config: { age: 3 },
    issues: [{ severity: 'error', code: 'lookup', message: expect.stringContaining('offline') }],
    status: 'error',
  });
});

test('a holder given as a plain value is an issue', () => {
  expect(explain(propsLookup({ colors: 'red', age: 1 }), schema)).toMatchObject({
    config: { age: 1 },
    issues: [{ source: 'props' }],
  });
});

test('a function gets the key alone, and only for fields still unset', () => {
  const lookup = vi.fn();
  unmarshal([queryLookup('age=1&text=red&fill=red'), lookup], schema);
  expect(lookup.mock.calls).toEqual([['tags']]);
});

test('a lookup that knows its keys is asked for those alone', () => {
  const read = vi.fn(() => '2');
  expect(unmarshal({ source: 'mine', keys: () => ['age'], read }, schema).age).toBe(2);
  expect(read).toHaveBeenCalledOnce();
});

test('the config and its holders are frozen, and what the caller passed is not', () => {
  const props = { colors: { text: 'red' }, tags: ['x'] };
  for (const config of [unmarshal([], schema), unmarshal(propsLookup(props), schema)]) {
    expect([config, config.colors].every(Object.isFrozen)).toBe(true);
  }
  expect([props, props.colors, props.tags, schema, schema.tags.defaultValue].some(Object.isFrozen)).toBe(false);
});

test('a secret appears in the config alone', () => {
  const fail = (raw) => {
    throw new Error(raw);
  };
  const secrets = {
    token: b.string('token', { secret: true, deprecated: true }),
    pin: b.number('pin', { secret: true, defaultValue: 424242 }),
    key: b.string('key', { secret: true, parser: fail }),
  };
  const { config, ...rest } = explain(
    [queryLookup('token=hush0&token=hush1&pin=hush2&key=hush3&tokn=hush4'), () => fail('hush5')],
    secrets,
  );
  expect(config.token).toBe('hush1');
  expect(rest.issues).toHaveLength(6);
  expect(JSON.stringify(rest)).not.toMatch(/hush|424242/);
});

test('sources, keys and deprecated', () => {
  const options = {
    a: b.string('a', { sources: ['object'] }),
    b: b.string('b', { keys: { url: 'bee' }, deprecated: 'use c' }),
  };
  const { config, issues } = explain(
    [() => undefined, queryLookup('b=1&bee=2'), propsLookup({ a: 'no' }), objectLookup({ a: 'yes' })],
    options,
  );
  expect(config).toEqual({ a: 'yes', b: '2' });
  expect(issues).toMatchObject([{ code: 'deprecated', message: 'bee is deprecated (use c).' }]);
});

test('names from Object.prototype are ordinary', () => {
  const names = ['__proto__', 'constructor', 'toString'];
  const odd = Object.fromEntries(names.map((name) => [name, b.object(name)]));
  expect(Object.keys(unmarshal([propsLookup({}), objectLookup({}), queryLookup({})], odd))).toEqual([]);
  const { config, origins } = explain(queryLookup(names.map((name) => `${name}={"x":1}`).join('&')), odd);
  expect(Object.entries(config)).toEqual(names.map((name) => [name, { x: 1 }]));
  expect(Object.keys(origins)).toEqual(names);
  expect(config.x).toBeUndefined();
});

test('unmarshalOrThrow lists every error', () => {
  const strict = { ...schema, host: b.string('host', { required: true }) };
  expect(unmarshalOrThrow(queryLookup('host=h&tagz=1'), strict).host).toBe('h');
  const run = () => unmarshalOrThrow(queryLookup('age=x'), strict);
  expect(run).toThrow(ConfigError);
  expect(run).toThrow(/url: age is "x".*\n.*host is required/);
});

test.each([
  [{ a: b.holder({ b: 5 }) }, /a\.b must be a field/],
  [{ a: b.or() }, /a must be a field/],
  [{ a: b.list('a', { item: 'colour' }) }, /a: .* colour/],
])('a bad schema throws, naming the path', (bad, message) => {
  expect(() => unmarshal([], bad)).toThrow(message);
});

test('fields lists every leaf, through extend', () => {
  const colors = extend(schema.colors, { line: b.number('line', { min: 0, max: 1, tags: ['internal'] }) });
  expect(fields({ colors })).toMatchObject([
    { path: 'colors.text', segments: ['colors', 'text'], key: 'text', control: 'color', internal: false },
    { path: 'colors.fill' },
    { path: 'colors.line', control: 'range', internal: true },
  ]);
  expect(schema.colors.children).not.toHaveProperty('line');
});

test.each(['keys', 'status', 'issues'])('a lookup whose %s throws is one issue', (method) => {
  const lookup = { source: 'mine', read: () => undefined, [method]: () => JSON.parse('{') };
  expect(explain([lookup, queryLookup('age=1')], schema)).toMatchObject({
    config: { age: 1 },
    issues: [{ code: 'lookup' }],
  });
});

test('a holder named __proto__ is an ordinary property', () => {
  const config = unmarshal(queryLookup('a=1'), { ['__proto__']: b.holder({ b: b.number('b') }), a: b.number('a') });
  expect([Object.keys(config), Object.getPrototypeOf(config)]).toEqual([['__proto__', 'a'], Object.prototype]);
});

test('a failure is not quoted once a secret was asked for', () => {
  const { issues } = explain(() => JSON.parse('hush'), { a: b.string('a'), key: b.string('key', { secret: true }) });
  expect(issues).toMatchObject([{ message: expect.not.stringContaining('hush') }]);
});

test('a ConfigError does not promise a fallback', () => {
  expect(() => unmarshalOrThrow(queryLookup('age=x'), schema)).toThrow(/expects a number\.$/);
});

const throwing = (what) => () => {
  throw new Error(`no ${what}`);
};

test.each([
  ['a setting', { size: '2' }],
  ['an invalid value', { size: '2', label: {} }],
  ['a misspelt key', { size: '2', lable: 'a' }],
  ['a record', { size: '2', 'rows.0.name': 'a', 'rows.1': '{}' }],
])('a lookup whose locate throws for %s gives an issue, and keeps its values', (_, values) => {
  const own = { size: b.number('size'), label: b.string('label'), rows: records('rows', { name: b.string('name') }) };
  const lookup = { source: 'db', keys: () => Object.keys(values), read: (key) => values[key] };
  const { config, issues, status } = explain({ ...lookup, locate: throwing('place') }, own);
  expect(config).toEqual(unmarshal(lookup, own));
  expect([status, issues[0].message]).toEqual(['error', 'Could not read db: no place']);
});

test.each([
  ['size', false, 'no value'],
  ['SIZE', false, 'no value'],
  ['Size', true, 'the cause may quote a secret'],
])(
  'a loose lookup whose read throws for %s, which a higher source has set, does not stop explain',
  (key, secret, text) => {
    const lookup = { source: 'db', loose: true, keys: () => [key, 'si_ze'], read: throwing('value') };
    const { config, issues } = explain([objectLookup({ size: 1 }), lookup], { size: b.number('size', { secret }) });
    expect([config, issues.map(({ message }) => message)]).toEqual([{ size: 1 }, [`Could not read db: ${text}`]]);
  },
);

test('a key that a lookup cannot read costs none of its indexed keys', () => {
  const own = { size: b.number('size'), rows: records('rows', { name: b.string('name') }) };
  const read = (key) => (key === 'size' ? throwing('size')() : 'a');
  expect(unmarshal({ source: 'db', keys: () => ['size', 'rows.0.name'], read }, own)).toEqual({
    rows: [{ name: 'a' }],
  });
});

test.each([
  ['props', propsLookup],
  ['an object', objectLookup],
])('a Date in %s that is changed in place is read again, with or without presets', (_, toLookup) => {
  const flat = { start: day('start'), theme: b.string('theme'), size: b.number('size') };
  for (const own of [flat, defineSchema(flat, { presets: { theme: { big: { size: 2 } } } })]) {
    const start = new Date(2026, 0, 15, 12);
    const store = createStore(toLookup({ start }), own);
    const before = store.get().start;
    start.setMonth(5);
    expect(store.get().start).toEqual(unmarshal(toLookup({ start }), own).start);
    expect(store.get().start).not.toEqual(before);
  }
});

test('a field that needs another release’s extension is rejected, and ours is rejected there', () => {
  const message = 'This schema was made with another version of @unmarshal/core. Install only one version.';
  const foreign = { ...b.string('title'), '~prepare': [() => {}] };
  expect(() => unmarshal([], { title: foreign })).toThrow(message);
  // An earlier release calls each of these with its own plan.
  const [prepare] = defineSchema({ title: b.string('title') }).title['~prepare'];
  expect(prepare).toThrow(message);
});
