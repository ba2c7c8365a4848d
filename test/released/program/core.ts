import {
  builder,
  type CheckedConfig,
  type Config,
  ConfigError,
  type Control,
  castIntoType,
  createStore,
  type Explanation,
  explain,
  type Field,
  type FieldInfo,
  type FieldOptions,
  fields,
  type Holder,
  type Issue,
  type LaunchDarklyClient,
  type Leaf,
  type Lookup,
  type LookupObject,
  launchDarklyLookup,
  type OpenFeatureClient,
  type Or,
  type Origin,
  objectLookup,
  openFeatureLookup,
  propsLookup,
  type QueryInput,
  queryLookup,
  type RemoteLookup,
  type RemoteOptions,
  remoteLookup,
  type Schema,
  type Sdk,
  type Status,
  type Store,
  sdkLookup,
  type TypedField,
  toQuery,
  toUrl,
  unmarshal,
  unmarshalOrThrow,
} from '@unmarshal/core';
import { explained, print, told } from './print.js';
import { banner, type CardConfig, type CardProps, card, service } from './schema.js';

const config: CardConfig = unmarshal(queryLookup('?kind=line&values=1,2&since=2026-12-21&ratio=16:9&match=^a'), card);
const typed: {
  title: string;
  note: string | undefined;
  kind: 'line' | 'bar' | 'stacked-bar';
  level: 1 | 2 | 3 | null;
  since: Date | undefined;
  notes: Record<string, unknown> | undefined;
  tags: string[];
  values: number[] | undefined;
  days: Date[] | undefined;
  sides: ('top' | 'bottom')[] | null;
  ratio: [number, number] | undefined;
  margin: { top: number } | undefined;
  match: RegExp | undefined;
  colors: { background: string; series: { first: string | undefined } };
} = config;
print('an inferred config', { typed, frozen: Object.isFrozen(config.colors) });

// @ts-expect-error The size is a number.
export const wrongType: CardProps = { size: '12' };
// @ts-expect-error It is none of the choices.
export const wrongChoice: CardProps = { kind: 'pie' };

const props: CardProps = { title: 'Hi', size: 3, level: null, tags: ['a'] as const, colors: { background: 'red' } };
print('props below a link', explained(explain([queryLookup('size=4&radius=99&titel=x'), propsLookup(props)], card)));
print('a config as props', unmarshal(propsLookup(config satisfies CardProps), card));
print('toQuery', toQuery(card, props));
print('toUrl', toUrl(new URL('https://example.com/a?utm=1&SIZE=9#top'), card, config));

const inputs: QueryInput[] = [
  'https://example.com/?size=large#top',
  new URL('https://example.com/?title=a+b'),
  new URLSearchParams({ radius: '4' }),
  { title: ['a', 'b'], size: null, muted: '' },
];
print(
  'each input of queryLookup',
  inputs.map((input) => unmarshal(queryLookup(input), banner)),
);

const options: FieldOptions<number> = { defaultValue: 5, description: 'Columns' };
const columns: Field<number> = builder.number('columns', { defaultValue: 5 });
const literal: Field = { name: 'rows', type: 'number', ...options, min: 1 };
const literalList: Field<string[]> = { name: 'words', type: 'list', item: 'string' };
const count: TypedField<number, never, false> = builder.number('count', { defaultValue: 1 });
const either: Or = builder.or(builder.string('a'), builder.number('b'));
const group: Holder = builder.holder({ columns, either });
const literalGroup: Holder<{ literal: Field }> = { type: 'holder', children: { literal } };
const loose: Schema = { group, literalGroup, literalList, count };
const looseConfig: Readonly<Record<string, unknown>> = unmarshal(
  objectLookup({ rows: '2', b: 7, words: 'x,y' }),
  loose,
);
const counted: number = unmarshal(() => undefined, { count }).count;
print('annotated descriptors', { looseConfig, counted });
print('descriptors are data', banner);

function keysOf(schema: Schema): string[] {
  return Object.values(schema).flatMap((node: Field | Holder | Or): string[] => {
    if (!('children' in node)) return [`${node.name}:${node.type}`];
    return node.type === 'or' ? node.children.map(({ name }) => name) : keysOf(node.children);
  });
}
const itemName: string | undefined = literalList.item;
print('a walk over a schema', [...keysOf(loose), itemName]);

function read<S extends Schema>(schema: S, lookup: Lookup): Config<S> {
  return unmarshal(lookup, schema);
}
print(
  'a function as a lookup',
  read(banner, (key: string): unknown => ({ radius: '3', muted: 'yes' })[key]),
);

const WIDGETS: Record<Control, string> = {
  text: 'input',
  boolean: 'switch',
  number: 'stepper',
  range: 'slider',
  color: 'swatch',
  date: 'calendar',
  select: 'menu',
  radio: 'radios',
  'multi-select': 'boxes',
  list: 'chips',
  object: 'editor',
};
print(
  'fields',
  fields(card).map(({ path, segments, key, field, alternatives, control, secret, internal }: FieldInfo) =>
    [path, segments.length, key, field.type, alternatives.length, WIDGETS[control], secret, internal].join(' '),
  ),
);
print(
  'format',
  fields(card)
    .find(({ path }) => path === 'values')
    ?.format([1, 2]),
);

