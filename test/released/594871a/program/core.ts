import { InMemoryProvider, OpenFeature } from '@openfeature/web-sdk';
import {
  type Builder,
  type BuiltInFactory,
  builder,
  type CheckedConfig,
  type Condition,
  ConfigError,
  type Control,
  castIntoType,
  createStore,
  cssLength,
  type DefineSchema,
  type DurationOptions,
  day,
  defineSchema,
  defineType,
  duration,
  explain,
  extend,
  type Fallback,
  fields,
  type Holder,
  type HolderOptions,
  type LaunchDarklyClient,
  type ListFactory,
  launchDarklyLookup,
  objectLookup,
  openFeatureLookup,
  propsLookup,
  queryLookup,
  type Reason,
  type RecordsFactory,
  records,
  type SettingInfo,
  type Store,
  sdkLookup,
  type TypeDefinition,
  type TypedField,
  toQuery,
  toUrl,
  unmarshal,
  unmarshalOrThrow,
} from '@unmarshal/core';
import { z } from 'zod';
import { changesIn, print, printExplained } from './print.js';
import { banner, pricing, type TableConfig, type TableProps, table } from './schema.js';

const props: TableProps = {
  theme: 'dark',
  width: 320,
  fade: '1.5s',
  ends: new Date(2026, 11, 21),
  shape: 2,
  head: { size: 32 },
  plans: [{ name: 'Solo', featured: true, tiers: [{ off: 5 }] }, {}],
};
const config: TableConfig = unmarshal(propsLookup(props), table);
print('props', config);
print('inferred types', [
  config.colors.border satisfies string,
  config.theme satisfies 'light' | 'dark',
  config.plans[0]?.tiers?.[0]?.seats satisfies number | undefined,
  config.shape satisfies [number, number] | undefined,
]);
// @ts-expect-error A record's member must be declared.
({ plans: [{ prise: 1 }] }) satisfies TableProps;
// @ts-expect-error A choice must be one of its members.
({ theme: 'sepia' }) satisfies TableProps;
print('frozen', [config, config.seats, config.plans[0]].map(Object.isFrozen));
print('toQuery', [toQuery(table, props), toQuery(pricing, config), toQuery(banner, { look: { background: 'red' } })]);
print('toUrl', toUrl('/a?pricing.plans.3.name=Old&title=Page#b', pricing, { plans: [{ price: 1 }] }));
printExplained('bad props', propsLookup({ fade: 'soon', seats: { min: 60 }, plans: [{ price: '5' }] }), table);
printExplained(
  'several sources',
  [
    queryLookup('plans.0.price=7&min_seats=9'),
    propsLookup({ seats: { max: 5 } }),
    objectLookup({ plans: [{ name: 'Stored' }], min_seats: 2 }),
  ],
  table,
);
printExplained('parsed parameters', queryLookup(new URLSearchParams('plans[1][price]=39&tags=a&tags=b')), table);
printExplained(
  'a record of parameters',
  queryLookup({ 'plans.1.price': '39', tags: ['a', 'b'], compact: null, title: undefined }),
  table,
);

const [issue] = explain(queryLookup('fade=9s'), table).issues;
print('an issue as data', [
  issue?.reason satisfies Reason | undefined,
  issue?.fallback satisfies Fallback | null | undefined,
]);

function settingData(info: SettingInfo): object {
  const { path, segments, key, alternatives, secret, internal, defaultValue, workedOut, presets, members } = info;
  return {
    path,
    segments,
    key,
    alternatives: alternatives.map(({ name, type, namespace }) => [name, type, namespace]),
    control: info.control satisfies Control,
    secret,
    internal,
    defaultValue,
    formatted: defaultValue == null ? null : info.format(defaultValue),
    workedOut,
    presets,
    conditions: info.conditions satisfies readonly Condition[],
    holders: info.holders.map(({ label }: HolderOptions) => label),
    urlKeys: info.leavesFor('url').map((leaf) => leaf.key),
    members: members?.map(settingData),
  };
}
for (const info of fields(pricing)) print(`fields: ${info.path}`, settingData(info));

