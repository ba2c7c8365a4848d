import { fields, type Issue, type LookupObject, queryLookup, sdkLookup } from '@unmarshal/core';
import {
  align,
  createResolver,
  type Description,
  describeField,
  editUrl,
  explainResolution,
  issuesOf,
  notify,
  printable,
  printableJson,
  type Resolution,
  type Resolver,
  same,
  splitUrl,
  toLookups,
  type UrlEdit,
  valueAt,
  watch,
  withoutOutcome,
} from '@unmarshal/core/bindings';
import { explained, print, told } from './print.js';
import { banner, card } from './schema.js';

const flags: Record<string, unknown> = { muted: true };
const listeners = new Set<() => void>();
const sdk = sdkLookup({
  get: (key) => flags[key],
  subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
});
const lookups: LookupObject[] = toLookups([queryLookup('title=All&top.title=Top&radius=99'), [sdk, () => undefined]]);
print(
  'toLookups',
  lookups.map(({ source }) => source),
);

const resolve: Resolver = createResolver(['top.', '']);
let changes = 0;
const stop: () => void = watch(lookups, () => changes++);
const first: Resolution = resolve(lookups, banner);
const unchanged: boolean = resolve(lookups, banner, first) === first;
flags.size = 'large';
notify(listeners);
const second: Resolution = resolve(lookups, banner, first);
flags.size = 'small';
const reread: Resolution = resolve(lookups, banner, second, true);
stop();
print('a resolver', { first: first.config, unchanged, changes, second: second.config, reread: reread.config });
print('explainResolution', explained(explainResolution(second)));

const issues: Issue[] = issuesOf(second, true);
print('issuesOf', issues.map(told));
print(
  'withoutOutcome',
  issues.map(({ message }) => withoutOutcome(message)),
);

const edit: UrlEdit = {
  values: { size: 'small', look: { radius: 2 } },
  withDefaults: true,
  prefix: 'top.',
  remove: ({ path, secret }: { path: string; secret: boolean }) => secret || path === 'title',
};
print('editUrl', editUrl('/a?top.title=x&title=y&top.radius=1#b', banner, edit));
print('splitUrl', splitUrl('/a?b=1#c') satisfies [string, string, string]);
print('same', [same({ a: [1] }, { a: [1] }), same(new Date(0), new Date(1)), same([[1]], [[1]], 0)]);
print('valueAt', valueAt(first.config, ['look', 'radius']));
print(
  'describeField',
  fields(card)
    .map(describeField)
    .map(({ type, defaultValue, notes }: Description) => [type, defaultValue, ...notes]),
);
print('for a terminal', [
  align([
    ['a', 'b'],
    ['long', 'c'],
  ]),
  printable('a\u001bb'),
  printableJson({ a: 1n }),
]);
