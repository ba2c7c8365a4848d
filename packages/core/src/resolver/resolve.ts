import { copyOf, getOwn, isObject, same, setOwn, type Values } from '../plain-data.js';
import { readUsable } from './layer.js';
import type { Found, HolderPlan, Layer, Plan, Resolution, Snapshot } from './model.js';

/** Takes from the last config whatever has not changed, so that it keeps its identity. */
function keepUnchanged(last: unknown, next: unknown, drafts: unknown[]): unknown {
  if (same(next, last)) return last;
  if (isObject(last) && isObject(next) && drafts.includes(next)) {
    for (const name in next) {
      if (isObject(next[name])) next[name] = keepUnchanged(getOwn(last, name), next[name], drafts);
    }
  }
  return next;
}

function buildConfig({ root }: Plan, { used, rejected }: Found, last?: Values): Values {
  // Only the holders that are set are copied; the others are the plan's frozen defaults.
  const drafts: Values[] = [];
  function draftOf(holder: HolderPlan): Values {
    let draft = drafts[holder.index];
    if (!draft) {
      draft = copyOf(holder.defaults, holder.size);
      drafts[holder.index] = draft;
      if (holder.parent) draftOf(holder.parent)[holder.name] = draft;
    }
    return draft;
  }

  for (const { setting } of rejected)
    if (setting.whenRejected) setOwn(draftOf(setting.holder), setting.name, setting.whenRejected());
  for (const candidate of used)
    if (candidate) setOwn(draftOf(candidate.setting.holder), candidate.setting.name, candidate.value);

  const config = last ? (keepUnchanged(last, draftOf(root), drafts) as Values) : draftOf(root);
  if (config !== last) drafts.forEach(Object.freeze);
  return config;
}

function hasSameValues({ used, rejected }: Found, last: Found): boolean {
  if (rejected.size > 0 || last.rejected.size > 0) return false;
  for (let index = 0; index < used.length; index++) if (used[index]?.value !== last.used[index]?.value) return false;
  return true;
}

export const isResolution = (snapshot: Snapshot): snapshot is Resolution => 'found' in snapshot;

/** The one resolver: for each slot, the first layer with a usable value wins. */
export function resolve(plan: Plan, layers: readonly Layer[], last?: Snapshot): Resolution {
  const found: Found = { used: new Array(plan.settings.length), rejected: new Set() };
  const { used, rejected } = found;
  for (const layer of layers) {
    for (const setting of layer.settings) used[setting.index] ??= readUsable(layer, setting, rejected);
  }
  const previous = last?.plan === plan && isResolution(last) ? last : undefined;
  plan.finish?.(found, layers, previous);
  const config =
    previous && hasSameValues(found, previous.found) ? previous.config : buildConfig(plan, found, last?.config);
  return { config, plan, layers, found };
}
