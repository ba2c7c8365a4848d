// Lookups that people write by hand.
import {
  builder,
  createStore,
  explain,
  type Issue,
  type Leaf,
  type LookupObject,
  queryLookup,
  type Reason,
  type Status,
  unmarshal,
} from '@unmarshal/core';
import { explainWithHook } from './hooks.js';
import { changesIn, print, printExplained } from './print.js';
import { banner, pricing, table } from './schema.js';

type Values = Record<string, unknown>;

const unique = (texts: string[]): string[] => [...new Set(texts)].sort();
const leafText = ({ key, path, segments, field }: Leaf): string =>
  `${key} at ${path} [${segments}] is ${field.type} ${field.name}`;

const bannerValues: Values = { title: 'Stored', corner: '4', fill: 'teal', mutd: true };
const tableValues: Values = {
  theme: 'dark',
  'head.size': 30,
  'plans.1.price': '39',
  'plans.2.tiers.0.seats': 5,
  titel: 'x',
};

const readOnly = (values: Values): LookupObject => ({ source: 'store', read: (key) => values[key] });
const withKeys = (values: Values): LookupObject => ({ ...readOnly(values), keys: () => Object.keys(values) });

/** Its methods are on the prototype, and need `this` for their private fields. */
class Store implements LookupObject {
  readonly source = 'store';
  readonly #values: Map<string, unknown>;
  readonly #listeners = new Set<() => void>();
  #status: Status = 'ready';

  constructor(values: Values) {
    this.#values = new Map(Object.entries(values));
  }
  *keys(): Iterable<string> {
    yield* this.#values.keys();
  }
  read(key: string): unknown {
    return this.#values.get(key);
  }
  locate(key: string): { location: string } {
    return { location: `row ${[...this.#values.keys()].indexOf(key)}` };
  }
  issues(): Issue[] {
    const message = `The store has ${this.#values.size} rows.`;
    return [{ severity: 'warning', code: 'rows', source: this.source, key: '', message }];
  }
  status(): Status {
    return this.#status;
  }
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }
  set(key: string, value: unknown, status: Status = 'ready'): void {
    this.#values.set(key, value);
    this.#status = status;
    for (const listener of this.#listeners) listener();
  }
}

/** It has members of its own under names that a later release might also want. */
class Connection extends Store {
  readonly schema = 'public';
  readonly plan = 'free';
  open(): never {
    throw new Error('Only the application may open the connection');
  }
}

const kinds: Record<string, (values: Values) => LookupObject> = {
  'only read': readOnly,
  'keys and read': withKeys,
  'a frozen object': (values) => Object.freeze(withKeys(values)),
  'a class instance': (values) => new Store(values),
  'a class with other members': (values) => new Connection(values),
  'an heir of an object': (values) => Object.create(withKeys(values)),
};
for (const [name, create] of Object.entries(kinds)) {
  printExplained(`${name}, flat`, create(bannerValues), banner);
  printExplained(`${name}, with records`, create(tableValues), table);
  const scoped = create({ 'pricing.fade': '1s', 'hero.pricing.plans.0.name': 'Hero' });
  print(`${name}, in a scope`, explainWithHook(scoped, pricing, ['hero']));
}

printExplained('a function', (key) => tableValues[key], table);
printExplained(
  'a function that returns a list',
  (key) => (key === 'plans' ? [{ name: 'A', bg: 'red' }] : undefined),
  table,
);

const misspelt: Values = { TextColor: 'red', 'MIN-SEATS': '2' };
printExplained('loose', { ...withKeys({ ...misspelt, 'Plans.1.IsFeatured': 'yes' }), loose: true }, table);
printExplained('not loose', withKeys(misspelt), table);
printExplained('a key that is not listed', { ...readOnly(bannerValues), keys: () => new Set(['title']) }, banner);

