import { type Builder, builder, type Config, extend, type FieldOptions, type Props } from '@unmarshal/core';
import { z } from 'zod';

const regexp = <const Options extends FieldOptions<RegExp>>(name: string, options = {} as Options) => ({
  name,
  type: 'regexp',
  parser: (raw: unknown) => new RegExp(String(raw)),
  serialize: (pattern: RegExp) => pattern.source,
  ...options,
});

const b: Builder & { regexp: typeof regexp } = { ...builder, regexp };

const colors = b.holder({ background: b.color('background_color', { defaultValue: '#69b0dc', label: 'Fill' }) });

export const card = {
  title: b.or(b.string('title', { defaultValue: 'Sale' }), b.string('heading', { deprecated: 'use title' })),
  note: b.string('note', { description: 'Under the title', exampleValue: 'Today only' }),
  kind: b.string('kind', { of: ['line', 'bar', 'stacked-bar'], defaultValue: 'bar', control: 'radio' }),
  size: b.number('size', { defaultValue: 12 }),
  radius: b.number('radius', { min: 0, max: 32, step: 2, integer: true, unit: 'px' }),
  level: b.number('level', { of: [1, 2, 3] }),
  muted: b.boolean('muted', { defaultValue: false }),
  loop: b.boolean('loop', { defaultValue: true }),
  home: b.url('home'),
  since: b.date('since'),
  notes: b.object('notes'),
  tags: b.list('tags', { defaultValue: ['new'], readmeDefaultValue: 'one tag' }),
  values: b.list('values', { item: 'number', max: 1000 }),
  shades: b.list('shades', { item: 'color' }),
  days: b.list('days', { item: 'date' }),
  switches: b.list('switches', { item: 'boolean' }),
  pages: b.list('pages', { item: 'url' }),
  points: b.list('points', { item: 'object' }),
  sides: b.list('sides', { of: ['top', 'bottom'] }),
  colors: extend(colors, { series: b.holder({ first: b.color('series_color', { keys: { url: 'sc' } }) }) }),
  ratio: b.string('ratio', {
    parser: (raw: string): [number, number] => [Number(raw.split(':')[0]), Number(raw.split(':')[1])],
    serialize: (value) => value.join(':'),
  }),
  margin: b.object('margin', { validate: z.object({ top: z.number() }) }),
  match: b.regexp('match'),
  endpoint: b.url('endpoint', { defaultValue: '/api', sources: ['props', 'sdk'] }),
  token: b.string('token', { secret: true }),
  trace: b.boolean('trace', { tags: ['internal'] }),
};

export type CardConfig = Config<typeof card>;
export type CardProps = Props<typeof card>;

export const banner = {
  title: b.string('title', { defaultValue: 'Sale', description: 'The heading' }),
  size: b.string('size', { of: ['small', 'large'], defaultValue: 'small' }),
  muted: b.boolean('muted', { defaultValue: false }),
  look: b.holder({
    background: b.color('background', { defaultValue: '#ffe08a' }),
    radius: b.number('radius', { defaultValue: 8, min: 0, max: 32 }),
  }),
};

export const service = {
  port: b.number('port', { defaultValue: 3000, keys: { argv: 'p' }, description: 'Port to listen on' }),
  verbose: b.boolean('verbose', { defaultValue: false, keys: { argv: 'v' } }),
  lang: b.string('lang'),
  rev: b.string('rev'),
  motto: b.string('motto'),
  tint: b.color('tint'),
  home: b.url('home'),
  since: b.date('since'),
  tags: b.list('tags'),
  ports: b.list('ports', { item: 'number' }),
  limits: b.object('limits'),
  db: b.holder({
    hostName: b.string('db_host', { defaultValue: 'localhost' }),
    user: b.string('db_user', { keys: { env: 'PGUSER' } }),
    password: b.string('db_password', { required: true, secret: true }),
  }),
};
