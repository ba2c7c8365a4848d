// Each record is resolved like a config of its own. These are its layers, which read from the layer that has the list.
import { REMARKS } from '../issues/wording.js';
import { createObjectFormat, openObject } from '../lookups/object.js';
import { type LeafInfo, type Open, openLookup } from '../lookups/open-lookup.js';
import { propsLookup } from '../lookups/props.js';
import { uncheckedPropsLookup } from '../lookups/unchecked-props.js';
import { isString, type Values } from '../plain-data.js';
import { createInnerLayer } from '../resolver/layer.js';
import type { Candidate, Layer, Plan, Resolution, Source } from '../resolver/model.js';
import { getOrigin } from '../resolver/origins.js';
import type { Edit } from './edits.js';

/** The record that a layer is created for. */
export interface RecordTarget {
  /** The plan of one record. */
  plan: Plan;
  /** The record at the same index when the list was last resolved. */
  last: Resolution | undefined;
}

function createRecordLayer(source: Source, open: Open, { plan, last }: RecordTarget): Layer {
  const previous = last?.layers.filter(({ lookup }) => lookup.source === source.source);
  return createInnerLayer(source, open, plan, previous);
}

/** Returns the layer for one object of a whole list. `suffix` comes between the list's key and a member's: `.1.` */
export function createItemLayer(item: Values, list: Candidate, suffix: string, target: RecordTarget): Layer {
  const { source, final, loose, trusted, unchecked } = list.lookup;
  const isProps = final || trusted;
  const toLookup = unchecked ? uncheckedPropsLookup : propsLookup;

  function locate(key: string) {
    const { key: listKey = list.setting.key, location } = getOrigin(list);
    return { key: listKey + suffix + key, ...(location && { location }) };
  }

  const open: Open = (view) => {
    const format = createObjectFormat(source);
    format.isRecord = true;
    format.prefersKeys = false;
    format.locate = ({ name }) => locate(name);
    const { keys, read, issues } = isProps ? openLookup(toLookup(item), view) : openObject(item, view, format);
    return { keys, read, issues, locate };
  };
  const { secret } = getOrigin(list);
  return createRecordLayer(
    {
      source,
      final: isProps,
      exhaustive: !isProps,
      loose,
      trusted,
      secret,
      unchecked,
      item: isProps ? item : undefined,
    },
    open,
    target,
  );
}

/** Returns the leaf for one record of a list or, given `member`, for a member of that record. */
export function createIndexedLeaf({ list, name }: Edit, member?: LeafInfo): LeafInfo {
  if (!member) return { ...list, key: `${list.key}.${name}`, isIndexed: true };
  return {
    path: `${list.path}.${name}.${member.path}`,
    segments: [...list.segments, name, ...member.segments],
    key: `${list.key}.${name}.${member.key}`,
    field: member.field,
    view: list.view,
    isPathKey: member.isPathKey,
    hasPathKey: member.hasPathKey,
    isIndexed: true,
    isRetired: member.isRetired,
    containsSecret: member.containsSecret,
    members: member.members,
    parse: member.parse,
  };
}

/** Returns the layer for the indexed keys that `parent` has for one record. */
export function createEditLayer(edit: Edit, parent: Layer, target: RecordTarget): Layer {
  const { lookup: outer, scope } = parent;
  const { list, name, memberKeys } = edit;
  const open: Open = () => ({
    keys: () => memberKeys.keys(),
    read(key, leaf, warn) {
      const raws =
        memberKeys.get(key)?.map((fullKey) => outer.read(fullKey, createIndexedLeaf(edit, leaf), warn)) ?? [];
      if (raws.some((raw) => isString(raw) && raw !== raws[0])) warn(REMARKS.repeated, { kind: 'repeated' });
      return raws.at(-1);
    },
    locate(key, leaf) {
      const fullKey = memberKeys.get(key)?.at(-1) ?? `${scope}${list.key}.${name}.${key}`;
      return { key: fullKey, ...outer.locate?.(fullKey, leaf && createIndexedLeaf(edit, leaf)) };
    },
  });
  const { source, loose, secret } = outer;
  const inClosedList = list.view.closedLeaves.includes(list) || (outer.inClosedList && !list.field.sources);
  const layer = createRecordLayer({ source, loose, secret, exhaustive: true, inClosedList }, open, target);
  layer.parent = parent;
  return layer;
}
