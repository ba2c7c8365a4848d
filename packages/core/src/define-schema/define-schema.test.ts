import {
  builder as b,
  cssLength,
  defineSchema,
  explain,
  extend,
  fields,
  objectLookup,
  propsLookup,
  queryLookup,
  records,
  toQuery,
  unmarshal,
  unmarshalOrThrow,
} from '@unmarshal/core';
import { createResolver, describeField } from '@unmarshal/core/bindings';
import { describe, expect, test, vi } from 'vitest';

const base = {
  kind: b.string('kind', { of: ['line', 'bar'], defaultValue: 'line' }),
  theme: b.string('theme', { of: ['light', 'dark'], defaultValue: 'light' }),
  curve: b.boolean('curve', { defaultValue: true }),
  axis: b.holder({ min: b.number('min', { defaultValue: 0 }), max: b.number('max', { defaultValue: 100 }) }),
  colors: b.holder({ text: b.color('text', { defaultValue: '#222' }), grid: b.color('grid') }),
};
const ordered = { on: ['axis.min', 'axis.max'], check: ({ axis }) => axis.min < axis.max || 'min must be below max' };
const options = {
  presets: { theme: { dark: { colors: { text: '#eee' } } } },
  defaults: { 'colors.grid': (config) => config.colors.text },
  when: { curve: { kind: 'line' } },
  rules: [ordered],
};
const chart = defineSchema(base, options);
const read = (schema, query, props = {}) => explain([queryLookup(query), propsLookup(props)], schema);
const summary = ({ issues }) => issues.map(({ code, source, path }) => `${code} ${source} ${path}`);
const DARK = { text: '#eee', grid: '#eee' };

describe('namespace', () => {
  const named = defineSchema({ ...base, size: b.number('size', { keys: { url: 's' } }) }, { namespace: 'chart' });

  test('starts every key but those in `keys`, and no prop', () => {
    expect(read(named, 'Chart.Kind=bar&theme=dark&s=2', { curve: false })).toMatchObject({
      config: { kind: 'bar', theme: 'light', curve: false, size: 2 },
      issues: [],
    });
    expect(toQuery(named, { kind: 'bar', size: 2 })).toBe('chart.kind=bar&s=2');
  });

  test('comes after a scope, and nests outermost first', () => {
    const { config } = createResolver(['hero.', ''])(
      [queryLookup('hero.ui.chart.min=5')],
      defineSchema(named, { namespace: 'ui' }),
    );
    expect(config.axis.min).toBe(5);
  });

  test.each([
    [named, 'chart.axis.min'],
    [{ sales: b.holder(named) }, 'chart.sales.axis.min'],
    [{ chart: b.holder(named) }, 'chart.axis.min'],
  ])('starts the path that a lookup is given: %#', (schema, path) => {
    const paths = new Map();
    unmarshal({ source: 'file', read: (key, leaf) => void paths.set(key, leaf.path) }, schema);
    expect(paths.get('chart.min')).toBe(path);
  });

  test('is ignored in members', () => {
    expect(read({ all: records('all', named) }, 'all.0.kind=bar').config.all[0].kind).toBe('bar');
  });

  test.each([
    ['chart.knid=bar', ['chart.kind']],
    ['chart_kind=bar', ['chart.kind']],
    ['chart.axis.min=1', ['chart.min']],
    ['charm.kind=bar', undefined],
    ['chart.mix=1', []],
  ])('%s suggests %j', (query, suggestions) => {
    expect(read(named, query).issues[0]?.reason.suggestions).toEqual(suggestions);
  });
});

test('sources stands for each field that has none', () => {
  const button = defineSchema(
    { disabled: b.boolean('disabled'), tint: b.color('tint', { sources: ['props', 'url'] }) },
    { sources: ['props'] },
  );
  const result = read(button, 'disabled=false&tint=red', { disabled: true });
  expect([result.config, summary(result)]).toEqual([{ disabled: true, tint: 'red' }, ['not-allowed url disabled']]);
});

