import {
  builder as b,
  cssLength,
  day,
  defineSchema,
  defineType,
  duration,
  propsLookup,
  records,
  unmarshal,
} from '@unmarshal/core';
import { configMeta, fromArgs, toArgs, toArgTypes } from '@unmarshal/storybook';
import { argsEnhancers } from '@unmarshal/storybook/preview';
import { includeConditionalArg } from 'storybook/internal/csf';
import { describe, expect, test } from 'vitest';

/** What a story comes to, with its own args and then some controls changed, by the steps that Storybook takes. */
function run(schema, own = {}, changed = {}) {
  const { argTypes, args: metaArgs, decorators } = configMeta(schema);
  const given = { ...metaArgs, ...own };
  const initialArgs = { ...given, ...argsEnhancers[0]({ initialArgs: given, argTypes }) };
  const unmappedArgs = { ...initialArgs, ...changed };
  const args = Object.fromEntries(
    Object.entries(unmappedArgs).filter(([name]) => includeConditionalArg(argTypes[name] ?? {}, unmappedArgs, {})),
  );
  const [alerts, panel, story] = decorators[0](() => null, { id: 'a', args, unmappedArgs, initialArgs }).props.children;
  return { args, props: story.props.args, alerts: alerts.map(({ props }) => props.children), ...panel.props };
}

describe('presets, worked-out defaults and rules', () => {
  const schema = defineSchema(
    {
      theme: b.string('theme', { of: ['light', 'dark'], defaultValue: 'light', labels: { dark: 'Night' } }),
      glow: b.boolean('glow', { defaultValue: false }),
      colors: b.holder({ text: b.color('text', { defaultValue: '#222' }), grid: b.color('grid') }),
      axis: b.holder(
        { range: b.holder({ min: b.number('min', { defaultValue: 0 }), max: b.number('max', { defaultValue: 9 }) }) },
        { label: 'Value axis' },
      ),
    },
    {
      namespace: 'c',
      presets: { theme: { dark: { glow: true, colors: { text: '#eee' } } } },
      defaults: { 'colors.grid': ({ colors }) => colors.text },
      rules: [{ on: ['axis'], check: ({ axis: { range } }) => range.min < range.max || 'min must be below max' }],
    },
  );
  const axis = { range: { min: 0, max: 9 } };

  test('a control that follows others starts empty, and the component gets the resolved value', () => {
    expect(toArgs(schema)).toEqual({ theme: 'light', axis__range__min: 0, axis__range__max: 9 });
    expect(run(schema).props).toEqual({ theme: 'light', glow: false, colors: { text: '#222', grid: '#222' }, axis });
    const dark = { theme: 'dark', glow: true, colors: { text: '#eee', grid: '#eee' }, axis };
    expect(run(schema, { theme: 'dark' })).toMatchObject({ props: dark, query: 'c.theme=dark', alerts: [] });
    expect(run(schema, {}, { theme: 'dark' }).props).toEqual(dark);
    expect(fromArgs(schema, { ...toArgs(schema), theme: 'dark' })).toEqual(dark);
  });

  test('a touched control wins, even at the plain default, and follows again once it is cleared', () => {
    expect(run(schema, { theme: 'dark' }, { glow: false, colors__text: '#222' })).toMatchObject({
      props: { glow: false, colors: { text: '#222', grid: '#222' } },
      query: 'c.theme=dark&c.glow=false&c.text=222',
    });
    const own = { theme: 'dark', colors: { text: '#222' } };
    expect(run(schema, own)).toMatchObject({ args: { colors__text: '#222' }, props: { colors: { text: '#222' } } });
    expect(run(schema, own, { colors__text: undefined }).props.colors.text).toBe('#eee');
  });

  test('a broken rule blames the changed control, and the component gets values that keep it', () => {
    expect(run(schema, {}, { axis__range__min: 20 })).toMatchObject({
      alerts: ['axis.range.min breaks a rule (min must be below max). Using the default, 0.'],
      props: { axis },
      query: '',
    });
    expect(run(schema, {}, { axis__range__min: 20, axis__range__max: 30 }).alerts).toEqual([]);
  });

  test('labels name choices and categories', () => {
    expect(toArgTypes(schema)).toMatchObject({
      theme: { control: { labels: { light: 'light', dark: 'Night' } } },
      axis__range__min: { table: { category: 'Value axis', subcategory: 'range' } },
    });
  });

  test('an example gives way to a preset, which a choice without a control can pick', () => {
    const noted = defineSchema(
      { loud: b.boolean('loud', { tags: ['internal'] }), note: b.string('note', { exampleValue: 'hi' }) },
      { presets: { loud: { true: { note: 'HI' } } } },
    );
    expect([run(noted).props, run(noted, { loud: true }).props]).toEqual([{ note: 'hi' }, { loud: true, note: 'HI' }]);
  });

  test('a value that is worked out from a secret is not shown, passed or linked', () => {
    const service = defineSchema(
      {
        token: b.string('token', { secret: true, defaultValue: 'hush' }),
        signed: b.boolean('signed', { defaultValue: false }),
        always: b.string('always'),
        sometimes: b.string('sometimes'),
      },
      { defaults: { always: (c) => `a-${c.token}`, sometimes: (c) => (c.signed ? `s-${c.token}` : 'open') } },
    );
    expect(run(service).props).toEqual({ signed: false, sometimes: 'open' });
    expect(JSON.stringify([configMeta(service), run(service, { signed: true })])).not.toContain('hush');
  });
});