const factories: [Builder, BuiltInFactory<string>, ListFactory, RecordsFactory, DefineSchema] = [
  builder,
  builder.string,
  builder.list,
  records,
  defineSchema,
];
const [b, text, list, listOfRecords, define] = factories;
const inSeconds = { unit: 's', min: 1 } satisfies DurationOptions;
const percentDefinition: TypeDefinition<number, number> = {
  name: 'percent',
  expected: 'a percentage',
  parser: (raw) => Number.parseFloat(raw) / 100,
  serialize: (value) => `${value * 100}%`,
  toLink: (value) => `${value * 100}`,
  bare: '100',
  repeated: (texts) => texts[0],
};
const percent = defineType(percentDefinition);
const owner: TypedField<string, undefined, true> = text('owner', { required: true });
const box: Holder<{ gap: TypedField<string, undefined, false, number> }> = b.holder({ gap: cssLength('gap') });
const assorted = {
  owner,
  box: extend(box, { wait: duration('wait', inSeconds) }),
  opacity: percent('opacity'),
  closed: list('closed', { item: day, separator: ';', maxItems: 2 }),
  lines: list('lines', { separator: null }),
  margin: b.object('margin', { validate: z.object({ top: z.number() }) }),
  rows: b.or(
    listOfRecords('rows', { id: b.number('id') }),
    listOfRecords('items', { id: b.number('id') }, { deprecated: true }),
  ),
  first: b.holder(define({ kind: text('kind') }, { namespace: 'first' })),
  locked: b.holder(
    define({ shut: b.boolean('shut'), open: b.boolean('open', { sources: ['url'] }) }, { sources: ['props'] }),
  ),
};
const link = queryLookup(
  'owner=Ada&gap=4&wait=2m&opacity=50&opacity=9&closed=2026-12-24;2026-12-25&lines=a,b&lines=c&margin={"top":1}&items.0.id=1&first.kind=a&shut&open',
);
printExplained('more types and options', link, assorted);
const checked: CheckedConfig<typeof assorted> = unmarshalOrThrow(link, assorted);
print('written back', [checked.owner satisfies string, toQuery(assorted, checked)]);
try {
  unmarshalOrThrow(queryLookup('wait=0&rows.0.id=x'), assorted);
} catch (error) {
  print('unmarshalOrThrow', error instanceof ConfigError && [error.message.split('\n'), error.issues.length]);
}
print('castIntoType', [
  castIntoType('number', '1,5'),
  castIntoType('color', 'F80'),
  castIntoType('date', '21 Dec 2026'),
]);

const flags: Record<string, unknown> = { 'pricing.theme': 'dark' };
let announce = (): void => {};
const sdk = sdkLookup({
  get: (key) => flags[key],
  subscribe(listener) {
    announce = listener;
    return () => {};
  },
});
const store: Store<TableConfig> = createStore([queryLookup('pricing.plans.0.price=3'), sdk], pricing);
const seen: object[] = [changesIn(store.get(), pricing)];
const unsubscribe = store.subscribe((next) => seen.push(changesIn(next, pricing)));
flags['pricing.plans'] = [{ name: 'Flagged' }];
announce();
unsubscribe();
print('a store', seen);

const flag = <Value extends boolean | string | { name: string }[]>(value: Value) => ({
  variants: { on: value },
  defaultVariant: 'on',
  disabled: false,
});
await OpenFeature.setProviderAndWait(
  new InMemoryProvider({ compact: flag(true), fade: flag('1s'), plans: flag([{ name: 'Open' }]) }),
);
printExplained('openFeatureLookup', openFeatureLookup(OpenFeature.getClient()), table);
printExplained(
  'openFeatureLookup with a list of flags',
  openFeatureLookup(OpenFeature.getClient(), { flags: ['compact'] }),
  table,
);

const client: LaunchDarklyClient = {
  variation: (key) => flags[key],
  on() {},
  off() {},
  waitForInitialization: async () => {},
};
print('launchDarklyLookup', changesIn(unmarshal(launchDarklyLookup(client), pricing), pricing));