const cast: [number | undefined, boolean | undefined, Date | undefined, string | undefined, unknown, unknown] = [
  castIntoType('number', '1,5'),
  castIntoType('boolean', 'on'),
  castIntoType('date', '21 Dec 2026'),
  castIntoType('color', 'F00'),
  castIntoType('object', '{'),
  castIntoType('list', 'a,b'),
];
print('castIntoType', cast);

const checked: CheckedConfig<typeof service> = unmarshalOrThrow(objectLookup({ db_password: 'hush' }), service);
print('a required setting', checked.db.password satisfies string);
try {
  unmarshalOrThrow(objectLookup({ port: 'eighty' }), service);
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  print('ConfigError', [error.name, error.message, error.issues.map(told)]);
}

const own: Issue = { severity: 'warning', code: 'stale', source: 'storage', key: '', message: 'The storage is old.' };
print('a ConfigError of our own', new ConfigError([{ ...own, severity: 'error' }]).message);

const held = new Map<string, string>([
  ['Title', 'Stored'],
  ['radius', 'refuse'],
  ['size', 'large'],
]);
const listeners = new Set<() => void>();
const storage: LookupObject = {
  source: 'storage',
  loose: true,
  keys: (_leaves: readonly Leaf[]): Iterable<string> => held.keys(),
  read(key: string, { path, segments, field }: Leaf, warn: (message: string) => void): unknown {
    if (field.of) warn(`was read for ${path} at depth ${segments.length}`);
    return held.get(key) === 'refuse' ? new Error('is locked') : held.get(key);
  },
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
  status: (): Status => 'ready',
  issues: (): readonly Issue[] => [own],
  locate: (key: string) => ({ location: `row ${key}` }),
  server: { source: 'storage', read: () => undefined },
};
const explanation: Explanation<Config<typeof banner>> = explain(storage, banner);
const origin: Origin | undefined = explanation.origins.title;
print('a lookup of our own', [explained(explanation), origin?.source]);

const inner: LookupObject = queryLookup('radius=2');
const leaf: Leaf = { path: 'look.radius', segments: ['look', 'radius'], key: 'radius', field: literal };
const wrapped: LookupObject = { source: 'wrapped', read: (key, at, warn) => inner.read(key, at, warn) };
print('a lookup that wraps another', [inner.read('radius', leaf, () => {}), explained(explain(wrapped, banner))]);
print('a lookup under another name', explained(explain({ ...objectLookup({ radius: 1 }), source: 'mine' }, banner)));

const broken: Lookup = () => {
  throw new Error('down');
};
print('a lookup that throws', explained(explain([broken, [objectLookup({ muted: 1 })]], banner)));

const store: Store<Config<typeof banner>> = createStore(storage, banner);
const heard: string[] = [];
const stop: () => void = store.subscribe(({ title }) => heard.push(title));
const { look } = store.get();
held.set('Title', 'Changed');
for (const listener of listeners) listener();
const keptIdentity: boolean = store.get().look === look;
stop();
print('a store', { heard, keptIdentity, listeners: listeners.size });

const flags: Record<string, unknown> = { title: 'Flag', radius: 6, muted: true };
const sdk: Sdk = { get: (key) => flags[key], subscribe: () => () => {}, status: () => 'loading' };
print('sdkLookup', explained(explain(sdkLookup(sdk), banner)));

const details = (key: string, placeholder: unknown) =>
  key in flags ? { value: flags[key], variant: 'on' } : { value: placeholder, errorCode: 'FLAG_NOT_FOUND' };
const openFeature: OpenFeatureClient = {
  providerStatus: 'READY',
  getBooleanDetails: details,
  getStringDetails: details,
  getNumberDetails: details,
  getObjectDetails: details,
  addHandler() {},
  removeHandler() {},
};
print('openFeatureLookup', explained(explain(openFeatureLookup(openFeature), banner)));

const launchDarkly: LaunchDarklyClient = {
  variation: (key) => flags[key],
  on() {},
  off() {},
  waitForInitialization: async () => {},
};
print('launchDarklyLookup', unmarshal(launchDarklyLookup(launchDarkly), banner));

const remoteOptions: RemoteOptions = { initial: { title: 'Initial' }, timeoutMs: 60_000, refreshMs: undefined };
const replies: object[] = [{ title: 'First' }];
const remote: RemoteLookup = remoteLookup(
  async (_context: { signal: AbortSignal }) => replies.shift() ?? Promise.reject(new Error('HTTP 503')),
  remoteOptions,
);
print('remoteLookup, loading', explained(explain(remote, banner)));
await remote.ready;
print('remoteLookup, loaded', explained(explain(remote, banner)));
await remote.refresh();
print('remoteLookup, failed', explained(explain(remote, banner)));