describe('when', () => {
  const fields = {
    kind: b.string('kind', { of: ['line', 'area', 'a/b', 'pie'], defaultValue: 'line' }),
    on: b.boolean('on'),
    tint: b.color('tint'),
    size: b.number('size', { defaultValue: 1 }),
  };
  const schemaWith = (condition, presets) => defineSchema(fields, { when: { size: condition }, presets });

  test.each([
    [{ kind: 'line' }, { arg: 'kind', eq: 'line' }],
    [{ kind: 'a/b' }, { arg: 'kind', eq: 'option-2' }],
    [{ kind: ['line', 'area', 'a/b'] }, { arg: 'kind', neq: 'pie' }],
    [{ on: false }, { arg: 'on', eq: false }],
    [{ on: null }, { arg: 'on', exists: false }],
    [{ kind: ['line', 'area'] }, undefined],
    [{ kind: 'line', on: true }, undefined],
    [{ tint: 'red' }, undefined],
  ])('%j is the if %j', (condition, conditional) => {
    expect(toArgTypes(schemaWith(condition)).size.if).toEqual(conditional);
  });

  test('a setting that a preset can set decides no if', () => {
    expect(toArgTypes(schemaWith({ on: true }, { kind: { pie: { on: true } } })).size.if).toBeUndefined();
  });

  test('a hidden control keeps its value', () => {
    const schema = schemaWith({ kind: 'line' });
    const { args, props } = run(schema, {}, { size: 5, kind: 'pie' });
    expect([args, props]).toEqual([{ kind: 'pie' }, { kind: 'pie', size: 5 }]);
    expect(fromArgs(schema, args)).toEqual({ kind: 'pie', size: 1 });
  });
});

describe('types', () => {
  const ratio = defineType({
    name: 'ratio',
    expected: 'a ratio such as 16:9',
    parser: (raw) => /^(\d+):(\d+)$/.exec(raw).slice(1).map(Number),
    serialize: (value) => value.join(':'),
  });
  const schema = {
    width: cssLength('width', { defaultValue: '100%' }),
    fade: duration('fade', { defaultValue: 300 }),
    from: day('from', { defaultValue: '2026-12-21', control: 'date' }),
    shape: ratio('shape', { defaultValue: [4, 3] }),
    shapes: b.list('shapes', { item: ratio, separator: ';' }),
    notes: b.list('notes', { separator: null }),
    tint: b.color('tint'),
    tints: b.list('tints', { item: 'color' }),
  };

  test('each is edited as the text that it reads', () => {
    expect(toArgs(schema)).toEqual({ width: '100%', fade: '300', from: '2026-12-21', shape: '4:3' });
    expect(toArgTypes(schema).from.control).toEqual({ type: 'text' });
    const changed = {
      width: '12',
      fade: '1.5s',
      from: '2027-01-01',
      shape: '1:2',
      shapes: '1:2;3:4',
      notes: ['a,b', 'c'],
    };
    expect(run(schema, {}, changed)).toMatchObject({
      props: {
        ...changed,
        width: '12px',
        fade: 1500,
        shape: [1, 2],
        shapes: [
          [1, 2],
          [3, 4],
        ],
      },
      query: 'width=12px&fade=1500&from=2027-01-01&shape=1:2&shapes=1:2%3B3:4&notes=a,b&notes=c',
    });
  });

  test("a story's args are props, and start the controls as text", () => {
    const own = { width: 12, fade: 50, from: new Date(2026, 0, 2, 23), shape: [1, 2] };
    const props = { width: '12px', fade: 50, from: '2026-01-02', shape: [1, 2] };
    expect(run(schema, own)).toMatchObject({ props, args: { ...props, fade: '50', shape: '1:2' } });
    expect(fromArgs(schema, own)).toEqual(props);
  });

  test.each(['inherit', 'var(--x, white)'])('the colour %s works, though a link could not hold it', (tint) => {
    const values = { tint, tints: ['red', tint] };
    expect(run(schema, values)).toMatchObject({ props: values, alerts: [] });
    expect(run(schema, {}, values)).toMatchObject({ props: values, alerts: [] });
  });

  test('text that a type refuses is not let in as a prop', () => {
    const { props, alerts } = run(schema, {}, { shape: 'wide', tint: 'url(//a.test)' });
    expect([props.shape, props.tint]).toEqual([undefined, undefined]);
    expect(alerts).toEqual([expect.stringMatching(/^shape is "wide".*a ratio/), expect.stringMatching(/^tint is/)]);
  });
});

