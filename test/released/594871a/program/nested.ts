// The same nested values as an object, as Maps, from a remote source, and in a JSON and a YAML file.
import { writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { builder, explain, type LookupObject, objectLookup, remoteLookup, type Schema } from '@unmarshal/core';
import { fileLookup } from '@unmarshal/node';
import { explainWithHook } from './hooks.js';
import { print, printExplained, summarize } from './print.js';
import { banner, pricing, table } from './schema.js';

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value of `notes` is data, and not a level. */
function toMaps(values: object): Map<string | number, unknown> {
  return new Map(
    Object.entries(values).map(([name, value]) => [
      /^\d+$/.test(name) ? Number(name) : name,
      isObject(value) && name !== 'notes' ? toMaps(value) : value,
    ]),
  );
}

function toYaml(values: object, indent = ''): string {
  const entry = ([name, value]: [string, unknown]): string =>
    isObject(value) && Object.keys(value).length > 0
      ? `${indent}${name}:\n${toYaml(value, `${indent}  `)}`
      : `${indent}${name}: ${JSON.stringify(value)}\n`;
  return Object.entries(values).map(entry).join('');
}

function inFile(name: string, text: string): LookupObject {
  writeFileSync(name, text);
  return fileLookup(name);
}

const crossed = { name: builder.string('label'), caption: builder.string('name') };

interface Options {
  scopes?: string[];
  /** A reader that got this case wrong in the release, so its result is not recorded. */
  except?: 'Maps' | 'files';
}

const cases: [Schema, object, Options?][] = [
  [banner, { corner: 4 }],
  [banner, { look: { radius: 4 } }],
  [banner, { 'look.radius': 4 }],
  [banner, { look: { corner: 4 } }],
  [banner, { corner: 4, look: { radius: 5 } }],
  [banner, { corner: 4, look: { radius: 4 } }],
  [banner, { look: { corner: 6, radius: 5 } }],
  [banner, { corner: null, look: { radius: 5 } }],
  [banner, { corner: 99, look: { radius: 5 } }],
  [banner, { look: { radus: 4 } }],
  [banner, { look: 4 }],
  [banner, { look: [4] }],
  [banner, { look: null, title: null }],
  [banner, { look: '' }],
  [banner, { title: { text: 'x' } }, { except: 'Maps' }],
  [banner, { title: 12, muted: 'yes', tags: ['a,b', 3] }],
  [banner, { backgroundColor: 'red', other: { deep: { title: 'x' } } }],
  [crossed, { name: 'By key' }],
  [table, { notes: { title: 'x', seats: { max: 1 } } }],
  [table, { size: 16, head: { size: 32 } }],
  [table, { heading: 'Old', theme: 'dark', seats: { min: 60 } }],
  [table, { plans: [{ name: 'A', price: '12', is_featured: true }, { bg: 'red' }] }],
  [table, { plans: [{ featured: true, look: { background: 'red' } }] }],
  [table, { plans: [{ name: null, price: 'lots', nmae: 'A' }] }],
  [table, { plans: [{ tiers: [{ seats: 3 }, { off: 'x' }] }] }],
  [table, { plans: [{ name: 'A' }, 5] }],
  [table, { plans: { name: 'One' } }, { except: 'Maps' }],
  [table, { plans: '[{"name":"As text"}]' }],
  [table, { plans: [] }],
  [table, { plans: { 1: { price: 39 } } }],
  [table, { plans: { 1: { look: { bg: 'red' } } } }, { except: 'files' }],
  [table, { plans: { 0: { bg: 'red' }, 2: { look: { background: 'blue' } } } }],
  [table, { plans: { 1: { prise: 39 } } }],
  [table, { plans: { 1: {} } }, { except: 'Maps' }],
  [table, { plans: { 3: { name: 'Gap' } } }],
  [table, { plans: { 1: { tiers: { 0: { seats: 5 } } } } }],
  [table, { plans: { '1.price': 39 } }],
  [table, { 'plans.1.price': 39, 'plans[0].name': 'Starter' }],
  [table, { 'plans.1': { price: 39 } }, { except: 'Maps' }],
  [table, { plans: [{ name: 'A' }], 'plans.0.price': 3 }],
  [pricing, { pricing: { theme: 'dark', seats: { max: 9 }, plans: { 1: { price: 39 } } } }],
  [pricing, { 'pricing.max_seats': 9, title: 'Bare', pricing: { 'colors.text': 'red' } }],
  [pricing, { pricing: 4 }, { except: 'files' }],
  [banner, { title: 'All', hero: { title: 'Hero' }, 'hero.corner': 4 }, { scopes: ['hero'] }],
  [banner, { title: 'All', hero: { title: 'Hero', look: { radius: 4 } } }, { scopes: ['hero'], except: 'files' }],
  [
    pricing,
    { hero: { pricing: { plans: { 0: { name: 'Hero' } } } }, pricing: { plans: [{ price: 1 }] } },
    { scopes: ['hero'], except: 'files' },
  ],
];

for (const [schema, values, { scopes, except } = {}] of cases) {
  const label = JSON.stringify(values);
  const resultOf = (lookup: LookupObject): object =>
    scopes ? explainWithHook(lookup, schema, scopes) : summarize(explain(lookup, schema), schema);
  const asObject = resultOf(objectLookup(values));
  const asMaps = resultOf(objectLookup(toMaps(values)));
  print(`${label} as an object`, asObject);
  if (except !== 'Maps') print(`${label} as Maps`, isDeepStrictEqual(asMaps, asObject) ? 'as the object' : asMaps);
  if (except === 'files') continue;
  print(`${label} as JSON`, resultOf(inFile('nested.json', JSON.stringify(values, null, 2))));
  print(`${label} as YAML`, resultOf(inFile('nested.yaml', toYaml(values))));
}

const remote = remoteLookup(async () => ({ pricing: { endpoint: '/v2', seats: 4, plans: { 1: { price: 39 } } } }), {
  initial: { pricing: { title: 'First' } },
});
printExplained('a remote source while it loads', remote, pricing);
await remote.ready;
printExplained('a remote source', remote, pricing);

const shared = objectLookup({ look: { radius: 4 }, seats: { max: 9 }, head: 1 });
for (const [at, schema] of [banner, table, banner].entries())
  printExplained(`one object for several schemas, ${at}`, shared, schema);

const mutable = { look: { radius: 4 } };
const ofMutable = objectLookup(mutable);
explain(ofMutable, banner);
mutable.look.radius = 5;
printExplained('an object that was changed in place', ofMutable, banner);

const getterCalls = new Set<string>();
const withGetters = {
  get title(): string {
    getterCalls.add('title');
    return 'Computed';
  },
  get unrelated(): string {
    getterCalls.add('unrelated');
    return '';
  },
};
print('getters', [explain(objectLookup(withGetters), banner).config.title, [...getterCalls]]);

const cyclic: Record<string, unknown> = { title: 'Cycle' };
cyclic.self = cyclic;
printExplained('a cycle', objectLookup(cyclic), banner);
printExplained('inherited values', objectLookup(Object.create({ title: 'Inherited' })), banner);
printExplained('dates', objectLookup({ since: new Date(0), plans: [{ starts: '2026-12-21' }] }), table);
