// Generated schemas that mix every feature, against generated links and props.
import {
  builder as b,
  cssLength,
  day,
  defineSchema,
  duration,
  explain,
  image,
  propsLookup,
  queryLookup,
  records,
  toQuery,
  toUrl,
  unmarshal,
} from '@unmarshal/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const pick = fc.constantFrom;
const text = fc.string({ unit: pick(...' ,;[]"#&=+%?.a1'), maxLength: 4 });
const isText = (x) => typeof x === 'string';
const isListOf = (fits) => (x) => Array.isArray(x) && x.every(fits);
const inRange = (x) => Number.isFinite(x) && x >= 0 && x <= 9;
const CHOICES = ['a', 'b', 'c'];

/** How to make a field, the values that it may have, and how to know one. */
const KINDS = {
  choice: [
    (key, more) => b.string(key, { of: CHOICES, aliases: { old: 'b' }, ...more }),
    pick(...CHOICES),
    (x) => CHOICES.includes(x),
  ],
  flag: [b.boolean, fc.boolean(), (x) => typeof x === 'boolean'],
  number: [(key, more) => b.number(key, { min: 0, max: 9, ...more }), fc.nat(9), inRange],
  duration: [(key, more) => duration(key, { unit: 's', max: 9, ...more }), pick(0, 0.3, 1, 9), inRange],
  text: [b.string, text, isText],
  color: [b.color, pick('#f00', 'red', 'rgb(1, 2, 3)'), (x) => /^(#[\da-f]+|[a-z]+|rgb\(.*\))$/i.test(x)],
  length: [
    cssLength,
    pick('1px', '1.5em', '100%', 'calc(1px + 2%)'),
    (x) => /^(-?[\d.e+]+[a-z%]+|auto|calc\(.*\))$/i.test(x),
  ],
  day: [day, pick('2026-12-21', '0099-01-01'), (x) => /^\d{4}-\d\d-\d\d$/.test(x)],
  image: [
    image,
    pick('/a.png', 'https://example.com/a,b.png?w=1&h=2#x'),
    (x) => isText(x) && !/^(data|blob):/i.test(x),
  ],
  semicolons: [
    (key, more) => b.list(key, { separator: ';', ...more }),
    fc.array(text, { maxLength: 2 }),
    isListOf(isText),
  ],
  repeats: [
    (key, more) => b.list(key, { separator: null, maxItems: 3, ...more }),
    fc.array(text, { maxLength: 3 }),
    (x) => isListOf(isText)(x) && x.length <= 3,
  ],
  either: [
    (key, more) => b.or(b.number(key, more), b.string(`${key}_text`, { of: ['x'] })),
    fc.nat(9),
    (x) => x === 'x' || Number.isFinite(x),
  ],
};
const NUMERIC = ['number', 'duration'];

const at = (config, path) => path.split('.').reduce((inner, name) => inner?.[name], config);
const nest = (entries) => {
  const values = {};
  for (const [path, value] of entries) {
    const names = path.split('.');
    const last = names.pop();
    names.reduce((holder, name) => Object.assign(holder, { [name]: holder[name] ?? {} })[name], values)[last] = value;
  }
  return values;
};

/**
 * A schema, with what the tests need to know of it: each leaf's `path`, `kind`, `value` (an arbitrary) and `fits`, and
 * `holds`, which checks its rules. `draw` gives one value of an arbitrary.
 */
function generate(draw, depth = 0) {
  const some = (items, most) => draw(fc.shuffledSubarray(items, { maxLength: Math.min(most, items.length) }));
  const fields = {};
  const leaves = [];
  const checks = [];
  for (let count = draw(fc.integer({ min: 2, max: 6 })); count > 0; count--) {
    const name = `f${count}`;
    const kind = draw(
      pick(
        'choice',
        'number',
        'number',
        ...Object.keys(KINDS),
        ...(depth < 2 ? ['holder', 'records', 'holder', 'records'] : []),
      ),
    );
    const inner = (kind === 'holder' || kind === 'records') && generate(draw, depth + 1);
    if (kind === 'holder') {
      fields[name] = b.holder(inner.schema);
      leaves.push(...inner.leaves.map((leaf) => ({ ...leaf, path: `${name}.${leaf.path}` })));
      checks.push((config) => inner.holds(config[name]));
    } else if (kind === 'records') {
      fields[name] = records(`list${depth}${count}`, inner.schema, { maxItems: 3, defaultValue: draw(pick([], [{}])) });
      leaves.push({
        path: name,
        kind,
        value: fc.array(inner.props, { maxLength: 2 }),
        fits: (x) => x.length <= 3 && x.every(inner.fits),
      });
      checks.push((config) => config[name].every(inner.holds));
    } else {
      const [make, value, fits] = KINDS[kind];
      // A field that may share its key has a default, since a link cannot unset one.
      const isShared = depth > 0 && draw(fc.boolean());
      const more =
        isShared || kind === 'number' || draw(fc.boolean())
          ? { defaultValue: NUMERIC.includes(kind) ? 0 : draw(value) }
          : {};
      fields[name] = make(isShared ? `shared_${kind}` : `key_${draw(fc.nat(1e9))}_${depth}${count}`, more);
      leaves.push({ path: name, kind, value, fits });
    }
  }

  // Presets and defaults depend on earlier leaves alone, and leave numbers at 0 while all else is at its default.
  const own = leaves.filter(({ path }) => !path.includes('.'));
  const later = (leaf) => own.slice(own.indexOf(leaf) + 1).filter(({ kind }) => kind !== 'records');
  const choices = own.filter(({ kind }) => kind === 'choice');
  const presets = Object.fromEntries(
    some(choices, 2).map((choice) => {
      const member = draw(pick(...CHOICES.filter((one) => one !== fields[choice.path].defaultValue)));
      return [choice.path, { [member]: nest(some(later(choice), 3).map(({ path, value }) => [path, draw(value)])) }];
    }),
  );
  const defaults = Object.fromEntries(
    some(own, 3).flatMap((from) => {
      const to = later(from).find(({ kind }) => kind === from.kind && kind !== 'choice' && kind !== 'either');
      return to ? [[to.path, (config) => config[from.path]]] : [];
    }),
  );
  const when = Object.fromEntries(
    choices.slice(0, 1).flatMap((choice) => some(later(choice), 1).map(({ path }) => [path, { [choice.path]: 'a' }])),
  );
  const numbers = leaves.filter(({ kind }) => kind === 'number').map(({ path }) => path);
  const rules = [some(numbers, 2), some(numbers, 3)]
    .filter((on) => on.length > 0)
    .map((on) => ({ on, check: (config) => on.reduce((sum, path) => sum + at(config, path), 0) <= 7 || 'too much' }));
  const namespace = draw(pick(undefined, `n${depth}`));

  return {
    schema: defineSchema(fields, { namespace, presets, defaults, when, rules }),
    leaves,
    props: fc
      .tuple(
        ...leaves.map(({ path, value }) => fc.option(value, { nil: undefined, freq: 2 }).map((one) => [path, one])),
      )
      .map(nest),
    fits: (config) => leaves.every(({ path, fits }) => at(config, path) == null || fits(at(config, path))),
    holds: (config) => rules.every(({ check }) => check(config) === true) && checks.every((check) => check(config)),
  };
}

const JUNK = [
  '',
  'old',
  'b',
  '9',
  '-1',
  '8s',
  '1:30',
  '12pz',
  '[',
  '[{}]',
  '[1]',
  '{}',
  'null',
  '%',
  '#f00',
  'url(x)',
  '21 Dec 2026',
];

/** A link that the schema's own writer made, with some of its keys and values spoilt. */
function spoiltLink(draw, { schema, props }) {
  const pairs = toQuery(schema, draw(props)).split('&');
  const spoil = [
    (pair) => pair,
    (pair) => pair,
    (pair) => pair.replace(/=.*/, `=${draw(pick(...JUNK))}`),
    (pair) => pair.replace(/\.(\d+)/, `[${draw(pick(0, 1, 2, 3, 999_999_999))}]`),
    (pair) => pair.toUpperCase(),
    (pair) => `${pair}&${pair}${draw(text)}`,
    () => '',
  ];
  return `?${pairs.map((pair) => draw(pick(...spoil))(pair)).join('&')}`;
}

const forAll = (seed, check) =>
  fc.assert(
    fc.property(fc.gen(), (gen) => {
      const draw = (arbitrary) => gen(() => arbitrary);
      check(generate(draw), draw);
    }),
    { seed, numRuns: 400, endOnFailure: true },
  );

test('no link throws, gives a value outside its type or breaks a rule', () => {
  let broken = 0;
  forAll(10, (generated, draw) => {
    const lookups = [queryLookup(spoiltLink(draw, generated)), propsLookup(draw(generated.props))];
    const { config, issues } = explain(lookups, generated.schema);
    expect([generated.fits(config), generated.holds(config)]).toEqual([true, true]);
    if (issues.some(({ code }) => code === 'rule')) broken++;
  });
  expect(broken).toBeGreaterThan(20);
});

test('a config comes back whole from its props and from its link', () => {
  forAll(11, (generated, draw) => {
    const { schema, props } = generated;
    const config = unmarshal([queryLookup(spoiltLink(draw, generated)), propsLookup(draw(props))], schema);
    const overwritten = toUrl(`https://a.test/?z&${toQuery(schema, draw(props))}#fade`, schema, config);
    for (const lookup of [
      propsLookup(config),
      queryLookup(toQuery(schema, config)),
      queryLookup(new URL(overwritten)),
    ]) {
      const result = explain(lookup, schema);
      expect(result.config).toEqual(config);
      expect(result.issues.filter(({ code }) => code !== 'no-effect')).toEqual([]);
    }
  });
});