describe('records', () => {
  const members = defineSchema(
    {
      name: b.string('series_name', { defaultValue: '' }),
      since: b.date('since'),
      look: b.holder({ color: b.color('color', { defaultValue: 'red' }), edge: b.color('edge') }),
      token: b.string('token', { secret: true, defaultValue: 'hush' }),
      signed: b.string('signed'),
    },
    { defaults: { 'look.edge': ({ look }) => look.color, signed: ({ token }) => `s-${token}` } },
  );
  const list = records('series', members, { defaultValue: [{ name: 'A', token: 'hush2' }] });
  const schema = defineSchema({ series: list }, { namespace: 'c' });
  const red = { color: 'red', edge: 'red' };

  test('the editor is nested like props, and the component gets filled records', () => {
    expect(toArgs(schema)).toEqual({ series: [{ name: 'A', look: { color: 'red' } }] });
    expect(run(schema).props).toEqual({ series: [{ name: 'A', look: red }] });
    expect(run(schema).query).toBe('');
    expect(JSON.stringify([configMeta(schema), run(schema)])).not.toContain('hush');
  });

  test('the Parameters table has the members', () => {
    expect(run(schema).rows.slice(0, 4)).toMatchObject([
      { key: 'c.series', path: 'series' },
      { key: 'c.series.N.series_name', path: 'series.N.name' },
      { key: 'c.series.N.since', path: 'series.N.since' },
      { key: 'c.series.N.color', path: 'series.N.look.color' },
    ]);
  });

  test('each member is read by its type, and a mistake costs only that member', () => {
    const series = [
      { since: '2026-12-21', look: { color: '00F' } },
      { name: 7, look: { color: 'bleu', edge: 'inherit' } },
    ];
    const { props, alerts } = run(schema, {}, { series });
    expect(props.series).toEqual([
      { name: '', since: new Date('2026-12-21'), look: { color: '#00f', edge: '#00f' } },
      { name: '7', look: { color: 'red', edge: 'inherit' } },
    ]);
    expect(alerts).toEqual([expect.stringMatching(/^series\.1\.look\.color is "bleu".* Using the default, "red"\.$/)]);
    expect(run(schema, {}, { series: series.slice(0, 1) }).query).toBe(
      'c.series=&c.series.0.since=2026-12-21&c.series.0.color=00f',
    );
  });

  test('a record that is moved and edited is recognized by its id, and keeps its secret', () => {
    const own = { slug: b.string('slug'), price: b.number('price'), pin: b.string('pin', { secret: true }) };
    const plans = [
      { slug: 'a', pin: '1' },
      { slug: 'b', pin: '2' },
    ];
    const edited = [{ slug: 'b', price: 5 }, { slug: 'a' }];
    const { props } = run({ plans: records('plans', own, { id: 'slug' }) }, { plans }, { plans: edited });
    expect(props.plans).toEqual([{ ...plans[1], price: 5 }, plans[0]]);
  });

  test('anything but a list of objects gets a message', () => {
    expect(run(schema, {}, { series: {} }).props).toEqual({ series: [] });
    const open = { series: records('series', { name: b.string('name') }) };
    expect(run(open, {}, { series: [1] }).alerts).toEqual([expect.stringMatching(/^series .*as item 1/)]);
  });

  test.each([
    ['series', schema, (series) => ({ series }), (props) => props.series],
    ['data__series', { data: b.holder({ series: list }) }, (series) => ({ data: { series } }), (p) => p.data.series],
  ])("in %s a story's secret members reach the component, but not the control", (name, one, nest, listOf) => {
    const own = nest([
      { name: 'B', token: 'b-hush' },
      { name: 'C', token: 'c-hush', since: new Date(0) },
    ]);
    const { args, props, query } = run(one, own);
    expect(JSON.stringify([args[name], query])).not.toContain('hush');
    expect(unmarshal(propsLookup(props), one)).toEqual(unmarshal(propsLookup(own), one));
    expect(Object.keys(props)).toEqual(Object.keys(own));

    const tokensAfter = (edited) => listOf(run(one, own, { [name]: edited }).props).map(({ token }) => token);
    const [first, second] = args[name];
    expect(tokensAfter([{ ...first, name: 'D' }, second])).toEqual(['b-hush', 'c-hush']);
    expect(tokensAfter([second])).toEqual(['c-hush']);
  });

  test('a list follows a preset, and records nest', () => {
    const nested = defineSchema(
      {
        full: b.boolean('full', { defaultValue: false }),
        rows: records('rows', { cells: records('cells', { width: cssLength('width', { defaultValue: '1px' }) }) }),
      },
      { presets: { full: { true: { rows: [{ cells: [{}] }] } } } },
    );
    expect(run(nested, { full: true })).toMatchObject({
      props: { rows: [{ cells: [{ width: '1px' }] }] },
      query: 'full=true',
    });
    expect(run(nested, { full: true }, { rows: [{ cells: [{ width: 2 }, { width: '2pz' }] }] })).toMatchObject({
      props: { rows: [{ cells: [{ width: '2px' }, { width: '1px' }] }] },
      alerts: [expect.stringMatching(/^rows\.0\.cells\.1\.width is "2pz"/)],
    });
  });
});
