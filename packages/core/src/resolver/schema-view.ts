import type { LeafInfo, SchemaView } from '../lookups/open-lookup.js';
import { isRetired } from '../lookups/plain-leaves.js';
import { addTo, getOrCreate, getOwn } from '../plain-data.js';
import type { Field, Schema } from '../schema/field.js';
import { keyOf } from '../schema/key.js';
import { createParser, createPropChecker } from '../types/parse.js';
import { fieldsFor, fieldsForPath } from './allowed-fields.js';
import type { Plan, PlanView, Setting, Source } from './model.js';
import { getPlan } from './plan.js';

/** Props and attributes belong to one component, so they need no namespace. */
export const usesNamespace = ({ source, final }: Source): boolean =>
  !final && source !== 'props' && source !== 'attribute';

/** A developer writes an element's attributes, so an attribute may set whatever a prop may. */
function getOpenFields(setting: Setting, source: Source): Field[] {
  const fields = fieldsFor(setting, source);
  if (source.source !== 'attribute') return fields;
  const propFields = fieldsFor(setting, { source: 'props' });
  return setting.alternatives.filter((field) => fields.includes(field) || propFields.includes(field));
}

/** Returns the keys that a field declares for a source, in the order in which they are tried. */
export function getDeclaredKeys(field: Field, source: Source): string[] {
  const key = usesNamespace(source) ? keyOf(field) : field.name;
  const alias = field.keys && (getOwn(field.keys, source.source) as string | undefined);
  return alias ? [alias, key] : [key];
}

/** Adds a setting under a key, unless it was the last one added there. */
function addSetting(settings: Map<string, Setting[]>, key: string, setting: Setting): void {
  if (settings.get(key)?.at(-1) !== setting) addTo(settings, key, setting);
}

/** Returns the settings that declare each key, including the settings that are closed to the source. */
function findKeyOwners({ settings }: Plan, source: Source): Map<string, Setting[]> {
  const owners = new Map<string, Setting[]>();
  if (source.final) return owners;
  for (const setting of settings) {
    for (const field of setting.alternatives) {
      for (const key of getDeclaredKeys(field, source)) addSetting(owners, key, setting);
    }
  }
  return owners;
}

function createLeaves(
  setting: Setting,
  fields: Field[],
  source: Source,
  view: PlanView,
  owners: Map<string, Setting[]>,
): LeafInfo[] {
  const pathFields = fieldsForPath(fields);
  const pathSegments = usesNamespace(source) ? setting.namespacedSegments : setting.segments;
  const path = pathSegments.join('.');
  const keysOf = (field: Field) => (source.final ? [] : getDeclaredKeys(field, source));
  // A key that several settings share cannot tell them apart, so the path becomes a key too, and is tried first.
  const isShared = fields.some((field) => keysOf(field).some((key) => (owners.get(key) as Setting[]).length > 1));
  const usesPathKey = !!source.final || (isShared && !owners.has(path));

  function createLeaf(field: Field, key: string, isPathKey: boolean): LeafInfo {
    const hasPath = pathFields.includes(field);
    // A deprecated field must not be read by the setting's path, so its own path ends in its old key.
    const segments = hasPath ? pathSegments : [...pathSegments.slice(0, -1), field.name];
    return {
      path: hasPath ? path : segments.join('.'),
      segments,
      key,
      field,
      view,
      isPathKey,
      hasPathKey: usesPathKey && hasPath && !isPathKey,
      isIndexed: false,
      isRetired: false,
      containsSecret: setting.containsSecret,
      members: setting.records && getSchemaView(setting.records.plan, source),
      parse: (source.final ? createPropChecker : createParser)(field),
    };
  }

  const leaves = usesPathKey ? pathFields.map((field) => createLeaf(field, path, true)) : [];
  for (const field of fields) for (const key of keysOf(field)) leaves.push(createLeaf(field, key, false));
  for (const leaf of leaves) leaf.isRetired = isRetired(leaf, leaves);
  return leaves;
}

function buildView(plan: Plan, source: Source): PlanView {
  const owners = findKeyOwners(plan, source);
  const view: PlanView = {
    schema: plan.schema,
    source: source.source,
    leaves: [],
    closedLeaves: [],
    leavesBySetting: [],
    closedLeavesBySetting: [],
    settingsByKey: new Map(),
    spellings: undefined,
  };
  for (const setting of plan.settings) {
    const open = getOpenFields(setting, source);
    const closed = setting.alternatives.filter((field) => !open.includes(field));
    const leaves = createLeaves(setting, open, source, view, owners);
    view.leavesBySetting.push(leaves);
    view.closedLeavesBySetting.push(closed.length > 0 ? createLeaves(setting, closed, source, view, owners) : []);
    if (source.final) addSetting(view.settingsByKey, setting.segments[0] as string, setting);
    else for (const { key } of leaves) addSetting(view.settingsByKey, key, setting);
  }
  view.leaves = view.leavesBySetting.flat();
  view.closedLeaves = view.closedLeavesBySetting.flat();
  return view;
}

/** Sources that have the same name share a view. All trusted sources share one too. */
function getCacheKey({ source, final, trusted }: Source): string {
  if (trusted) return '';
  return final ? `.${source}` : source;
}

export function getSchemaView(plan: Plan, source: Source): PlanView {
  return getOrCreate(plan.views, getCacheKey(source), () => buildView(plan, source));
}

/** Returns the view that a lookup of this source is opened with. */
export const getViewOf = (schema: Schema, source: string): SchemaView => getSchemaView(getPlan(schema), { source });
