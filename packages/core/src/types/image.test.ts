import {
  builder as b,
  defineSchema,
  explain,
  fields,
  image,
  propsLookup,
  queryLookup,
  records,
  toQuery,
  toUrl,
  unmarshal,
} from '@unmarshal/core';
import { describeField, editUrl } from '@unmarshal/core/internal';
import { expect, test } from 'vitest';

const PNG = 'data:image/png;base64,iVBORw0KGgo=';
const SVG = "data:image/svg+xml,%3csvg%20xmlns='http://www.w3.org/2000/svg'%20fill='%23000'/%3e";
const BLOB = 'blob:https://example.com/0b5e';
const theme = b.string('theme', { of: ['light', 'dark'], defaultValue: 'light' });

test.each([
  ['https://example.com/a.png?w=1&h=2', true, true],
  ['//example.com/a.png', true, true],
  ['../a b.png', true, true],
  [PNG, false, true],
  [SVG, false, true],
  [BLOB, false, true],
  ['DA\nTA:image/png,x', false, true],
  ['data:text/html,x', false, false],
  ['java\tscript:alert(1)', false, false],
  ['mailto:a@example.com', false, false],
  ['https://', false, false],
])('%j: a link may give it (%s), and a prop (%s)', (logo, inLink, inProp) => {
  const read = (lookup) => {
    const { config, issues } = explain(lookup, { logo: image('logo') });
    return [config.logo, issues.length];
  };
  expect(read(queryLookup({ logo }))).toEqual(inLink ? [logo, 0] : [undefined, 1]);
  expect(read(propsLookup({ logo }))).toEqual(inProp ? [logo, 0] : [undefined, 1]);
});

test.each([PNG, SVG, BLOB])('a link leaves out %s wherever it could not be read back', (url) => {
  const schema = {
    logo: image('logo'),
    href: b.url('href'),
    photos: b.list('photos', { item: image }),
    repeated: b.list('repeated', { item: image, separator: null }),
    fill: b.or(b.color('fill'), image('fill_image')),
    plans: records('plans', { name: b.string('name'), icon: image('icon') }),
    text: b.string('text'),
  };
  const list = ['/a.png', url];
  const values = { logo: url, href: url, photos: list, repeated: list, fill: url };
  expect(toUrl('/?utm=1&logo=old.png', schema, values)).toBe('/?utm=1');
  expect(editUrl('/?utm=1', schema, { member: { segments: ['plans', '0', 'icon'], value: url } })).not.toContain(
    'icon',
  );

  const query = toQuery(schema, { ...values, plans: [{ name: 'Pro', icon: url }], text: url });
  const { config, issues } = explain(queryLookup(query), schema);
  expect([config, issues]).toEqual([{ plans: [{ name: 'Pro' }], text: url }, []]);
});

test.each([
  ['/home/ada/app/src/logo.png', 'logo.png'],
  ['C:\\app\\src\\logo.png', 'logo.png'],
  ['file:///home/ada/my%20logo.png', 'my logo.png'],
  ['/@fs/home/ada/100%.png?t=1/2#a', '100%.png'],
  ['https://example.com/a/logo.png', 'logo.png'],
  [PNG, '(inline PNG image)'],
  [SVG, '(inline SVG image)'],
  [BLOB, '(inline image)'],
])('the default %s is described as %s', (url, name) => {
  const schema = {
    logo: image('logo', { defaultValue: url }),
    photos: b.list('photos', { item: image, defaultValue: [url, url] }),
  };
  expect(fields(schema).map((info) => describeField(info).defaultValue)).toEqual([name, `${name},${name}`]);
});

test('records, presets and choices are described with names too, and the config keeps the URLs', () => {
  const plans = records(
    'plans',
    { name: b.string('name'), look: b.holder({ icon: image('icon') }) },
    { defaultValue: [{ name: 'a/b', look: { icon: PNG } }] },
  );
  const schema = defineSchema(
    { theme, plans, logo: image('logo', { of: [SVG, '/src/day.png'] }) },
    { presets: { theme: { dark: { logo: SVG, plans: [{ look: { icon: '/src/night.png' } }] } } } },
  );
  const [, list, logo] = fields(schema).map(describeField);
  expect(list.defaultValue).toBe('[{"name":"a/b","icon":"(inline PNG image)"}]');
  expect(list.notes).toEqual(['Presets: [{"icon":"night.png"}] when theme is dark.']);
  expect(logo.notes).toEqual([
    'One of: (inline SVG image), day.png.',
    'Presets: (inline SVG image) when theme is dark.',
  ]);
  expect(unmarshal(queryLookup('theme=dark'), schema).logo).toBe(SVG);
  expect(unmarshal([], schema).plans[0].look.icon).toBe(PNG);
});

test.each(['One\nTwo', '\n\nOne\r\n  Two\n'])('the line breaks of %j survive a link', (text) => {
  const schema = { text: b.string('text', { control: 'textarea' }) };
  const { config, issues } = explain(
    queryLookup(new URL(toUrl('https://example.com/', schema, { text })).href),
    schema,
  );
  expect([config, issues]).toEqual([{ text }, []]);
});

test('tools that know only the basic controls get text', () => {
  const schema = { logo: image('logo'), text: b.string('text', { control: 'textarea' }) };
  expect(fields(schema).map(({ control }) => control)).toEqual(['text', 'text']);
});
