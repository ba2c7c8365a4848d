import { builder as b, cssLength, defineSchema, defineType, duration, records } from '@unmarshal/core';
import { toMarkdown } from '@unmarshal/markdown';
import fc from 'fast-check';
import { remark } from 'remark';
import gfm from 'remark-gfm';
import mdx from 'remark-mdx';
import { expect, test } from 'vitest';

const schema = {
  width: b.number('width', { defaultValue: 0, min: 0, max: 9, integer: true, unit: 'em', description: 'How wide' }),
  look: b.holder({
    open: b.boolean('is_open', { defaultValue: false, deprecated: 'use width' }),
    sides: b.list('sides', { of: ['top', 'left'], defaultValue: [] }),
  }),
  title: b.or(b.string('title', { defaultValue: '' }), b.number('heading')),
  token: b.string('token', { secret: true, required: true, defaultValue: 'hush', of: ['hush'], keys: { env: 'T' } }),
  year: b.number('Year', { defaultValue: 2025, readmeDefaultValue: 'this year', sources: ['props'] }),
  pattern: { name: 'pattern', type: 'regexp', parser: RegExp, serialize: (value) => value.source, defaultValue: /a+/ },
  debug: b.holder({ trace: b.boolean('trace', { tags: ['internal'] }) }),
};

test('one table, sorted by key', () => {
  expect(toMarkdown(schema).split('\n')).toEqual([
    '| name | prop | type | default value | description |',
    '| --- | --- | --- | --- | --- |',
    '| `is_open` | `look.open` | boolean | `false` | Deprecated: use width. |',
    '| `pattern` | `pattern` | regexp | `a+` |  |',
    '| `sides` | `look.sides` | list of string | `[]` | Any of: top, left. |',
    '| `title` | `title` | string or number | `""` | Also read from: heading. |',
    '| `token` | `token` | string |  | Required. Secret. Also read from: T (env). |',
    '| `width` | `width` | number | `0` | How wide<br />From 0 to 9. A whole number. Unit: em. |',
    '| `Year` | `year` | number | this year | Set only by: props. |',
    '',
  ]);
});

test('options choose columns, order and sections', () => {
  const head = '| prop |\n| --- |\n';
  const rows = (...paths) => paths.map((path) => `| \`${path}\` |\n`).join('');
  expect(toMarkdown(schema, { columns: ['prop'], order: 'declared', sections: true })).toBe(
    `${head}${rows('width', 'title', 'token', 'year', 'pattern')}\n### look\n\n${head}${rows('look.open', 'look.sides')}`,
  );
  expect(() => toMarkdown(schema, { columns: ['size'] })).toThrow('"size" given');
});

const chart = defineSchema(
  {
    kind: b.string('kind', { of: ['line', 'bar'], defaultValue: 'line', labels: { line: 'Lines' } }),
    series: records(
      'series',
      {
        name: b.string('name', { defaultValue: '' }),
        color: b.color('color', { defaultValue: 'red' }),
        token: b.string('token', { secret: true, defaultValue: 'hush' }),
        trace: b.boolean('trace', { tags: ['internal'] }),
      },
      { defaultValue: [{ name: 'A' }], maxItems: 8 },
    ),
    gap: cssLength('series-gap'),
    look: b.holder(
      {
        ink: b.holder({ text: b.color('text', { defaultValue: '#222' }), grid: b.color('grid') }, { label: 'Ink' }),
        motion: b.holder({ fade: duration('fade') }),
      },
      { label: 'The look', description: 'How it *looks*' },
    ),
  },
  {
    namespace: 'c',
    presets: { kind: { bar: { look: { ink: { text: '#eee' } } } } },
    defaults: { 'look.ink.grid': ({ look }) => look.ink.text },
    when: { gap: { kind: 'bar' } },
  },
);

test('members stay under their list, and rows say what presets, conditions and worked-out defaults do', () => {
  expect(toMarkdown(chart).split('\n').slice(2, -1)).toEqual([
    '| `c.fade` | `look.motion.fade` | duration |  | Unit: ms. |',
    '| `c.grid` | `look.ink.grid` | color | `#222` | The default is worked out from other settings. |',
    '| `c.kind` | `kind` | string | `line` | One of: line (Lines), bar. |',
    '| `c.series` | `series` | records | `[{"name":"A","color":"red"}]` | At most 8 items. |',
    '| `c.series.N.color` | `series.N.color` | color | `red` |  |',
    '| `c.series.N.name` | `series.N.name` | string | `""` |  |',
    '| `c.series.N.token` | `series.N.token` | string |  | Secret. |',
    '| `c.series-gap` | `gap` | cssLength |  | Applies when c.kind is bar. |',
    '| `c.text` | `look.ink.text` | color | `#222` | Presets: \\#eee when c.kind is bar. |',
  ]);
});

