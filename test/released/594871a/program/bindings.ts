import {
  builder,
  cssLength,
  explain,
  fields,
  type Issue,
  type LookupObject,
  objectLookup,
  propsLookup,
  queryLookup,
  records,
  type SettingInfo,
  sdkLookup,
} from '@unmarshal/core';
import {
  addTo,
  align,
  changeCount,
  createResolver,
  createStack,
  type Description,
  describeField,
  editUrl,
  exceedsJson,
  explainResolution,
  fieldAlone,
  fieldsForPath,
  holdsIndices,
  isHidden,
  isPlain,
  isRecord,
  isRetired,
  isSet,
  issueId,
  issuesOf,
  issuesOfSnapshot,
  isWithin,
  jsxHookOf,
  jsxProps,
  keyOf,
  labelOfMember,
  liveQueryLookup,
  MAX_DEPTH,
  MAX_RECORDS,
  markdownOf,
  membersAt,
  notify,
  printable,
  printableJson,
  problemOf,
  propsOf,
  REMARKS,
  type Resolution,
  type Resolver,
  readProps,
  readsFromJson,
  SCHEMA_OPTIONS,
  type Snapshot,
  type Stack,
  same,
  sameItems,
  shared,
  splitUrl,
  type TypeInfo,
  textOf,
  toIssue,
  toLookups,
  typeOf,
  type UrlEdit,
  usualLeaves,
  valueAt,
  valuesByKey,
  watch,
  withMembers,
  withoutOutcome,
  withValueAt,
} from '@unmarshal/core/bindings';
import { changesIn, issueData, print, printExplained, summarize } from './print.js';
import { banner, pricing, table } from './schema.js';

const infos: SettingInfo[] = fields(pricing);
function setting(path: string): SettingInfo {
  const info = infos.find((one) => one.path === path);
  if (!info) throw new Error(`No setting at ${path}`);
  return info;
}
const messages = (issues: Issue[]): string[] => issues.map(({ message }) => message);

print('constants', { MAX_DEPTH, MAX_RECORDS, REMARKS });
// A later release may have more options.
print(
  'SCHEMA_OPTIONS',
  ['namespace', 'sources', 'presets', 'defaults', 'when', 'rules', 'label'].map((name) =>
    SCHEMA_OPTIONS.includes(name),
  ),
);

const flags: Record<string, unknown> = { compact: true };
const listeners = new Set<() => void>();
const sdk = sdkLookup({
  get: (key) => flags[key],
  subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
});
const lookups: LookupObject[] = toLookups([queryLookup('title=All&top.plans.1.price=39&fade=9s'), [sdk]]);
let calls = 0;
const stop = watch(lookups, () => calls++);
const resolve: Resolver = createResolver(['top.', '']);
const first: Resolution = resolve(lookups, table);
const unchanged = resolve(lookups, table, first) === first;
const countBefore = changeCount();
flags.theme = 'dark';
notify(listeners);
const second = resolve(lookups, table, first);
print('createResolver', {
  first: changesIn(first.config, table),
  unchanged,
  calls,
  counted: changeCount() > countBefore,
  keepsPlans: first.config.plans === second.config.plans,
});
print('explainResolution', summarize(explainResolution(second), table));
print('issuesOf', issuesOf(second, true).map(issueData));

const parts = {
  overrides: [queryLookup('corner=2&top.title=Top&muted=ture')],
  lookups: [objectLookup({ look: { background: 'teal' } })],
  prefixes: [''],
};
const stack: Stack = createStack(parts);
const scoped: Stack = stack.within('top');
const snapshot: Snapshot = scoped.readProps(banner, { title: 'Prop', tags: 5 });
print('createStack', {
  reused: [createStack(parts, stack) === stack, stack.within('top', scoped) === scoped],
  parts: [scoped.overrides.length, scoped.lookups.length, scoped.prefixes],
  resolved: stack.resolve(banner, [propsLookup({ title: 'Prop', look: { radius: 9 } })]).config,
  withProps: snapshot.config,
  sameConfig: scoped.readProps(banner, { title: 'Prop', tags: 5 }, snapshot).config === snapshot.config,
  withRecords: changesIn(scoped.readProps(table, { plans: [{ name: 'Prop' }] }, undefined, true).config, table),
  empty: createStack().resolve(banner, []).config,
});
print('issuesOfSnapshot', messages(issuesOfSnapshot(snapshot, scoped)));
print('readProps', [
  readProps(banner, { look: { radius: 1 } }).config,
  changesIn(readProps(table, { theme: 'dark' }).config, table),
]);
stop();

print('propsOf', [propsOf(propsLookup({ a: 1 })), propsOf({ ...propsLookup({ a: 1 }) }), propsOf(sdk)]);

let current = queryLookup('title=First');
const live = liveQueryLookup(() => current);
printExplained('liveQueryLookup', live, table);
current = queryLookup('compact=1?plans[1][price]=39&tags[0]=a,b&title=Hi?theme=dark');
printExplained('liveQueryLookup after a change', live, table);
printExplained(
  'liveQueryLookup of a lookup written by hand',
  liveQueryLookup(() => ({ source: 'url', keys: () => ['title'], read: () => 'Mine' })),
  banner,
);

const address = '/a?top.pricing.plans.1.price=39&top.pricing.token=x&pricing.title=y&utm=1#b';
const edits: UrlEdit[] = [
  { values: { theme: 'dark', fade: 300 }, withDefaults: true, prefix: 'top.' },
  { values: { plans: [{ name: 'A' }] }, prefix: 'top.' },
  { member: { segments: ['plans', '0', 'look', 'background'], value: 'red' }, prefix: 'top.' },
  { member: { segments: ['plans', '2'] }, prefix: 'top.' },
  { remove: ({ path, secret }) => secret || path === 'plans', prefix: 'top.' },
];
print(
  'editUrl',
  edits.map((edit) => editUrl(address, pricing, edit)),
);
print('splitUrl', splitUrl(address));