describe('presets', () => {
  test('rank below every lookup and above the defaults', () => {
    const { config, origins } = read(chart, 'theme=dark');
    expect(config.colors).toEqual(DARK);
    expect(origins['colors.text']).toEqual({ source: 'preset', key: 'theme', raw: 'dark' });
    expect(origins['colors.grid']).toEqual({ source: 'default' });
    expect(unmarshal([queryLookup('theme=dark'), objectLookup({ text: 'red' })], chart).colors.text).toBe('red');
  });

  test('stand in for a mistake', () => {
    expect(read(chart, 'theme=dark&text=x').issues[0].message).toContain('Using the value from preset, "#eee".');
  });

  test('chain, and of two the earlier wins', () => {
    const schema = defineSchema(base, {
      presets: { kind: { bar: { axis: { max: 1 } } }, curve: { false: { kind: 'bar', axis: { min: -2, max: 2 } } } },
    });
    expect(read(schema, 'curve=no').config).toMatchObject({ kind: 'bar', axis: { min: -2, max: 1 } });
  });

  test('may name each other', () => {
    const schema = defineSchema(base, {
      presets: { kind: { bar: { theme: 'dark' } }, theme: { dark: { kind: 'bar' } } },
    });
    expect(read(schema, '')).toMatchObject({ config: { kind: 'line', theme: 'light' }, issues: [] });
    const { config } = read(schema, 'theme=dark');
    expect(config.kind).toBe('bar');
    expect(read(schema, toQuery(schema, config)).config).toEqual(config);
  });

  test('set closed fields, convert as props do, and lie under indexed keys', () => {
    const schema = defineSchema(
      { big: b.boolean('big'), gap: cssLength('gap', { sources: [] }), rows: records('rows', base) },
      { presets: { big: { true: { gap: 8, rows: [{ kind: 'bar' }] } } } },
    );
    expect(read(schema, 'big&rows.0.min=1')).toMatchObject({
      config: { gap: '8px', rows: [{ kind: 'bar', axis: { min: 1 } }] },
      origins: { 'rows.0.kind': { source: 'preset' } },
      issues: [],
    });
  });
});

describe('defaults', () => {
  const numbers = { a: b.number('a', { defaultValue: 1, max: 9 }), b: b.number('b'), c: b.number('c') };

  test('are worked out on demand, in any order', () => {
    const a = vi.fn(({ b }) => b + 1);
    const schema = defineSchema(numbers, { defaults: { a, b: ({ c = 0 }) => c + 1 } });
    expect(read(schema, 'a=5').config).toEqual({ a: 5, b: 1 });
    expect(a).not.toHaveBeenCalled();
    expect(read(schema, 'c=2').config).toEqual({ a: 4, b: 3, c: 2 });
  });

  test('in a cycle give an issue, until a lookup breaks it', () => {
    const schema = defineSchema(numbers, { defaults: { a: ({ b }) => b, b: ({ a }) => a, c: () => 3 } });
    const result = read(schema, '');
    expect([result.config, summary(result).sort()]).toEqual([
      { a: 1, c: 3 },
      ['default default a', 'default default b'],
    ]);
    expect(result.issues[0].message).toContain('cycle (a, b)');
    expect(read(schema, toQuery(schema, { a: 4, b: 4 }))).toMatchObject({ config: { a: 4, b: 4 }, issues: [] });
  });

  test.each([
    [() => JSON.parse('{'), 'JSON'],
    [() => 10, 'it expects at most 9'],
    [() => 'x', 'it expects a number'],
  ])('that fail give an issue and the plain default: %#', (a, cause) => {
    const { config, issues } = read(defineSchema(numbers, { defaults: { a } }), '');
    expect(config.a).toBe(1);
    expect(issues).toMatchObject([{ severity: 'error', path: 'a', message: expect.stringContaining(cause) }]);
  });

  test('may give one of the holders', () => {
    const schema = defineSchema({ ...base, copy: b.object('copy') }, { defaults: { copy: ({ axis }) => axis } });
    expect(Object.getOwnPropertyDescriptor(read(schema, 'min=1').config.copy, 'min').value).toBe(1);
  });

  test('are secret if they read a secret', () => {
    const schema = defineSchema(
      { key: b.string('key', { secret: true }), address: b.url('address'), label: b.string('label'), n: b.number('n') },
      {
        defaults: {
          address: ({ key }) => `/?k=${key}`,
          label: ({ address }) => address,
          n: ({ key }) => JSON.parse(key),
        },
      },
    );
    const { config, ...rest } = read(schema, 'address=javascript:x', { key: 'hush' });
    expect(config.label).toBe('/?k=hush');
    expect(rest.origins.label).toEqual({ source: 'default', secret: true });
    expect(JSON.stringify(rest)).not.toContain('hush');
    expect([toQuery(schema, config), toQuery(schema, { label: config.label })]).toEqual(['', '']);
    expect(fields(schema).map(({ secret }) => secret)).toEqual([true, true, true, true]);
  });
});