test("sections have their holders' labels and descriptions, and members stay in their list's table", () => {
  const table = (...paths) => `| prop |\n| --- |\n${paths.map((path) => `| \`${path}\` |\n`).join('')}`;
  expect(toMarkdown(chart, { columns: ['prop'], order: 'declared', sections: true })).toBe(
    [
      table('kind', 'series', 'series.N.name', 'series.N.color', 'series.N.token', 'gap'),
      '### The look\n',
      'How it \\*looks\\*\n',
      '### The look / Ink\n',
      table('look.ink.text', 'look.ink.grid'),
      '### The look / motion\n',
      table('look.motion.fade'),
    ].join('\n'),
  );
});

function shown(node) {
  if (node.value === '<br />' && node.type === 'html') return '\n';
  if (node.type === 'mdxJsxTextElement' && node.name === 'br') return '\n';
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  if (node.type === 'link') {
    const label = node.children.map(shown).join('');
    const address = node.url.replaceAll('%7C', '|');
    // The parser links some plain text by itself, and gives that no position.
    return label === address || !node.position ? label : `[${label}](${address})`;
  }
  if (['tableCell', 'heading', 'paragraph'].includes(node.type)) return node.children.map(shown).join('');
  throw new Error(`text became a ${node.type}`);
}

test.each([
  ['GFM', remark().use(gfm)],
  ['MDX', remark().use(gfm).use(mdx)],
])('any text comes out as itself under %s', (_, parser) => {
  const pieces = [
    ...'|`\\\n \t*_~#!&:-.a1é',
    '<b>',
    '</b>',
    '{name}',
    '[a](b)',
    '[*a](https://a.test/_b_)',
    '](./',
    ...'[()',
    '&amp;',
    '<!--',
    '<br />',
    'https://a.test/',
    'www.',
    'a@b.test',
    '[^1]',
    'import ',
    'export ',
    '1. ',
    '1) ',
    '+ ',
    '---',
    '    ',
  ];
  const any = fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 }));
  fc.assert(
    fc.property(any, any, any, any, (holder, key, defaultValue, description) => {
      const one = { [holder]: b.holder({ x: b.string(key, { defaultValue, description }) }) };
      const [heading, table, ...rest] = parser.parse(toMarkdown(one, { sections: true })).children;
      expect([shown(heading), table.children.length, rest]).toEqual([holder, 2, []]);
      expect(table.children[1].children.map(shown)).toEqual([key, `${holder}.x`, 'string', defaultValue, description]);
    }),
    { seed: 3, numRuns: 500 },
  );
  fc.assert(
    fc.property(any, any, (label, description) => {
      const one = { look: b.holder({ x: b.string('x') }, { label, description }) };
      const blocks = parser.parse(toMarkdown(one, { sections: true })).children;
      expect(blocks.pop().type).toBe('table');
      expect(blocks.map(shown)).toEqual([label, description.trim()].filter(Boolean));
    }),
    { seed: 3, numRuns: 500 },
  );
});

test.each([
  ['See https://a.test/_b_?c=1&d=~2#e.', ['https://a.test/_b_?c=1&d=~2#e']],
  ['(at https://a.test/B_(c)), or\nhttps://a.test/?s[0]=x|y', ['https://a.test/B_(c)', 'https://a.test/?s[0]=x%7Cy']],
  ['New![The *guide*](https://a.test/a_b) and [more](../more.md#top)', ['https://a.test/a_b', '../more.md#top']],
  ['[run](javascript:alert(1)), items[0](x)', []],
])('the links in a description lead where they say: %j', (description, addresses) => {
  const markdown = toMarkdown({ a: b.string('a', { description }) }, { columns: ['description'] });
  const [cell] = remark().use(gfm).use(mdx).parse(markdown).children[0].children[1].children;
  expect(cell.children.filter(({ type }) => type === 'link').map(({ url }) => url)).toEqual(addresses);
  expect(addresses.filter((address) => !markdown.includes(`](${address})`))).toEqual([]);
  expect(shown(cell)).toBe(description);
});

test('a default with a bar is one piece of code', () => {
  const markdown = toMarkdown({ a: b.string('a', { defaultValue: 'a|b' }) }, { columns: ['default'] });
  const { children } = remark().use(gfm).parse(markdown).children[0].children[1];
  expect(children).toMatchObject([{ children: [{ type: 'inlineCode', value: 'a|b' }] }]);
});

test('a choice that is an object finds its label by its text', () => {
  const ratio = defineType({
    name: 'ratio',
    expected: 'a ratio such as 16:9',
    parser: (raw) => raw.split(':').map(Number),
    serialize: (value) => value.join(':'),
  });
  const options = { of: [[4, 3]], labels: { '4:3': 'Classic' } };
  const choices = {
    a: ratio('a', options),
    b: b.list('b', { item: ratio, ...options }),
    c: b.date('c', { of: [new Date('2026-12-21')], labels: { '2026-12-21': 'Solstice' } }),
  };
  expect(
    toMarkdown(choices, { columns: ['description'] })
      .split('\n')
      .slice(2, -1),
  ).toEqual(['| One of: 4:3 (Classic). |', '| Any of: 4:3 (Classic). |', '| One of: 2026-12-21 (Solstice). |']);
});
