import {
  builder as b,
  type Config,
  extend,
  type FieldOptions,
  type Props,
  type SchemaOf,
  toQuery,
  unmarshal,
  unmarshalOrThrow,
} from '@unmarshal/core';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const custom = {
  ...b,
  pattern: <const O extends FieldOptions<RegExp>>(name: string, options = {} as O) => ({
    name,
    type: 'pattern',
    parser: (raw: string) => new RegExp(raw),
    ...options,
  }),
};

const schema = {
  name: b.string('name', { defaultValue: 'Ada' }),
  age: b.number('age', { min: 0 }),
  on: b.boolean('on', { defaultValue: false }),
  size: b.string('size', { of: ['s', 'm'], defaultValue: 's' }),
  columns: b.number('columns', { of: [1, 2] }),
  host: b.url('host', { required: true }),
  box: extend(b.holder({ since: b.date('since') }), { data: b.object('data', { defaultValue: { a: 1 } }) }),
  ids: b.list('ids', { item: 'number', defaultValue: [] }),
  sides: b.list('sides', { of: ['top', 'left'], defaultValue: ['top'] }),
  length: b.string('length', { parser: (raw) => raw.length, defaultValue: 0 }),
  point: b.object('point', { validate: z.object({ x: z.number() }), defaultValue: { x: 0 } }),
  either: b.or(b.number('new', { defaultValue: 1 }), b.string('old')),
  pattern: custom.pattern('pattern'),
  filter: custom.pattern('filter', { defaultValue: /x/ }),
};

expectTypeOf(unmarshal([], schema)).toEqualTypeOf<{
  readonly name: string;
  readonly age: number | undefined;
  readonly on: boolean;
  readonly size: 's' | 'm';
  readonly columns: 1 | 2 | null;
  readonly host: string | undefined;
  readonly box: { readonly since: Date | undefined; readonly data: Record<string, unknown> };
  readonly ids: number[];
  readonly sides: ('top' | 'left')[];
  readonly length: number;
  readonly point: { x: number };
  readonly either: number | string;
  readonly pattern: RegExp | undefined;
  readonly filter: RegExp;
}>();
expectTypeOf(unmarshalOrThrow([], schema).host).toEqualTypeOf<string>();
expectTypeOf(
  unmarshal([], { inline: b.string('k', { of: ['a'] }), box: b.holder({ n: b.number('n') }) }),
).toEqualTypeOf<{
  readonly inline: 'a' | null;
  readonly box: { readonly n: number | undefined };
}>();

expectTypeOf<Config<typeof schema>>().toExtend<Props<typeof schema>>();
expectTypeOf<{ box: { since: Date }; ids: readonly number[] }>().toExtend<Props<typeof schema>>();
expectTypeOf<{ size: 'xl' }>().not.toExtend<Props<typeof schema>>();

type Declared = SchemaOf<{ name: string; box: { n: number; m: number } }>;
expectTypeOf<Config<Declared>['box']['n']>().toEqualTypeOf<number>();
expectTypeOf<{ box: { n: 1 } }>().toExtend<Props<Declared>>();

// @ts-expect-error a default of the wrong type
b.number('n', { defaultValue: '3' });
// @ts-expect-error a default outside `of`
b.string('s', { of: ['a', 'b'], defaultValue: 'c' });
// @ts-expect-error a default item outside `of`
b.list('l', { of: ['a'], defaultValue: ['c'] });
// @ts-expect-error a default that the parser would not give
b.string('s', { parser: Number, defaultValue: 'c' });
// @ts-expect-error an option of another type
b.string('s', { min: 1 });

toQuery(schema, { box: { since: new Date() }, either: 'text' });
// @ts-expect-error a value of the wrong type
toQuery(schema, { box: { since: 1 } });

const nestedEmpty = { outer: b.holder({ inner: b.holder() }) };
expectTypeOf<keyof Config<typeof nestedEmpty>['outer']['inner']>().toBeNever();

declare const maybe: string | undefined;
expectTypeOf(unmarshal([], { a: b.string('a', { defaultValue: maybe }) }).a).toEqualTypeOf<string | undefined>();

const parsed = unmarshal([], {
  words: b.string('a', { parser: (raw) => raw.split(' '), defaultValue: ['a'] }),
  pair: b.string('b', { parser: (raw): [number, number] => [1, +raw], defaultValue: [1, 2] }),
  named: b.object<{ x: number }>('c', { parser: JSON.parse }),
  ids: b.list<number[]>('d', { parser: (raw) => [+raw] }),
  choice: b.string<'s' | 'm'>('e', { of: ['s'] }),
  wide: b.object('f', { validate: z.object({ x: z.number() }), defaultValue: { x: 0, y: 0 } }),
  written: b.string('g', { parser: (raw) => raw.length, serialize: (value) => value.toFixed(), of: [1, 2] }),
});
expectTypeOf(parsed).toEqualTypeOf<{
  readonly words: string[];
  readonly pair: [number, number];
  readonly named: { x: number } | undefined;
  readonly ids: number[] | undefined;
  readonly choice: 's' | 'm' | null;
  readonly wide: { x: number };
  readonly written: number | null;
}>();

declare const sized: SchemaOf<{ width: string }, { width?: string | number }>;
declare const titled: SchemaOf<{ title: string }>;
const spread = { ...sized, ...titled };
expectTypeOf<Props<typeof sized>>().toEqualTypeOf<{ width?: string | number }>();
expectTypeOf<Config<typeof spread>>().toEqualTypeOf<{ width: string } & { title: string }>();
expectTypeOf<{ width: 3; title: 'A' }>().toExtend<Props<typeof spread>>();
