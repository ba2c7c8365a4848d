// @vitest-environment jsdom
import { cleanup, fireEvent, screen } from '@testing-library/react';
import { builder as b, records } from '@unmarshal/core';
import { afterEach, expect, test } from 'vitest';
import { lands, messages, row, show, titles, type } from '../../test/panel.tsx';

afterEach(cleanup);

const schema = {
  size: b.number('size', { max: 9, description: 'How big' }),
  tone: b.string('tone', { of: ['warm', 'cold'], labels: { cold: 'Cold' } }),
  look: b.holder({ ink: b.color('ink'), paper: b.color('paper') }, { label: 'Look', description: 'Colours' }),
  inks: b.list('inks', { item: 'color', defaultValue: ['blue'] }),
  rows: records('rows', { ink: b.color('ink'), width: b.number('width') }, { defaultValue: [{}] }),
};

const Red = ({ label, inputProps, onChange }) => (
  <input {...inputProps} type="button" value={`red ${label}`} onClick={() => onChange('red')} />
);
const Typed = ({ text, inputProps, onText }) => (
  <input {...inputProps} data-own value={text} onChange={({ target }) => onText(target.value)} />
);

test("an input of one's own goes by path, or else by type", async () => {
  show(schema, '', { controls: { color: Red, 'look.paper': Typed, 'rows.N.width': Typed }, className: 'mine' });
  const reds = [...document.querySelectorAll('input[type=button]')];
  expect(reds.map(({ value }) => value)).toEqual(['red Inks 1', 'red Ink', 'red Ink']);
  for (const red of reds) fireEvent.click(red);
  fireEvent.change(screen.getByLabelText('Paper'), { target: { value: 'bleu' } });
  fireEvent.change(row('rows.0.width').querySelector('[data-own]'), { target: { value: '3' } });
  await lands('?inks=red&rows.0.ink=red&ink=red&rows.0.width=3');
  expect(messages('look.paper')).toEqual([expect.stringContaining('expects a colour')]);
  expect(document.querySelector('.unmarshal-panel.mine')).not.toBeNull();
});

test("messages replace the panel's words, the schema's and the issues'", () => {
  const german = {
    search: 'Suchen',
    nth: (label, position) => `${position}. ${label}`,
    issue: ({ key, reason, fallback }) => `${key}: höchstens ${reason.limit} (${fallback?.source})`,
    settings: {
      size: { label: 'Größe', description: 'Wie groß' },
      tone: { labels: { warm: 'Warm' } },
      look: { label: 'Aussehen' },
      rows: { label: 'Zeile' },
      'rows.N.width': { label: 'Breite' },
    },
  };
  show(schema, 'size=10', { messages: german });
  expect(messages('size')).toEqual(['size: höchstens 9 (undefined)']);
  type('size', '11');
  expect(messages('size')).toEqual(['size: höchstens 9 (undefined)']);
  expect(titles()).toEqual(['1. Zeile']);
  expect(row('tone').querySelector('select').textContent).toBe('Not setWarmCold');
  expect(screen.getByRole('group', { name: 'Aussehen' }).textContent).toContain('Colours');
  fireEvent.change(screen.getByLabelText('Suchen'), { target: { value: 'breite' } });
  expect([row('size'), screen.getByLabelText('Breite')]).toEqual([null, expect.anything()]);
});

test('a large panel starts folded but for what the link sets, counts changes, and opens for a search', () => {
  const part = (name) =>
    b.holder(
      Object.fromEntries([...'abcdefg'].map((letter) => [letter, b.number(name + letter, { defaultValue: 1 })])),
    );
  show({ one: part('one'), two: part('two'), three: part('three') }, 'threea=2&threeb=3&threec=x');
  const groups = () => [...document.querySelectorAll('details')].map((one) => [one.open, one.firstChild.textContent]);
  const atStart = [
    [true, 'One'],
    [false, 'Two'],
    [true, 'Three1 to check3 changed'],
  ];
  expect(groups()).toEqual(atStart);
  const search = (value) => fireEvent.change(screen.getByLabelText('Search settings'), { target: { value } });
  search('twoa');
  expect(groups()).toEqual([[true, 'Two']]);
  search('');
  expect(groups()).toEqual(atStart);
});
