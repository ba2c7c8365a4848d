// Props, defaults and presets may contain values that links and other text sources may not.
import {
  builder as b,
  cssLength,
  defineSchema,
  explain,
  objectLookup,
  propsLookup,
  queryLookup,
  records,
  toQuery,
  unmarshal,
} from '@unmarshal/core';
import { expect, test } from 'vitest';

const TYPES = { url: b.url, color: b.color, cssLength };
const rowsOf = (values) => Object.entries(values).flatMap(([type, texts]) => texts.map((text) => [type, text]));

test.each(
  rowsOf({
    url: ["data:image/svg+xml,%3csvg%20xmlns='a'/%3e", 'DATA:font/woff2;base64,AAAA', 'blob:https://a.test/1'],
    color: [
      'oklch(from var(--brand) max(l, 0.7) c h)',
      'color-mix(\n  in oklab,\n  red 20%, /* tint; "soft" */\n  blue\n)',
      'hsl(calc((var(--i) + 1) * 10deg) 50% round(up, 33%, 5%))',
      'contrast-color(var(--fond-é))',
      'var(--a,)',
      'var(--a, url("#fade"))',
      'url(#fade) rgb(0 0 0)',
      'if(style(--dark: 1): white; else: black)',
      'attr(data-tint type(<color>), red)',
      '-webkit-focus-ring-color',
      `rgb(${'calc(1 + '.repeat(60)}1${')'.repeat(60)} 0 0)`,
    ],
    cssLength: [
      'calc(100dvh - env(safe-area-inset-bottom))',
      'calc(\n\t100% -\r\n\t2rem /* gutter */\n)',
      'env(safe-area-inset-top, 20px)',
      'max(1rem, var(--spacing-1\\.5, 1px + 2px))',
      'round(up, 10.5px, 1px)',
      'calc(2px * pi * sin(calc(10deg * 2)))',
      'calc(infinity * 1px)',
      'clamp(none, 5vw, 2rem)',
      'calc-size(auto, calc(size + 2px))',
      'anchor-size(--menu width)',
      'fit-content(20em)',
      '--fluid(1rem, 2rem)',
      '-webkit-fill-available',
      'INHERIT',
    ],
  }),
)('the %s %j is used from a developer, and rejected from a link or an SDK', (type, value) => {
  const create = TYPES[type];
  const schema = defineSchema(
    {
      prop: create('prop'),
      list: b.list('list', { item: type === 'cssLength' ? cssLength : type }),
      byDefault: create('byDefault', { defaultValue: value }),
      computed: create('computed'),
      theme: b.string('theme', { defaultValue: 'dark' }),
      preset: create('preset'),
      rows: records('rows', { member: create('member') }, { defaultValue: [{ member: value }] }),
    },
    { presets: { theme: { dark: { preset: value } } }, defaults: { computed: () => value } },
  );
  const { config, issues } = explain(propsLookup({ prop: value, list: [value] }), schema);
  expect(issues).toEqual([]);
  const { prop, list, byDefault, computed, preset, rows } = config;
  expect([prop, list[0], byDefault, computed, preset, rows[0].member]).toEqual(Array(6).fill(value));

  for (const lookup of [queryLookup({ prop: value }), objectLookup({ prop: value })]) {
    expect(explain(lookup, schema).issues).toMatchObject([{ code: 'invalid', path: 'prop' }]);
  }
});

const ESCAPES = [
  'var(--a); top: 0',
  'var(--a) var(--b)',
  'var(--a, 1; top: 0)',
  'var(--a, ()',
  'var(--a, [)',
  'var(--a, ")',
  'var(--a /* )',
  'var(--a) /*',
  'var(--a\\)',
  'var(--a) !important',
  'var(--a, URL(/a.png))',
  'var(--a, \\75rl(/a.png))',
  'var(--a, image-set(x))',
  'var(--a /* </style> */)',
  'expression(1)',
];

test.each(
  rowsOf({
    url: ['javascript:x', '\u0001 Java\tScript:x', 'vbscript:x', 'data:text/html,x', 'data:text/javascript,x'],
    color: [...ESCAPES, 'calc(1px)', 'url(/a.png)', 'url(#a) banana', 'linear-gradient(red, blue)'],
    cssLength: [...ESCAPES, 'rgb(0 0 0)', 'calc(100%-2px)', 'calc(12pz + env(a))', 'clamp(1px, 2px)'],
  }),
)('the %s %j is rejected even as a prop', (type, value) => {
  expect(explain(propsLookup({ value }), { value: TYPES[type]('value') }).issues).toMatchObject([{ code: 'invalid' }]);
});

test('CSS over several lines is written to a link on one line', () => {
  const schema = { width: cssLength('width'), tint: b.color('tint') };
  const query = toQuery(schema, { width: 'calc(100%\n  - 2px)', tint: 'rgb(1\n\t2 3)' });
  expect(unmarshal(queryLookup(query), schema)).toEqual({ width: 'calc(100% - 2px)', tint: 'rgb(1 2 3)' });
});

test('a null prop is unset at every depth', () => {
  const size = b.string('size', { of: ['s', 'm'], defaultValue: 's' });
  const members = { size, box: b.holder({ n: b.number('n', { defaultValue: 1 }) }) };
  const schema = { ...members, rows: records('rows', members) };
  const props = { size: null, box: { n: null }, rows: [{ size: null, box: null }] };
  const defaults = { size: 's', box: { n: 1 } };
  expect(explain(propsLookup(props), schema)).toMatchObject({ config: { ...defaults, rows: [defaults] }, issues: [] });
  expect(toQuery(schema, props)).toBe('rows=&rows.0=');
});
