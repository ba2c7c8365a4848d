import {
  builder,
  type Config,
  cssLength,
  day,
  defineSchema,
  defineType,
  duration,
  type FieldFactory,
  type Props,
  records,
} from '@unmarshal/core';

type Ratio = [width: number, height: number];

function parseRatio(raw: unknown): Ratio {
  const match = /^(\d+):(\d+)$/.exec(String(raw));
  if (!match) throw new Error('no ratio');
  return [Number(match[1]), Number(match[2])];
}

export const ratio: FieldFactory<Ratio, Ratio | number> = defineType({
  name: 'ratio',
  expected: 'a ratio such as 16:9',
  parser: parseRatio,
  serialize: (value) => value.join(':'),
  fromProp: (prop: Ratio | number) => parseRatio(Array.isArray(prop) ? prop.join(':') : `${prop}:1`),
  typescript: '[number, number]',
  json: { type: 'string' },
});

const plan = defineSchema(
  {
    name: builder.string('name', { defaultValue: 'Plan' }),
    price: builder.number('price', { defaultValue: 0, min: 0, description: 'For a month' }),
    featured: builder.boolean('is_featured', { defaultValue: false }),
    starts: day('starts'),
    look: builder.holder({ background: builder.color('bg', { defaultValue: '#ffffff' }) }),
    perks: builder.list('perks'),
    tiers: records('tiers', { seats: builder.number('seats', { defaultValue: 1 }), off: builder.number('off') }),
  },
  { presets: { featured: { true: { look: { background: '#ffe08a' } } } } },
);

export const table = defineSchema(
  {
    title: builder.or(
      builder.string('title', { defaultValue: 'Plans' }),
      builder.string('heading', { deprecated: 'use title' }),
    ),
    theme: builder.string('theme', {
      of: ['light', 'dark'],
      aliases: { night: 'dark' },
      labels: { dark: 'After dark' },
      defaultValue: 'light',
    }),
    billing: builder.string('billing', { of: ['monthly', 'yearly'], defaultValue: 'monthly' }),
    discount: builder.number('discount', { defaultValue: 10, max: 90, unit: '%' }),
    compact: builder.boolean('compact', { defaultValue: false }),
    seats: builder.holder(
      { min: builder.number('min_seats', { defaultValue: 1 }), max: builder.number('max_seats', { defaultValue: 50 }) },
      { label: 'Seats' },
    ),
    colors: builder.holder({
      text: builder.color('text_color', { defaultValue: '#222222' }),
      border: builder.color('border'),
    }),
    head: builder.holder({ size: builder.number('size', { defaultValue: 20 }) }),
    foot: builder.holder({ size: builder.number('size', { defaultValue: 12 }) }),
    width: cssLength('width', { defaultValue: '100%' }),
    fade: duration('fade', { defaultValue: 300, max: 5000 }),
    ends: day('ends'),
    since: builder.date('since'),
    shape: ratio('shape'),
    tags: builder.list('tags'),
    notes: builder.object('notes'),
    plans: records('plans', plan, { defaultValue: [{ name: 'Free' }, { name: 'Pro', price: 29 }], maxItems: 4 }),
    endpoint: builder.url('endpoint', { defaultValue: '/api', sources: ['props', 'sdk'] }),
    token: builder.string('token', { secret: true }),
  },
  {
    presets: { theme: { dark: { colors: { text: '#eeeeee' }, fade: 600 } } },
    defaults: { 'colors.border': (config) => config.colors.text },
    when: { discount: { billing: 'yearly' } },
    rules: [
      { on: ['seats.min', 'seats.max'], check: ({ seats }) => seats.min <= seats.max || 'min must not be above max' },
    ],
  },
);

export const pricing = defineSchema(table, { namespace: 'pricing' });

export type TableConfig = Config<typeof table>;
export type TableProps = Props<typeof table>;

/** A schema with no records, presets or rules. */
export const banner = {
  title: builder.string('title', { defaultValue: 'Sale', description: 'The heading' }),
  muted: builder.boolean('muted', { defaultValue: false }),
  tags: builder.list('tags'),
  look: builder.holder({
    background: builder.color('background_color', { defaultValue: '#ffe08a', keys: { url: 'bg', store: 'fill' } }),
    radius: builder.number('corner', { defaultValue: 8, min: 0, max: 32 }),
  }),
};

export const service = defineSchema(
  {
    port: builder.number('port', { defaultValue: 3000, keys: { argv: 'p' }, description: 'Port to listen on' }),
    timeout: duration('timeout', { defaultValue: 30, unit: 's' }),
    db: builder.holder({
      hostName: builder.string('db_host', { defaultValue: 'localhost' }),
      address: builder.string('db_address'),
      password: builder.string('db_password', { secret: true }),
    }),
    pool: builder.holder({
      min: builder.number('pool_min', { defaultValue: 1 }),
      max: builder.number('pool_max', { defaultValue: 10 }),
    }),
    upstreams: records('upstreams', {
      host: builder.string('host', { defaultValue: 'localhost' }),
      rev: builder.string('rev'),
      enabled: builder.boolean('enabled', { defaultValue: true }),
      apiKey: builder.string('api_key', { secret: true }),
      retry: builder.holder({ count: builder.number('retries', { defaultValue: 0 }) }),
      routes: records('routes', { path: builder.string('path') }),
    }),
  },
  { rules: [{ on: ['pool.min', 'pool.max'], check: ({ pool }) => pool.min <= pool.max || 'the pool is too small' }] },
);
