// Tells an editor, which knows a record by its position, what a link calls that record.

import { URL_SOURCE } from '../links/targets.js';
import type { LeafInfo } from '../lookups/open-lookup.js';
import { isString } from '../plain-data.js';
import type { Layer, Resolution, ResolvedList, Setting } from '../resolver/model.js';
import { getSchemaView } from '../resolver/schema-view.js';
import { getListLeaves } from './indexed-key.js';
import { getIds, getNames } from './record-names.js';

/** A list of records as the keys of one scope of a link name it. */
export interface LinkList {
  /** The name of the record at each position. */
  names: string[];
  /** The names before the order is applied: the underlying records, and then those that the link adds by index. */
  unordered: string[];
  underlyingCount: number;
  hasId: boolean;
  hasOrder: boolean;
}

/** By the list's path in the config, such as `plans` or `plans.1.features`. */
export type LinkLists = ReadonlyMap<string, LinkList>;

/** Returns the names that the keys of the layer `link` use for a list's records. */
export function toLinkList(list: ResolvedList, setting: Setting, leaf: LeafInfo, link: Layer | undefined): LinkList {
  // If the link has not edited the list, then the whole list is what its keys would apply to.
  const own = list.arrangement?.layer === link ? list.arrangement : undefined;
  const { underlying = list.records.map(({ layers }) => layers), count = underlying.length, order } = own ?? {};
  const known = getNames(getIds(underlying, setting), leaf);
  const unordered = Array.from({ length: count }, (_, index) => known[index] ?? `${index}`);
  return {
    names: order?.map((entry) => (isString(entry) ? entry : (unordered[entry] as string))) ?? unordered,
    unordered,
    underlyingCount: underlying.length,
    hasId: !!setting.records?.id,
    hasOrder: !!order,
  };
}

/** Describes every list of records in a config, at any depth. `scope` includes its dot: `sales.`. */
export function getLinkLists(root: Resolution, scope: string): LinkLists {
  const linkLists = new Map<string, LinkList>();
  function visit({ plan, lists }: Resolution, pathStart: string, link: Layer | undefined): void {
    for (const [setting, list] of lists ?? []) {
      const path = pathStart + setting.path;
      const [leaf] = getListLeaves(setting, getSchemaView(plan, URL_SOURCE));
      linkLists.set(path, toLinkList(list, setting, leaf as LeafInfo, link));
      for (const [index, record] of list.records.entries()) {
        visit(record, `${path}.${index}.`, link && record.layers.find(({ parent }) => parent === link));
      }
    }
  }
  const link = root.layers.find((layer) => layer.lookup.source === 'url' && layer.scope === scope);
  visit(root, '', link);
  return linkLists;
}

/** Returns a path in the config with each position replaced by the record's name. */
export const toLinkSegments = (segments: readonly string[], lists: LinkLists): string[] =>
  segments.map((segment, at) => lists.get(segments.slice(0, at).join('.'))?.names[Number(segment)] ?? segment);

/** Returns every path that a link may use for a path in the config, since a record with an id also has an index. */
export function toLinkPaths(segments: readonly string[], lists: LinkLists): string[] {
  let paths = [''];
  for (const [at, name] of toLinkSegments(segments, lists).entries()) {
    const index = lists.get(segments.slice(0, at).join('.'))?.unordered.indexOf(name) ?? -1;
    const names = index < 0 || `${index}` === name ? [name] : [name, `${index}`];
    paths = paths.flatMap((start) => names.map((one) => (at === 0 ? one : `${start}.${one}`)));
  }
  return paths;
}
