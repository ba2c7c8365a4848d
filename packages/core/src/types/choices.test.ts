import { builder as b, explain, propsLookup, queryLookup } from '@unmarshal/core';
import { expect, test } from 'vitest';

const read = (field, text) => explain(queryLookup(`k=${text}`), { value: field });

/** The same choices as `of`, as a list's `of`, and as aliases. */
const fieldsFor = (of) => [
  b.string('k', { of }),
  b.list('k', { of }),
  b.number('k', { aliases: Object.fromEntries(of.map((name, index) => [name, index])) }),
];

test.each([
  [['darkBlue'], 'dark-blue', 'darkBlue'],
  [['dark-blue'], '+Dark+Blue+', 'dark-blue'],
  [['card--wide'], 'card_wide', 'card--wide'],
  [['small - wide'], 'small-wide', 'small - wide'],
  [['é-ü'], 'ÉÜ', 'é-ü'],
  [['utf-8'], 'UTF8', 'utf-8'],
  [['2xl'], '2-XL', '2xl'],
  [['Heading 1'], 'heading-1', 'Heading 1'],
  [['Top 10 mid-2020'], 'top+10+mid-2020', 'Top 10 mid-2020'],
  [['_blank'], 'blank', '_blank'],
  [['date', '-date'], '-Date', '-date'],
  [['date', '-date'], '+DATE', 'date'],
  [['-created-at'], '−createdAt', '-created-at'],
  [['UTC-5', 'UTC+5'], 'utc-5', 'UTC-5'],
  [['UTC-5', 'UTC+5'], 'utc+5', 'UTC+5'],
  [['A-', 'A', 'A+'], 'A+', 'A+'],
  [['A-', 'A', 'A+'], 'a', 'A'],
  [['C', 'C++'], 'c++', 'C++'],
  [['a b', 'a+b'], 'a+b', 'a b'],
])('%j reads %s as %s', (of, text, member) => {
  const results = fieldsFor(of).map((field) => read(field, text));
  expect(results.map(({ config }) => config.value)).toEqual([member, [member], of.indexOf(member)]);
  expect(results.flatMap(({ issues }) => issues)).toEqual([]);
});

test.each([
  ['-date', 'date'],
  ['-date', '+date'],
  ['date', '-date'],
  ['date', 'date-'],
  ['A-', 'A'],
  ['A-', 'A+'],
  ['UTC-5', 'UTC+5'],
  ['UTC-5', 'UTC%2B5'],
  ['UTC-5', 'UTC5'],
  ['UTC+5', 'UTC-5'],
  ['Etc/GMT-5', 'Etc/GMT+5'],
  ['now-1h', 'now+1h'],
  ['x:-1', 'x:1'],
  ['by -date', 'by+date'],
  ['m--1', 'm-1'],
  ['2e-3x', '2e3x'],
  ['v1-12', 'v11-2'],
])('%s is not spelt %s', (member, text) => {
  for (const field of fieldsFor([member])) expect(read(field, text).issues).toMatchObject([{ code: 'invalid' }]);
});

test('a sign counts in numbers as text, and in props', () => {
  expect(read(b.string('k', { of: ['-1', '+1'] }), '+1').config.value).toBe('+1');
  expect(read(b.string('k', { of: ['-', '+'] }), '+').config.value).toBe('+');
  expect(read(b.string('k', { of: ['-1'] }), '1').issues).toMatchObject([{ code: 'invalid' }]);
  const { issues } = explain(propsLookup({ sort: 'date' }), { sort: b.string('sort', { of: ['name', '-date'] }) });
  expect(issues).toMatchObject([{ code: 'invalid', source: 'props' }]);
});