describe('when', () => {
  const schema = defineSchema(base, { when: { axis: { kind: ['bar'], curve: true } } });

  test('leaves the config alone, and warns of a link alone', () => {
    const result = read(schema, 'min=1', { axis: { max: 2 } });
    expect([result.config.axis, summary(result)]).toEqual([{ min: 1, max: 2 }, ['no-effect url axis.min']]);
    expect(result.issues[0].message).toBe('min applies only when kind is bar.');
    expect(result.origins['axis.max'].applies).toBe(false);
  });

  test('is silent when all of it holds', () => {
    const { origins, issues } = read(schema, 'min=1&kind=bar');
    expect([origins['axis.min'].applies, issues]).toEqual([undefined, []]);
  });

  test('is printed', () => {
    expect(describeField(fields(schema)[3]).notes).toEqual(['Applies when kind is bar and curve is true.']);
  });
});

describe('rules', () => {
  test.each([
    ['min=200', {}, { min: 0, max: 100 }, ['rule url axis.min']],
    ['min=200', { min: 5, max: 50 }, { min: 5, max: 50 }, ['rule url axis.min']],
    ['min=9&max=1', { max: 50 }, { min: 0, max: 50 }, ['rule url axis.min']],
    ['max=1', { min: 200 }, { min: 0, max: 100 }, ['rule url axis.max', 'rule props axis.min']],
    ['max=300', { min: 200 }, { min: 200, max: 300 }, []],
  ])('%s over %j gives %j', (query, axis, expected, issues) => {
    const result = read(chart, query, { axis });
    expect([result.config.axis, summary(result)]).toEqual([expected, issues]);
  });

  test('say what was used instead, for each value', () => {
    expect(read(chart, 'min=9&max=1', { axis: { max: 50 } }).issues[0].message).toBe(
      'min and max break a rule (min must be below max). Using the default, 0, for min and the value from props, 50, for max.',
    );
    expect(() => unmarshalOrThrow(queryLookup('min=200'), chart)).toThrow(
      /min breaks a rule \(min must be below max\)\.$/,
    );
  });

  test('pass a scope over before the keys around it', () => {
    const { config } = createResolver(['hero.', ''])([queryLookup('hero.min=200&min=5')], chart);
    expect(config.axis.min).toBe(5);
  });

  test.each([
    ['a preset', { presets: { theme: { dark: { axis: { min: 60 } } } } }, { max: 50 }],
    ['a default', { defaults: { 'axis.min': ({ theme }) => (theme === 'dark' ? 60 : 0) } }, { max: 50 }],
  ])('pass over the value that caused %s', (_, more, axis) => {
    const result = read(defineSchema(base, { ...more, rules: [ordered] }), 'theme=dark', { axis });
    expect(result.config).toMatchObject({ theme: 'light', axis: { min: 0, max: 50 } });
    expect(summary(result)).toEqual(['rule url theme']);
  });

  test('pass over a choice that takes away the preset under which they held', () => {
    const rules = [{ on: ['axis.min'], check: ({ axis }) => axis.min > 0 }];
    const schema = defineSchema(base, { presets: { theme: { light: { axis: { min: 1 } } } }, rules });
    expect(read(schema, 'theme=dark').config).toMatchObject({ theme: 'light', axis: { min: 1 } });
  });

  test('run again until all hold', () => {
    const high = { on: ['axis.max'], check: ({ axis }) => axis.max <= 250 || 'too high' };
    const result = read(defineSchema(base, { rules: [ordered, high] }), 'min=200&max=300');
    expect([result.config.axis, summary(result)]).toEqual([
      { min: 0, max: 100 },
      ['rule url axis.max', 'rule url axis.min'],
    ]);
  });

  test('see only their paths, and fail when they throw', () => {
    const check = vi.fn(({ axis }) => axis.min === 0 || JSON.parse('{'));
    const result = read(defineSchema(base, { rules: [{ on: ['axis.min'], check }] }), 'min=1');
    expect(check.mock.calls[0]).toEqual([{ axis: { min: 1 } }]);
    expect(summary(result)).toEqual(['rule url axis.min']);
  });

  test('that the defaults break give an error with no fallback', () => {
    const { issues } = read(defineSchema(base, { rules: [{ on: ['kind'], check: () => 'never' }] }), '');
    expect(issues).toMatchObject([{ source: 'default', message: 'kind breaks a rule (never).' }]);
  });

  test('pass over what a source did to a list', () => {
    const rules = [{ on: ['rows'], check: ({ rows }) => rows.every(({ kind }) => kind === 'line') }];
    const schema = defineSchema({ rows: records('rows', base, { defaultValue: [] }) }, { rules });
    const result = read(schema, 'rows.0.kind=bar&rows.1=', { rows: [{}] });
    expect([result.config.rows.length, summary(result)]).toEqual([1, ['rule url rows']]);
  });

  test.each([
    [({ pin }) => !pin || 'too short', true],
    [({ pin }) => !pin || `${pin.toUpperCase()} is too short`, false],
    [({ pin }) => !pin || JSON.parse(`${pin.slice(1)} too short`), false],
  ])('keep their message unless it may hold a secret: %#', (check, isKept) => {
    const schema = defineSchema({ pin: b.string('pin', { secret: true }) }, { rules: [{ on: ['pin'], check }] });
    const text = JSON.stringify(read(schema, 'pin=hush').issues);
    expect([/ush/i.test(text), text.includes('too short')]).toEqual([false, isKept]);
  });
});

