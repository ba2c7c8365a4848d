// Copies and wrappers of the built-in lookups, and direct calls of their methods.

import { isDeepStrictEqual } from 'node:util';
import {
  explain,
  fields,
  type Leaf,
  type LookupObject,
  objectLookup,
  propsLookup,
  queryLookup,
  remoteLookup,
  type Schema,
  sdkLookup,
} from '@unmarshal/core';
import { argvLookup, cachedRemoteLookup, dotenvLookup, envLookup, fileLookup } from '@unmarshal/node';
import { urlLookup } from '@unmarshal/react';
import { explainWithHook } from './hooks.js';
import { print, printExplained, summarize } from './print.js';
import { banner, service, table } from './schema.js';

Object.assign(process.env, {
  SHOP_PORT: '81',
  SHOP_DB__HOST_NAME: 'db.example',
  SHOP_UPSTREAMS__0__HOST: 'a.example',
  TYPO_PROT: '1',
  DB_PASSWORD: 'hush',
});

const nested = {
  title: 'Nested',
  seats: { max: 9 },
  colors: { text_color: 'red' },
  head: 4,
  plans: { 1: { price: 39 } },
};
const remote = remoteLookup(() => nested);
const cached = cachedRemoteLookup(() => nested, { file: 'wrapped-cache.json' });
await Promise.all([remote.ready, cached.ready]);

/** A wrapper that drops the member which a lookup `needs` gets wrong results, so those are not recorded. */
const builtIn: [name: string, create: () => LookupObject, schema: Schema, needs?: 'keys' | 'locate' | 'final'][] = [
  ['a plain link', () => queryLookup('title=Plain&corner=4&bg=red'), banner],
  [
    'a link with slips',
    () => queryLookup('compact=1?fade=1s&tags[1]=b&tags[0]=a&Text-Color=red&plans[1][price]=39&title=Hi?theme=dark'),
    table,
  ],
  ['urlLookup', () => urlLookup({ initial: '?title=Served&tags[0]=a' }).server as LookupObject, banner],
  ['objectLookup', () => objectLookup(nested), table, 'keys'],
  ['propsLookup', () => propsLookup({ title: 'Prop', look: { radius: 4 } }), banner, 'final'],
  ['sdkLookup', () => sdkLookup({ get: (key) => ({ title: 'Flag', corner: 4 })[key] }), banner],
  ['remoteLookup', () => remote, table, 'keys'],
  ['cachedRemoteLookup', () => cached, table, 'keys'],
  ['envLookup', () => envLookup({ prefix: 'SHOP' }), service],
  ['argvLookup', () => argvLookup(['-p', '82', '--db.host-name', 'h', '--upstreams.0.host', 'a.example']), service],
  ['a YAML file', () => fileLookup('files/indexed.yaml'), service],
  ['a file with variables', () => fileLookup('files/expand.yaml', { expand: true }), service, 'locate'],
  ['dotenvLookup', () => dotenvLookup({ dir: 'files/shop', prefix: 'SHOP_', expand: true }), service, 'locate'],
];

class Forwarder implements LookupObject {
  readonly source: string;
  readonly loose: boolean;
  readonly final: boolean;
  readonly #inner: LookupObject;

  constructor(inner: LookupObject) {
    this.#inner = inner;
    this.source = inner.source;
    this.loose = inner.loose ?? false;
    this.final = inner.final ?? false;
  }
  keys(leaves: readonly Leaf[]): Iterable<string> {
    return this.#inner.keys?.(leaves) ?? leaves.map(({ key }) => key);
  }
  read(...args: Parameters<LookupObject['read']>): unknown {
    return this.#inner.read(...args);
  }
  locate(key: string, leaf?: Leaf) {
    return this.#inner.locate?.(key, leaf);
  }
  issues() {
    return this.#inner.issues?.() ?? [];
  }
}

const keysOf = (inner: LookupObject, leaves: readonly Leaf[]): string[] => [
  ...(inner.keys?.(leaves) ?? leaves.map(({ key }) => key)),
];
const isHiddenKey = (key: string): boolean => key === 'title' || key === 'port';

