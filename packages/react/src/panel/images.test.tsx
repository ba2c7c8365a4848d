// @vitest-environment jsdom
import { cleanup, fireEvent } from '@testing-library/react';
import { builder as b, image } from '@unmarshal/core';
import { afterEach, expect, test } from 'vitest';
import { box, button, click, lands, messages, row, show, type } from '../../test/panel.tsx';

afterEach(cleanup);

const PNG = 'data:image/png;base64,iVBORw0KGgo=';
const thumbnail = () => row('logo').querySelector('img');

test('an inline image has a thumbnail and an empty box, and a typed URL replaces it', async () => {
  show({ logo: image('logo', { defaultValue: PNG }) });
  expect([thumbnail().src, box('logo').value, box('logo').placeholder]).toEqual([PNG, '', 'Inline image']);
  type('logo', '/a.png');
  await lands('?logo=/a.png');
  expect(['src', 'referrerpolicy'].map((name) => thumbnail().getAttribute(name))).toEqual(['/a.png', 'no-referrer']);
  type('logo', '');
  await lands('');
  type('logo', 'data:image/gif,x');
  expect(messages('logo')).toEqual([expect.stringContaining('expects the http(s) or relative URL of an image')]);
  await lands('');
});

test('a broken image becomes an icon until the URL changes', async () => {
  show({ logo: image('logo') }, 'logo=/missing.png');
  fireEvent.error(thumbnail());
  expect([thumbnail(), row('logo').querySelectorAll('.um-icon-broken-image').length]).toEqual([null, 1]);
  type('logo', '/a.png');
  await lands('?logo=/a.png');
  expect(thumbnail().getAttribute('src')).toBe('/a.png');
});

test('a list with an inline image changes only in ways that a link can contain', async () => {
  show({ photos: b.list('photos', { item: image, defaultValue: [PNG, '/a.png'] }) });
  expect(row('photos').querySelector('.um-mode')).toBe(null);
  expect(button('Remove Photos 2').getAttribute('aria-disabled')).toBe('true');
  click('Remove Photos 1');
  await lands('?photos=/a.png');
});

test('a select names its images', () => {
  show({ logo: image('logo', { of: [PNG, '/src/a.png'], defaultValue: PNG }) });
  expect([...box('logo').options].map(({ text }) => text)).toEqual(['(inline PNG image)', 'a.png']);
});

test('a textarea writes its line breaks to the link', async () => {
  show({ text: b.string('text', { control: 'textarea' }) });
  expect(box('text').localName).toBe('textarea');
  type('text', 'One\nTwo\n');
  await lands('?text=One\nTwo\n');
});