const props: Values = { title: 'Final', look: { radius: '4', background: 'red' } };
const final: LookupObject = {
  source: 'mine',
  final: true,
  keys: () => Object.keys(props),
  read: (_key, { segments }) => segments.reduce<unknown>((value, name) => (value as Values | undefined)?.[name], props),
};
printExplained('final', final, banner);
print('final, in a scope', explainWithHook(final, banner, ['hero']));

const shouted: Values = { 'PRICING/SEATS/MAX': '9', 'PRICING/COLORS/TEXT': 'nope', 'PRICING/TITLE': 'Loud' };
const nameOf = ({ segments }: Leaf): string => segments.join('/').toUpperCase();
const translating: LookupObject = {
  source: 'vault',
  keys: (leaves) => leaves.filter((leaf) => nameOf(leaf) in shouted).map(({ key }) => key),
  read: (_key, leaf) => shouted[nameOf(leaf)],
  locate: (_key, leaf) => leaf && { key: nameOf(leaf), location: 'vault.db' },
};
printExplained('keys translated with the leaves', translating, pricing);

function remembering(): LookupObject {
  const listed = new WeakSet<Leaf>();
  return {
    source: 'store',
    keys(leaves) {
      for (const leaf of leaves) listed.add(leaf);
      return Object.keys(bannerValues);
    },
    read: (key, leaf) => (listed.has(leaf) ? bannerValues[key] : new Error('was not among the leaves')),
  };
}
printExplained('read receives the leaves that keys received', remembering(), banner);

for (const [name, schema, values] of [
  ['flat', banner, bannerValues],
  ['namespaced', pricing, { 'pricing.size': 1, 'pricing.plans.1.bg': 'red', 'hero.pricing.title': 'x' }],
] as const) {
  const calls = { keys: [] as string[], read: [] as string[] };
  const spy: LookupObject = {
    source: 'store',
    keys(leaves) {
      calls.keys.push(...leaves.map(leafText));
      return Object.keys(values);
    },
    read(key, leaf) {
      const value = (values as Values)[key];
      if (value !== undefined) calls.read.push(`${key}: ${leafText(leaf)}`);
      return value;
    },
  };
  explainWithHook(spy, schema, ['hero']);
  print(`the arguments of keys and read, ${name}`, { keys: unique(calls.keys), read: unique(calls.read) });
}

const asked: string[] = [];
unmarshal((key) => void asked.push(key), pricing);
print('the keys that a function is asked for', unique(asked));

const repeated: Reason = { kind: 'repeated' };
const remarking: LookupObject = {
  source: 'store',
  read(key, _leaf, warn) {
    if (key === 'title') warn('is about to expire');
    if (key === 'muted') warn('is set twice', repeated);
    return key === 'corner' ? new Error('it is encrypted') : { title: 'Soon', muted: true }[key];
  },
};
printExplained('warnings and a rejected value', [remarking, queryLookup('corner=2')], banner);

function fail(): never {
  throw new Error('the store is down');
}
printExplained('read throws', [{ source: 'store', read: fail }, queryLookup('corner=2')], banner);
printExplained('keys throws', [{ ...readOnly(bannerValues), keys: fail }, queryLookup('corner=2')], banner);
printExplained(
  'read throws for a secret',
  { source: 'store', read: fail },
  { token: builder.string('token', { secret: true }) },
);
printExplained('read returns a promise', { source: 'store', keys: () => ['title'], read: async () => 'Late' }, banner);
printExplained(
  'locate marks a secret',
  { ...withKeys({ title: 'hush', corner: 'hush' }), locate: () => ({ secret: true }) },
  banner,
);
print(
  'a stand-in on the server',
  explainWithHook({ ...withKeys(bannerValues), server: withKeys({ title: 'Served' }) }, banner),
);

const live = new Store({ theme: 'dark' });
const store = createStore(live, table);
const configs: object[] = [];
const unsubscribe = store.subscribe((config) => configs.push(changesIn(config, table)));
live.set('plans.1.price', 39);
live.set('plans.1.price', 39);
live.set('theme', 'light', 'loading');
unsubscribe();
print('a store follows a class instance', [configs, explain(live, table).status]);