const wrappers: Record<string, (inner: LookupObject) => LookupObject> = {
  'a spread copy': (inner) => ({ ...inner }),
  'a copy with another source': (inner) => ({ ...inner, source: 'copy' }),
  'a copy with its own read': (inner) => ({
    ...inner,
    read: (key, leaf, warn) => (isHiddenKey(key) ? '7' : inner.read(key, leaf, warn)),
  }),
  'a copy with its own keys': (inner) => ({
    ...inner,
    keys: (leaves) => keysOf(inner, leaves).filter((key) => !isHiddenKey(key)),
  }),
  'a copy with its own locate and issues': (inner) => ({
    ...inner,
    locate: (key, leaf) => ({ ...inner.locate?.(key, leaf), location: `mine:${key}` }),
    issues: () => [],
  }),
  'an heir with its own read': (inner) => {
    const read: LookupObject['read'] = (key, leaf, warn) =>
      isHiddenKey(key) ? undefined : inner.read(key, leaf, warn);
    return Object.create(inner, { read: { value: read } });
  },
  'a class that forwards everything': (inner) => new Forwarder(inner),
  'a wrapper of keys and read': (inner) => ({
    source: inner.source,
    keys: (leaves) => keysOf(inner, leaves),
    read: (key, leaf, warn) => inner.read(key, leaf, warn),
  }),
  'a wrapper that copies the array of leaves': (inner) => ({
    source: inner.source,
    keys: (leaves) => keysOf(inner, [...leaves]),
    read: (key, leaf, warn) => inner.read(key, leaf, warn),
  }),
  'a wrapper of read alone': (inner) => ({
    source: inner.source,
    read: (key, leaf, warn) => inner.read(key, leaf, warn),
  }),
};

for (const [name, create, schema, needs] of builtIn) {
  const original = summarize(explain(create(), schema), schema);
  print(name, original);
  for (const [wrapper, wrap] of Object.entries(wrappers)) {
    const wrapped = wrap(create());
    if (needs && !wrapped[needs]) continue;
    const result = summarize(explain(wrapped, schema), schema);
    print(`${name}: ${wrapper}`, isDeepStrictEqual(result, original) ? 'as the original' : result);
  }
}

for (const inner of [envLookup({ prefix: 'TYPO' }), argvLookup(['--prot', '1']), fileLookup('files/misspelt.yaml')]) {
  printExplained(`a misspelt key in ${inner.source}: a spread copy`, { ...inner }, service);
  printExplained(`a misspelt key in ${inner.source}: a class that forwards everything`, new Forwarder(inner), service);
}

const changed = queryLookup('title=Plain&corner=4');
const { read } = changed;
changed.read = (key, leaf, warn) => (key === 'title' ? 'Patched' : read(key, leaf, warn));
printExplained('a lookup whose read was replaced in place', changed, banner);

const scopedLink = queryLookup('title=All&hero.title=Hero&hero.plans.1.price=39&hero.tags[0]=a');
const scopedObject = objectLookup({ title: 'All', hero: { seats: { max: 9 }, plans: { 1: { price: 39 } } } });
for (const [name, inner] of Object.entries({ 'a link': scopedLink, 'an object': scopedObject })) {
  print(
    `${name} in a scope: a copy with another source`,
    explainWithHook({ ...inner, source: 'copy' }, table, ['hero']),
  );
  print(`${name} in a scope: a class that forwards everything`, explainWithHook(new Forwarder(inner), table, ['hero']));
}

/**
 * Calls the methods as a tool would, with no resolver in between. Neither the order of the keys nor the spelling of a
 * key that fits no field was promised.
 */
function callDirectly(lookup: LookupObject, leaves: Leaf[]): object {
  const fits = (key: string): boolean =>
    leaves.some((leaf) => [leaf.key, leaf.segments[0]].includes(key.split(/[.[]/)[0]));
  const keys = lookup.keys && [...lookup.keys(leaves)].filter(fits).sort();
  const values = leaves.flatMap((leaf) => {
    const warnings: string[] = [];
    const raw = lookup.read(leaf.key, leaf, (message) => warnings.push(message));
    return raw === undefined ? [] : [{ key: leaf.key, raw, warnings, place: lookup.locate?.(leaf.key, leaf) }];
  });
  return {
    source: lookup.source,
    loose: lookup.loose,
    final: lookup.final,
    keys,
    values,
    issues: lookup.issues?.().map(({ message }) => message),
  };
}

for (const [name, create, schema] of builtIn) {
  const { source } = create();
  const leaves = fields(schema).flatMap(({ leavesFor }) => leavesFor(source));
  const handMade = fields(schema).map(({ key, path, segments, field }): Leaf => ({ key, path, segments, field }));
  print(`${name}: direct calls with leavesFor`, callDirectly(create(), leaves));
  print(`${name}: direct calls with leaves made by hand`, callDirectly(create(), handMade));
}

const [title] = fields(banner);
if (!title) throw new Error('The banner has no fields');
const withoutKeys = [
  queryLookup('title=a&title=b'),
  objectLookup({ title: 'c' }),
  objectLookup(new Map([['title', 'd']])),
  argvLookup(['--title', 'e']),
];
print(
  'read before any call of keys',
  withoutKeys.map((lookup) => lookup.read('title', title, () => {}) ?? null),
);
print(
  'keys with no leaves',
  withoutKeys.slice(0, 3).map((lookup) => [...(lookup.keys?.([]) ?? [])]),
);

const file = fileLookup('files/indexed.yaml');
explain(file, service);
print(
  'locate with no leaf',
  ['port', 'upstreams.0.host', 'absent'].map((key) => file.locate?.(key) ?? null),
);
