// The keys and paths of a schema that an unknown key is compared with.
import type { LeafInfo } from '../lookups/open-lookup.js';
import { getOrCreate } from '../plain-data.js';
import type { Plan, PlanView, Setting, Source } from './model.js';
import { type Name, toName } from './near-miss.js';
import { getSchemaView, usesNamespace } from './schema-view.js';

export interface KnownName extends Name {
  name: string;
  isPath: boolean;
  /** A path with no holder in it. */
  isBarePath: boolean;
  setting: Setting;
  /** The setting's leaves. Empty if the source may not use this name. */
  leaves: LeafInfo[];
}

function getNamesOfSetting(setting: Setting, view: PlanView, source: Source): KnownName[] {
  const openLeaves = view.leavesBySetting[setting.index] as LeafInfo[];
  const closedLeaves = view.closedLeavesBySetting[setting.index] as LeafInfo[];
  const openKeys = openLeaves.map(({ key }) => key);
  const closedKeys = closedLeaves.filter(({ isPathKey }) => !isPathKey).map(({ key }) => key);
  const { namespace, name: bareKey } = setting.field;
  const [key, segments] = usesNamespace(source)
    ? [setting.key, setting.namespacedSegments]
    : [bareKey, setting.segments];
  const keys = new Set([key, ...openKeys, ...closedKeys]);
  return [...new Set([...keys, segments.join('.')])].map((name) => {
    const isPath = !keys.has(name);
    const leaves = closedKeys.includes(name) && !openKeys.includes(name) ? [] : openLeaves;
    return { ...toName(name, namespace), name, isPath, isBarePath: isPath && segments.length === 1, setting, leaves };
  });
}

const namesByView = /* @__PURE__ */ new WeakMap<PlanView, KnownName[]>();

/** Returns every key and path that a typed key may have been meant as. */
export function getKnownNames(plan: Plan, source: Source): KnownName[] {
  const view = getSchemaView(plan, source);
  const knownNames = getOrCreate(namesByView, view, () =>
    plan.settings.flatMap((setting) => getNamesOfSetting(setting, view, source)),
  );
  // A link's `name` is more likely someone else's parameter than an attempt at our path `name`.
  return source.loose && !source.exhaustive ? knownNames.filter(({ isBarePath }) => !isBarePath) : knownNames;
}
