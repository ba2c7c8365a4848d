import { builder as b, explain, objectLookup, propsLookup, queryLookup, toQuery, unmarshal } from '@unmarshal/core';
import { editUrl } from '@unmarshal/core/bindings';
import { describe, expect, test } from 'vitest';

describe('an or', () => {
  const radius = b.or(b.number('radius', { max: 32 }), b.number('rounding', { deprecated: 'use radius' }));
  const byPath = (values) => ({ source: 'mine', read: (_, { path }) => values[path] });

  test.each([propsLookup({ look: { radius: 99 } }), byPath({ 'look.radius': '99' })])(
    'does not let a deprecated key take a value that is given by path: $source',
    (lookup) => {
      const { config, issues } = explain(lookup, { look: b.holder({ radius }) });
      expect(config.look).toEqual({});
      expect(issues).toMatchObject([{ code: 'invalid', reason: { kind: 'max', limit: 32 } }]);
    },
  );

  test('still reads the deprecated key, and a prop that only its type can be', () => {
    expect(explain(queryLookup('rounding=99'), { radius })).toMatchObject({
      config: { radius: 99 },
      issues: [{ code: 'deprecated' }],
    });
    const size = b.or(b.number('size'), b.string('named_size', { deprecated: true }));
    expect(unmarshal(propsLookup({ size: 'large' }), { size }).size).toBe('large');
  });

  test.each([queryLookup('c=bleu'), propsLookup({ c: 'bleu' })])('names all that is allowed: $source', (lookup) => {
    const c = b.or(b.color('c'), b.string('c', { of: ['auto'] }), b.number('c'));
    expect(explain(lookup, { c }).issues.map(({ message }) => message)).toEqual([
      'c is "bleu", but expects a colour such as #ff0000 or red, or one of auto, or a number. It is left unset.',
    ]);
  });
});

describe('a shared key', () => {
  const part = () => b.holder({ size: b.number('size', { defaultValue: 0 }) });
  const schema = { head: part(), foot: part() };
  const sizes = (head, foot) => ({ head: { size: head }, foot: { size: foot } });

  test.each([queryLookup('head.size=2&size=1'), objectLookup({ size: 1, 'head.size': 2 })])(
    'gives way to a path: $source',
    (lookup) => {
      expect(explain(lookup, schema)).toMatchObject({ config: sizes(2, 1), issues: [] });
    },
  );

  test('is written by path', () => {
    expect(toQuery(schema, sizes(2, 1))).toBe('head.size=2&foot.size=1');
    expect(toQuery(schema, sizes(2, 0))).toBe('head.size=2');
  });

  test('that is also a path makes the others say their default', () => {
    const ports = { port: b.number('port'), db: b.holder({ port: b.number('port', { defaultValue: 5432 }) }) };
    expect(toQuery(ports, { port: 80, db: { port: 5432 } })).toBe('port=80&db.port=5432');
  });

  test('does not take over the key of a third field', () => {
    const three = { a: b.number('x'), b: b.number('x'), c: b.number('a') };
    expect(unmarshal(queryLookup('a=1'), three)).toEqual({ c: 1 });
  });

  test.each([
    [{ values: { head: { size: 2 } } }, '/?head.size=2&foot.size=1'],
    [{ remove: ({ path }) => path === 'head.size' }, '/?foot.size=1'],
    [{ remove: () => true }, '/'],
  ])('keeps its value for the others through an edit: %#', (edit, link) => {
    expect(editUrl('/?size=1', schema, edit)).toBe(link);
  });
});
