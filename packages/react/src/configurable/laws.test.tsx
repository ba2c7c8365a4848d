// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react';
import { builder as b, cssLength, day, defineSchema, fields, queryLookup, records, sdkLookup } from '@unmarshal/core';
import { ConfigProvider, configurable } from '@unmarshal/react';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';

afterEach(cleanup);

const NAMES = ['a', 'b', 'c', 'constructor'];
const dictionary = (value, minKeys = 0) =>
  fc.dictionary(fc.constantFrom(...NAMES), value, { minKeys, noNullPrototype: true });

/** Each kind of field, with a text for a link and the value that the text gives. */
const KINDS = [
  [(key, options) => b.string(key, { defaultValue: 'text', ...options }), 'new', 'new'],
  [(key, options) => b.string(key, { of: ['s', 'm'], ...options }), 'm', 'm'],
  [(key, options) => b.number(key, { max: 9, defaultValue: 1, ...options }), '7', 7],
  [(key, options) => b.boolean(key, { defaultValue: false, ...options }), 'yes', true],
  [(key, options) => b.url(key, options), '/new', '/new'],
  [(key, options) => b.object(key, options), '{}', {}],
  [(key, options) => b.list(key, options), 'x,y', ['x', 'y']],
  [(key, options) => cssLength(key, options), '2rem', '2rem'],
  [(key, options) => day(key, options), '2026-01-15', '2026-01-15'],
  [(key, options) => b.or(b.number(key, options), b.string(`${key}_old`)), '3', 3],
];

const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 2, withCrossShrink: true },
    fc.record({ kind: fc.nat(KINDS.length - 1), options: fc.constantFrom({}, { deprecated: true }, { secret: true }) }),
    fc.record({ holder: dictionary(tie('node'), 1) }),
    fc.record({ list: dictionary(tie('node'), 1) }),
  ),
}));

function toSchema(nodes, path = []) {
  const entries = Object.entries(nodes).map(([name, { kind, options, holder, list }]) => {
    const key = [...path, name].join('_');
    if (holder) return [name, b.holder(toSchema(holder, [...path, name]))];
    if (list) return [name, records(key, toSchema(list), { defaultValue: [{}], minItems: 1 })];
    return [name, KINDS[kind][0](key, { ...options, tags: [`${kind}`] })];
  });
  return Object.fromEntries(entries);
}

const { prop } = fc.letrec((tie) => ({
  prop: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      null,
      undefined,
      '',
      's',
      0,
      99,
      NaN,
      true,
      'data:image/png;base64,AA',
      <em>Hi</em>,
      () => {},
      new Date(0),
      new Map(),
    ),
    dictionary(tie('prop')),
    fc.array(fc.oneof(dictionary(tie('prop')), tie('prop')), { maxLength: 3 }),
  ),
}));

function receive(schema, props, providerProps) {
  let received = {};
  const Wrapped = configurable((given) => {
    received = given;
  }, schema);
  const element = <Wrapped {...props} />;
  const issues = [];
  render(
    providerProps ? (
      <ConfigProvider onIssue={(issue) => issues.push(issue)} {...providerProps}>
        {element}
      </ConfigProvider>
    ) : (
      element
    ),
  );
  cleanup();
  return { received, issues };
}

test('with nothing set by a lookup, the component receives identical props', () => {
  const providers = fc.constantFrom(
    undefined,
    {},
    { overrides: queryLookup('utm_source=mail') },
    { lookup: sdkLookup({ get() {} }) },
  );
  fc.assert(
    fc.property(dictionary(node, 1), dictionary(prop), providers, fc.boolean(), (nodes, props, provider, hasRule) => {
      const plain = toSchema(nodes);
      const schema = hasRule ? defineSchema(plain, { rules: [{ on: Object.keys(plain), check: () => false }] }) : plain;
      const { received, issues } = receive(schema, props, hasRule ? (provider ?? {}) : provider);
      expect(Object.keys(received)).toEqual(Object.keys(props));
      for (const name of Object.keys(props)) expect(received[name]).toBe(props[name]);
      expect(issues).toEqual([]);
    }),
    { seed: 20, numRuns: 400 },
  );
});

const isPlainObject = (value) =>
  value?.constructor !== Date &&
  value?.constructor !== Map &&
  typeof value === 'object' &&
  !!value &&
  !Array.isArray(value) &&
  !value.$$typeof;
const getOwn = (object, name) => (Object.hasOwn(object, name) ? object[name] : undefined);

/** Checks that only the path differs. An object that the developer did not give may contain the schema's defaults. */
function expectOnlyChanged(received, given, [name, ...rest], value) {
  if (name === undefined) return expect(received).toEqual(value);
  const exists = /^\d/.test(name) ? Array.isArray(given) : isPlainObject(given);
  if (exists) {
    expect(Object.keys(received).sort()).toEqual([...new Set([...Object.keys(given), name])].sort());
    for (const other of Object.keys(given)) if (other !== name) expect(received[other]).toBe(given[other]);
  }
  expectOnlyChanged(received[name], exists ? getOwn(given, name) : undefined, rest, value);
}

/** Every setting that is not a list of records, with record 0 for each list around it. */
const findTargets = (infos, segments = [], keyStart = '') =>
  infos.flatMap((info) =>
    info.members
      ? findTargets(info.members, [...segments, ...info.segments, '0'], `${keyStart}${info.key}.0.`)
      : { segments: [...segments, ...info.segments], key: keyStart + info.key, kind: KINDS[info.field.tags[0]] },
  );

test('a link changes only the path that it names', () => {
  fc.assert(
    fc.property(dictionary(node, 1), dictionary(prop), fc.nat(), (nodes, props, index) => {
      const schema = toSchema(nodes);
      const targets = findTargets(fields(schema));
      const { segments, key, kind } = targets[index % targets.length];
      const { received } = receive(schema, props, { overrides: queryLookup(new URLSearchParams({ [key]: kind[1] })) });
      expectOnlyChanged(received, props, segments, kind[2]);
    }),
    { seed: 20, numRuns: 600 },
  );
});