describe('the options travel with the fields', () => {
  const other = defineSchema({ gap: b.number('gap'), pad: b.number('pad') }, { defaults: { pad: ({ gap }) => gap } });

  test('when spread, renamed or extended', () => {
    const { theme, ...rest } = chart;
    const schema = {
      ...rest,
      ...other,
      look: b.holder({ mode: theme }),
      colors: extend(chart.colors, { x: b.color('x') }),
    };
    expect(read(schema, 'theme=dark&gap=2').config).toMatchObject({ colors: DARK, pad: 2, look: { mode: 'dark' } });
  });

  test('into two holders, each with its own config', () => {
    const { config } = read({ a: b.holder(chart), z: b.holder(chart) }, 'a.theme=dark');
    expect([config.a.colors, config.z.colors.grid]).toEqual([DARK, '#222']);
  });

  test('into members', () => {
    const schema = { all: records('all', chart) };
    const result = read(schema, 'all.0.theme=dark&all.1.min=200&all.1.kind=bar&all.1.curve=0');
    expect(result.config.all).toMatchObject([{ colors: DARK }, { axis: { min: 0 } }]);
    expect(summary(result)).toEqual(['rule url all.1.axis.min', 'no-effect url all.1.curve']);
    expect(toQuery(schema, result.config)).toBe('all=&all.0.theme=dark&all.1.kind=bar&all.1.curve=false');
  });

  test('into another defineSchema, whose own win', () => {
    const outer = defineSchema(
      { box: b.holder(chart) },
      { presets: { 'box.theme': { dark: { box: { colors: { text: 'red' } } } } } },
    );
    expect(read(outer, 'theme=dark').config.box.colors).toEqual({ text: 'red', grid: 'red' });
  });

  test('and leave the given fields alone', () => {
    expect(read(base, 'theme=dark').config.colors).toEqual({ text: '#222' });
  });

  test("extend keeps a holder's label", () => {
    const schema = { box: extend(b.holder({}, { label: 'Box' }), { a: b.number('a') }) };
    expect(fields(schema)[0].holders).toEqual([{ label: 'Box' }]);
  });

  test('and a field that they name cannot be left behind', () => {
    const { theme: _, ...rest } = chart;
    expect(() => unmarshal([], rest)).toThrow(/presets names theme, which was left behind/);
  });
});

test.each([
  [{ presets: { them: {} } }, 'presets names them, which is not in the schema'],
  [{ presets: { theme: { dusk: {} } } }, 'names dusk, which theme cannot be'],
  [{ presets: { theme: { dark: { colors: { txt: 'red' } } } } }, 'names colors.txt'],
  [{ presets: { theme: { dark: { colors: 'red' } } } }, 'must have an object for colors'],
  [{ presets: { theme: { dark: { colors: { text: 'bleu' } } } } }, 'a value for colors.text'],
  [{ defaults: { colors: () => 1 } }, 'colors, which is a holder'],
  [{ defaults: { kind: 'bar' } }, 'defaults.kind must be a function'],
  [{ when: { curv: {} } }, 'when names curv'],
  [{ when: { curve: { kind: 'pie' } } }, 'when.curve has a value for kind'],
  [{ rules: [{ on: ['axis.mn'], check: () => true }] }, 'rules[0] names axis.mn'],
  [{ rules: [{ on: ['kind'] }] }, 'a function `check`'],
  [{ preset: {} }, 'preset is not an option'],
])('%j throws, naming the mistake', (bad, message) => {
  expect(() => defineSchema(base, bad)).toThrow(message);
});

test.each([
  [{ theme: 'dark', colors: DARK }, 'theme=dark'],
  [{ theme: 'dark', colors: { text: '#222', grid: '#222' } }, 'theme=dark&text=222'],
  [{ colors: { text: 'red', grid: '#222' } }, 'text=red&grid=222'],
  [{ axis: { min: 200 } }, 'min=200'],
])('toQuery writes %j as %s', (values, query) => {
  expect(toQuery(chart, values)).toBe(query);
});

test('toQuery writes what a preset gave when its choice is closed to links', () => {
  const schema = defineSchema({ ...base, theme: { ...base.theme, sources: ['props'] } }, options);
  expect(toQuery(schema, read(schema, '', { theme: 'dark' }).config)).toBe('text=eee');
});