const titleLeaves = setting('title').alternatives.map((field) => ({
  key: field.name,
  path: 'title',
  segments: ['title'],
  field,
}));
print('keyOf', keyOf(setting('seats.min').field));
print(
  'isRetired',
  titleLeaves.map((leaf) => [leaf.key, isRetired(leaf, titleLeaves)]),
);
print(
  'fieldsForPath',
  fieldsForPath([...setting('title').alternatives]).map(({ name }) => name),
);
print(
  'usualLeaves',
  [...['title', 'head.size', 'endpoint'].map(setting), ...fields(banner)].map((info) => {
    const leaves = usualLeaves(info, 'url');
    return leaves && [leaves.usual.key, leaves.alias?.key];
  }),
);
print(
  'holdsIndices',
  [{ 1: {} }, new Map([[0, {}]]), { '1.price': 1 }, { name: 'A' }, [{}], {}].map((value) =>
    holdsIndices(value, setting('plans').field),
  ),
);
print(
  'readsFromJson',
  [
    ['fade', 300],
    ['shape', [4, 3]],
    ['since', new Date(0)],
    ['colors.text', 'inherit'],
  ].map(([path, value]) => readsFromJson(value, setting(String(path)).field)),
);
print(
  'jsxHookOf',
  [cssLength, records, builder.string, 5].map((value) => jsxHookOf(value)?.hasChildren),
);
printExplained('fieldAlone', queryLookup('pricing.min_seats=60&pricing.endpoint=/v2'), {
  min: fieldAlone(setting('seats.min')),
  endpoint: fieldAlone(setting('endpoint')),
});

const made: Issue = toIssue({
  severity: 'error',
  code: 'invalid',
  source: 'url',
  key: 'size',
  path: 'size',
  raw: '99',
  reason: { kind: 'max', limit: 32 },
  fallback: { source: 'default', value: 8 },
});
print('toIssue, problemOf and withoutOutcome', [issueData(made), problemOf(made), withoutOutcome(made.message)]);
print('issueId', [
  issueId(made) === issueId({ ...made }),
  issueId(made) === issueId(toIssue({ ...made, key: 'other', reason: { kind: 'integer' } })),
]);
print('textOf', [new Error('broken'), 'text'].map(textOf));

for (const info of withMembers(infos)) {
  const { type, defaultValue, notes }: Description = describeField(info);
  const { name, control, typeControl, unit, bare, repeated, item, typescript, propTypescript, json }: TypeInfo = typeOf(
    info.field,
  );
  print(`describeField and typeOf: ${info.path}`, [
    { type, defaultValue, notes },
    {
      name,
      control,
      typeControl,
      unit,
      bare,
      repeated: repeated?.(['a', 'b']),
      item: item?.type,
      typescript,
      propTypescript,
      json,
    },
  ]);
}
print(
  'membersAt',
  membersAt(setting('plans'), 2).map(({ path, key, presets, leavesFor }) => [
    path,
    key,
    presets,
    leavesFor('url').map((leaf) => leaf.key),
  ]),
);
print(
  'labelOfMember',
  ['dark', 'light'].map((member) => labelOfMember(member, setting('theme').field)),
);
print(
  'markdownOf',
  markdownOf('See [the guide](/guide) or https://example.com/a.', (text, isLabel) =>
    isLabel ? text.toUpperCase() : text,
  ),
);

const explanation = explain(
  queryLookup(
    'pricing.theme=dark&pricing.plans.1.is_featured&pricing.since=2026-12-21&pricing.head.size=32&pricing.token=hush',
  ),
  pricing,
);
print('jsxProps', jsxProps(infos, explanation));
print('valuesByKey', [valuesByKey(infos, explanation, 'sdk'), valuesByKey(infos, explanation, 'url', () => true)]);
print(
  'isHidden',
  infos.filter((info) => isHidden(info, explanation.origins)).map(({ path }) => path),
);
print(
  'isSet',
  infos.filter((info) => isSet(info, explanation.origins[info.path] ?? { source: 'default' })).map(({ path }) => path),
);
print('exceedsJson', [{ a: [1] }, { a: () => {} }, 1n].map(exceedsJson));

const lists = new Map<string, number[]>();
addTo(lists, 'a', 1);
addTo(lists, 'a', 2);
print('addTo', lists);
print('same and sameItems', [
  same({ a: [1] }, { a: [1] }),
  same([[1]], [[1]], 0),
  sameItems([1, lists], [1, lists]),
  sameItems([{}], [{}]),
]);
print(
  'isRecord and isPlain',
  [{}, [], null, new Date(0), new Map(), new (class {})()].map((value) => [isRecord(value), isPlain(value)]),
);
print('isWithin', [isWithin('a.b', 'a'), isWithin('a', 'a'), isWithin('ab', 'a')]);
print('valueAt and withValueAt', [
  valueAt({ a: [{ b: 1 }] }, ['a', '0', 'b']),
  withValueAt({ a: { b: 1, c: 2 } }, ['a', 'b'], 3),
]);
print('for a terminal', [
  align([
    ['a', 'b'],
    ['long', 'c'],
  ]),
  printable('a\u001bb'),
  printableJson({ a: 1n }),
]);

const owner = {};
print('shared', [shared('mine', 1), shared('mine', 2), shared('mine', 3, owner), shared('mine', 4, owner)]);
