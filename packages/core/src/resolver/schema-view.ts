import { addTo, getOrCreate, getOwn } from '../plain-data.js';
import type { Field } from '../schema/field.js';
import { createParser, createPropChecker } from '../types/parse.js';
import { fieldsFor, fieldsForPath } from './allowed-fields.js';
import type { LeafInfo, Plan, SchemaView, Setting, Source } from './model.js';
import { keyOf } from './plan.js';

/** Props and attributes belong to one component, so they need no namespace. */
export const usesNamespace = ({ source, final }: Source): boolean =>
  !final && source !== 'props' && source !== 'attribute';

/** Whoever writes a tag is its developer, so an attribute may set what a prop may. */
function allowedFields(setting: Setting, source: Source): Field[] {
  const own = fieldsFor(setting, source);
  if (source.source !== 'attribute') return own;
  const byProps = fieldsFor(setting, { source: 'props' });
  return setting.alternatives.filter((field) => own.includes(field) || byProps.includes(field));
}

/** The keys that a field declares for a source, in the order they are tried. */
export function getDeclaredKeys(field: Field, source: Source): string[] {
  const key = usesNamespace(source) ? keyOf(field) : field.name;
  const own = field.keys && (getOwn(field.keys, source.source) as string | undefined);
  return own ? [own, key] : [key];
}

/** Adds a slot under a key, once. A slot's keys are added one after the other. */
function addSetting(settings: Map<string, Setting[]>, key: string, setting: Setting): void {
  if (settings.get(key)?.at(-1) !== setting) addTo(settings, key, setting);
}

/** The slots that declare each key, be it open to the source or not. */
function ownersOf({ settings }: Plan, source: Source): Map<string, Setting[]> {
  const owners = new Map<string, Setting[]>();
  if (source.final) return owners;
  for (const setting of settings) {
    for (const field of setting.alternatives) {
      for (const key of getDeclaredKeys(field, source)) addSetting(owners, key, setting);
    }
  }
  return owners;
}

function getLeaves(setting: Setting, plan: Plan, source: Source, owners: Map<string, Setting[]>): LeafInfo[] {
  const fields = allowedFields(setting, source);
  const byPath = fieldsForPath(fields);
  const segments = usesNamespace(source) ? setting.namespacedSegments : setting.segments;
  const path = segments.join('.');
  const stepOf = source.final ? createPropChecker : createParser;
  const createPathLeaf = (field: Field): LeafInfo => ({ path, segments, key: path, field, plan, parse: stepOf(field) });
  if (source.final) return byPath.map(createPathLeaf);

  const leaves: LeafInfo[] = [];
  for (const field of fields) {
    // A lookup that also reads by path is given the old key's place.
    const place = byPath.includes(field) ? segments : [...segments.slice(0, -1), field.name];
    const parse = stepOf(field);
    for (const key of getDeclaredKeys(field, source)) {
      leaves.push({ path: place === segments ? path : place.join('.'), segments: place, key, field, plan, parse });
    }
  }
  // A key that several settings share cannot tell them apart, so each one's path is a key too, and comes first.
  const isShared = leaves.some(({ key }) => (owners.get(key) as Setting[]).length > 1);
  return isShared && !owners.has(path) ? [...byPath.map(createPathLeaf), ...leaves] : leaves;
}

function buildIndex(plan: Plan, source: Source): SchemaView {
  const owners = ownersOf(plan, source);
  const view: SchemaView = { leavesBySetting: [], leaves: [], exact: new Map(), spellings: undefined };
  for (const setting of plan.settings) {
    const leaves = getLeaves(setting, plan, source, owners);
    view.leavesBySetting.push(leaves);
    view.leaves.push(...leaves);
    if (source.final) addSetting(view.exact, setting.segments[0] as string, setting);
    else for (const { key } of leaves) addSetting(view.exact, key, setting);
  }
  return view;
}

/** Sources with one name see a plan alike. */
function nameOf({ source, final, trusted }: Source): string {
  if (trusted) return '';
  return final ? `.${source}` : source;
}

export function getSchemaView(plan: Plan, source: Source): SchemaView {
  return getOrCreate(plan.indexes, nameOf(source), () => buildIndex(plan, source));
}
