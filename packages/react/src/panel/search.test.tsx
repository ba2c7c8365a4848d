// @vitest-environment jsdom
import { cleanup, fireEvent, screen } from '@testing-library/react';
import { builder as b, records } from '@unmarshal/core';
import { afterEach, expect, test } from 'vitest';
import { box, button, click, paths, show } from '../../test/panel.tsx';

const schema = {
  steps: b.list('steps', { defaultValue: ['a', 'b'] }),
  series: records('series', { name: b.string('name') }, { defaultValue: [{ name: 'Plan' }] }),
  look: b.holder({ ink: b.color('ink') }),
};

const search = (value) => fireEvent.change(screen.getByRole('searchbox'), { target: { value } });
const group = (name) => document.querySelector(`details[aria-label=${name}]`);
function fold(name) {
  group(name).open = false;
  fireEvent(group(name), new Event('toggle'));
}

afterEach(cleanup);

test('a group that was folded by hand is still folded after a search that left it out', () => {
  show(schema);
  fold('Look');
  search('steps');
  expect(group('Look')).toBeNull();
  search('');
  expect([group('General').open, group('Look').open]).toEqual([true, false]);
});

test.each([
  ['series.0.name', 'series'],
  ['series.0', 'series'],
  ['night', 'theme'],
  ['light', 'theme'],
])('a search for %s finds %s alone', (text, path) => {
  show({ ...schema, theme: b.string('theme', { of: ['light', 'dark'], labels: { dark: 'Night' } }) });
  search(text);
  expect(paths().filter((one) => !one.startsWith('series.'))).toEqual([path]);
});

test("a card's fold and a list's mode outlast a search too", () => {
  show(schema);
  click('Plan');
  click('Edit as text');
  search('ink');
  expect(paths()).toEqual(['look.ink']);
  search('');
  expect([button('Plan').getAttribute('aria-expanded'), box('steps').value]).toEqual(['false', 'a,b']);
});

test('a fold made during a search ends with it', () => {
  show(schema);
  search('ink');
  fold('Look');
  search('');
  expect(group('Look').open).toBe(true);
  search('ink');
  expect(group('Look').open).toBe(true);
});
