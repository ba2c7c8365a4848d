// Each record is resolved like a config of its own. These are its lookups: views of the lookup that holds the list.
import { REMARKS } from '../issues/wording.js';
import type { LookupObject } from '../lookups/lookup.js';
import { propsLookup } from '../lookups/props.js';
import { getOwn, isRecord, isString, type Values, valueAt } from '../plain-data.js';
import type { Candidate, LayerLookup, PlannedLeaf } from '../resolver/model.js';
import { getOrigin } from '../resolver/origins.js';
import type { Leaf } from '../schema/field.js';

/** An object's keys, and the paths of those inside its holders. */
function pathsIn(item: Values, leaves: readonly Leaf[], above = ''): string[] {
  const paths: string[] = [];
  for (const name of Object.keys(item)) {
    const path = above + name;
    const value = item[name];
    const isHolder = isRecord(value) && leaves.some((leaf) => leaf.path.startsWith(`${path}.`));
    if (!isHolder || leaves.some(({ key }) => key === path)) paths.push(path);
    else for (const inner of pathsIn(value, leaves, `${path}.`)) paths.push(inner);
  }
  return paths;
}

/** An object in JSON holds its members by key or, failing that, by path. */
function jsonLookup(item: Values): Required<Pick<LayerLookup, 'keys' | 'read'>> {
  let members: readonly Leaf[] = [];
  const isKey = (path: string) => members.some(({ key }) => key === path);
  return {
    keys(leaves) {
      members = leaves;
      return pathsIn(item, leaves);
    },
    read: (key, { path, segments }) =>
      getOwn(item, key) ?? (path !== key && isKey(path) ? undefined : valueAt(item, segments)),
  };
}

/** One object of a whole list. `suffix` is what its members' keys have after the list's: `.1.` */
export function wholeLookup(item: Values, whole: Candidate, suffix: string): LayerLookup {
  const { source, final = false, loose = false, trusted = false } = whole.lookup;
  const isProps = final || trusted;
  const { keys, read } = isProps ? (propsLookup(item) as Required<LookupObject>) : jsonLookup(item);
  return {
    source,
    keys,
    read,
    final: isProps,
    exhaustive: !isProps,
    loose,
    trusted,
    secret: getOrigin(whole).secret,
    locate(key) {
      const { key: listKey = whole.setting.key, location } = getOrigin(whole);
      return { key: listKey + suffix + key, ...(location && { location }) };
    },
  };
}

/** The indexed keys of one record. `keys` has, for what follows the index, each whole key that the lookup holds. */
export function indexedLookup(
  outer: LayerLookup,
  keys: Map<string, string[]>,
  list: PlannedLeaf,
  index: number,
  prefix: string,
): LayerLookup {
  function within({ key, segments, field }: Leaf): PlannedLeaf {
    const namespacedSegments = [...list.segments, `${index}`, ...segments];
    return {
      path: namespacedSegments.join('.'),
      segments: namespacedSegments,
      key: `${list.key}.${index}.${key}`,
      field,
      plan: list.plan,
    };
  }
  return {
    source: outer.source,
    loose: outer.loose ?? false,
    exhaustive: true,
    keys: () => keys.keys(),
    read(key, leaf, warn) {
      const raws = keys.get(key)?.map((whole) => outer.read(whole, within(leaf), warn)) ?? [];
      if (raws.some((raw) => isString(raw) && raw !== raws[0])) warn(REMARKS.repeated, { kind: 'repeated' });
      return raws.at(-1);
    },
    locate(key, leaf) {
      const whole = keys.get(key)?.at(-1) ?? `${prefix}${list.key}.${index}.${key}`;
      return { key: whole, ...outer.locate?.(whole, leaf && within(leaf)) };
    },
  };
}
