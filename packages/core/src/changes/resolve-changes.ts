// Resolves the schema of a `configurable` component. The provider's stack or the schema's own extension brings the
// resolver, so that a component's bundle contains neither the resolver nor any parser.
import type { LookupObject } from '../lookups/lookup.js';
import { uncheckedPropsLookup } from '../lookups/unchecked-props.js';
import { getOrCreate, isObject } from '../plain-data.js';
import type { ExtendedField, Extension, Plan, Resolution, Snapshot } from '../resolver/model.js';
import type { Holder, Schema } from '../schema/field.js';
import type { Stack } from '../store/stack.js';
import type { PropChanges } from './apply-changes.js';
import { getChanges } from './get-changes.js';

/** Returns the extension of `defineSchema`, whose `order` is 0, if any field has it. */
function findExtension(nodes: object): Extension | undefined {
  for (const node of Object.values(nodes).filter(isObject)) {
    const { members, children = members ?? {}, '~extensions': extensions } = node as Partial<ExtendedField & Holder>;
    const found = extensions?.find(({ order }) => order === 0) ?? findExtension(children);
    if (found) return found;
  }
  return undefined;
}

const extensions = /* @__PURE__ */ new WeakMap<Schema, Extension | null>();

/** Resolves the props with no lookup. Returns `undefined` if the schema can have no preset or computed default. */
export function resolveWithoutLookups(schema: Schema, props: object, last?: Snapshot): Resolution | undefined {
  const extension = getOrCreate(extensions, schema, () => findExtension(schema) ?? null);
  return extension?.resolveProps(schema, props, last, uncheckedPropsLookup);
}

/** Whether a plan, or that of any record in it, has presets, computed defaults or rules. */
function hasDependentValues({ steps, settings }: Plan): boolean {
  const lists = settings.flatMap(({ records }) => records?.plan ?? []);
  // `records` adds one step for all of a plan's lists, so any further step comes from `defineSchema`.
  return steps.length > Math.min(lists.length, 1) || lists.some(hasDependentValues);
}

/** Whether other props could change what the lookups set, or the issues. */
function dependsOnProps({ plan, used, rejected, lists }: Resolution): boolean {
  if (rejected.size > 0 || hasDependentValues(plan)) return true;
  return plan.settings.some((setting) => {
    const list = lists?.get(setting);
    const candidate = used[setting.index];
    if (!candidate && setting.field.required) return true;
    return list ? list.pendingIssues.length > 0 || !!candidate?.lookup.original : !!(candidate && setting.conditions);
  });
}

/** By the resolution of a stack's own lookups: its changes, or `null` if they depend on the props. */
const sharedChanges = /* @__PURE__ */ new WeakMap<Snapshot, PropChanges | null>();

/** Returns the resolution that all instances can share, if there is one. */
export function resolveShared(stack: Stack, schema: Schema, onServer: boolean): Resolution | undefined {
  // An SDK counts each evaluation, so it must not be asked for a setting that a prop sets.
  if (!stack.lookups.every(({ keys }) => keys)) return undefined;
  const resolution = stack.resolve(schema, [], undefined, onServer);
  const changes = getOrCreate(sharedChanges, resolution, () => {
    const isOverride = (found: LookupObject | undefined) =>
      stack.overrides.some((lookup) => lookup === found || (onServer && lookup.server === found));
    return dependsOnProps(resolution) ? null : getChanges(resolution, ({ lookup }) => !isOverride(lookup.original));
  });
  return changes ? resolution : undefined;
}

/** Returns a resolution's changes: `undefined` if there are none, and `last` itself if they are the same. */
export function selectChanges(resolution: Resolution, last?: PropChanges): PropChanges | undefined {
  const next = sharedChanges.get(resolution) ?? getChanges(resolution);
  if (next.changes.length === 0) return undefined;
  const isSame =
    last?.changes.length === next.changes.length &&
    last.changes.every(({ segments, value, isFallback, origin }, index) => {
      const other = next.changes[index];
      const isSamePlace = other?.segments === segments && other.origin?.source === origin?.source;
      return isSamePlace && Object.is(other.value, value) && other.isFallback === isFallback;
    });
  return isSame ? last : next;
}
