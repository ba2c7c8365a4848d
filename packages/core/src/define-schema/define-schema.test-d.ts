import {
  builder as b,
  type Config,
  cssLength,
  day,
  defineSchema,
  defineType,
  duration,
  type Props,
  records,
  type SchemaOf,
  unmarshal,
} from '@unmarshal/core';
import { expectTypeOf } from 'vitest';

const fields = {
  kind: b.string('kind', { of: ['line', 'bar'], defaultValue: 'line', labels: { line: 'Lines' } }),
  theme: b.string('theme', { of: ['light', 'dark'], defaultValue: 'light', aliases: { night: 'dark' } }),
  curve: b.boolean('curve', { defaultValue: true, aliases: { 3: false } }),
  width: cssLength('width', { defaultValue: '100%' }),
  series: records(
    'series',
    { name: b.string('name', { defaultValue: '' }), color: b.color('color'), since: day('since') },
    { defaultValue: [{ name: 'Sales' }], maxItems: 8 },
  ),
  axis: b.holder(
    { min: b.number('min', { defaultValue: 0 }), max: b.number('max', { defaultValue: 100 }) },
    { label: 'Value axis' },
  ),
  colors: b.holder({ text: b.color('text', { defaultValue: '#222222' }), grid: b.color('grid') }),
};

const chart = defineSchema(fields, {
  namespace: 'chart',
  presets: { theme: { dark: { colors: { text: '#eeeeee' }, width: 300 } }, curve: { false: { kind: 'bar' } } },
  defaults: {
    'colors.grid': (config) => {
      expectTypeOf(config.kind).toEqualTypeOf<'line' | 'bar'>();
      return config.colors.text;
    },
  },
  when: { curve: { kind: 'line' }, axis: { kind: ['line', 'bar'], 'colors.text': 'red' } },
  rules: [
    { on: ['axis.min', 'axis.max'], check: ({ axis }) => axis.min < axis.max || 'min must be below max' },
    {
      on: ['colors', 'axis.min'],
      check(config) {
        expectTypeOf(config).toEqualTypeOf<{
          readonly colors: { readonly text: string; readonly grid: string };
          readonly axis: { readonly min: number };
        }>();
        return true;
      },
    },
  ],
});

expectTypeOf(unmarshal([], chart)).toEqualTypeOf<{
  readonly kind: 'line' | 'bar';
  readonly theme: 'light' | 'dark';
  readonly curve: boolean;
  readonly width: string;
  readonly series: { readonly name: string; readonly color: string | undefined; readonly since: string | undefined }[];
  readonly axis: { readonly min: number; readonly max: number };
  readonly colors: { readonly text: string; readonly grid: string };
}>();
expectTypeOf<Config<typeof chart>>().toExtend<Props<typeof chart>>();
expectTypeOf<{ width: 12; series: [{ since: Date }] }>().toExtend<Props<typeof chart>>();
expectTypeOf<{ series: [{ name: 1 }] }>().not.toExtend<Props<typeof chart>>();

// Written in place, spread, nested and as members.
const inline = defineSchema(
  { a: b.number('a'), c: b.or(b.string('c', { of: ['x'] }), b.number('d')), gap: cssLength('gap') },
  { defaults: { a: () => 1, c: ({ a }) => a, gap: ({ a }) => a * 2 } },
);
expectTypeOf(unmarshal([], { ...inline, box: b.holder(inline), rows: records('rows', inline) })).toEqualTypeOf<{
  readonly a: number;
  readonly c: 'x' | number;
  readonly gap: string;
  readonly box: { readonly a: number; readonly c: 'x' | number; readonly gap: string };
  readonly rows: { readonly a: number; readonly c: 'x' | number; readonly gap: string }[] | undefined;
}>();
expectTypeOf<Props<typeof inline>['gap']>().toEqualTypeOf<string | number | undefined>();

declare const declared: SchemaOf<{ name: string; box: { n: number } }>;
defineSchema(declared, { defaults: { name: ({ box }) => box.n.toFixed() }, when: { box: { name: 'x' } } });

defineSchema(fields, {
  presets: {
    // @ts-expect-error a misspelt choice
    them: {},
  },
});
defineSchema(fields, {
  presets: {
    theme: {
      // @ts-expect-error a member that the choice does not have
      dusk: {},
    },
  },
});
defineSchema(fields, {
  presets: {
    theme: {
      // @ts-expect-error a value of the wrong type
      dark: { axis: { min: '1' } },
      // @ts-expect-error a misspelt path
      light: { colors: { txt: 'red' } },
    },
  },
});
defineSchema(fields, {
  defaults: {
    // @ts-expect-error a misspelt path
    'colors.gird': () => 'red',
  },
});
defineSchema(fields, {
  defaults: {
    // @ts-expect-error a result of the wrong type
    'colors.grid': (config) => config.axis.min,
  },
});
defineSchema(fields, {
  when: {
    // @ts-expect-error a value that the setting cannot have
    curve: { kind: 'pie' },
    // @ts-expect-error a misspelt path
    axis: { knid: 'line' },
  },
});
defineSchema(fields, {
  rules: [
    // @ts-expect-error a misspelt path
    { on: ['axis.mn'], check: () => true },
  ],
});
defineSchema(fields, {
  rules: [
    {
      on: ['axis.min'],
      // @ts-expect-error a path that is not in `on`
      check: ({ axis }) => axis.max > 0,
    },
  ],
});
// @ts-expect-error a misspelt member in the list's default
records('r', { name: b.string('name') }, { defaultValue: [{ nmae: 'x' }] });
records('r', { slug: b.string('slug') }, { id: 'slug', defaultValue: [{ slug: 'x' }] });
// @ts-expect-error an id that is no member
records('r', { slug: b.string('slug') }, { id: 'slg' });
// @ts-expect-error an id that is a holder
records('r', { look: b.holder({ ink: b.color('ink') }) }, { id: 'look' });
// @ts-expect-error a label for no member
b.string('s', { of: ['a'], labels: { b: 'B' } });
// @ts-expect-error an alias for no member
b.string('s', { of: ['a'], aliases: { old: 'b' } });

const ratio = defineType({
  name: 'ratio',
  expected: 'a ratio',
  parser: (raw) => raw.split(':').map(Number) as [number, number],
  serialize: (value) => value.join(':'),
  fromProp: (prop: number | [number, number]): [number, number] => (typeof prop === 'number' ? [prop, 1] : prop),
});
const word = defineType({ name: 'word', expected: 'a word', parser: (raw) => raw.trim() || undefined });
const typed = {
  shape: ratio('shape', { defaultValue: [16, 9] }),
  word: word('word', { of: ['a', 'b'] }),
  delay: duration('delay', { unit: 's', max: 5, defaultValue: 1 }),
  shapes: b.list('shapes', { item: ratio, defaultValue: [[4, 3]] }),
  days: b.list('days', { item: day, separator: ';', defaultValue: [] }),
};
expectTypeOf(unmarshal([], typed)).toEqualTypeOf<{
  readonly shape: [number, number];
  readonly word: 'a' | 'b' | null;
  readonly delay: number;
  readonly shapes: [number, number][];
  readonly days: string[];
}>();
expectTypeOf<{ shape: 2; delay: '2s'; days: [Date] }>().toExtend<Props<typeof typed>>();
expectTypeOf<{ word: 'c' }>().not.toExtend<Props<typeof typed>>();
// @ts-expect-error a unit that is no length of time
duration('d', { unit: 'px' });
// @ts-expect-error a default of the wrong type
ratio('r', { defaultValue: '16:9' });
