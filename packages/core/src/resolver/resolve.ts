import { copyOf, getOwn, isObject, same, setOwn, type Values } from '../plain-data.js';
import { readUsable } from './candidate.js';
import type { HolderPlan, Layer, Plan, Resolution, Snapshot } from './model.js';

/** Reuses every part of the last config that has not changed, so that those parts keep their identity. */
function keepUnchanged(last: unknown, next: unknown, drafts: unknown[]): unknown {
  if (same(next, last)) return last;
  if (isObject(last) && isObject(next) && drafts.includes(next)) {
    for (const name in next) {
      if (isObject(next[name])) next[name] = keepUnchanged(getOwn(last, name), next[name], drafts);
    }
  }
  return next;
}

function buildConfig({ plan: { root }, used, rejected }: Resolution, last?: Values): Values {
  // Only the holders in which something is set are copied. The others stay the plan's frozen defaults.
  const drafts: Values[] = [];
  function getDraft(holder: HolderPlan): Values {
    let draft = drafts[holder.index];
    if (!draft) {
      draft = copyOf(holder.defaults, holder.size);
      drafts[holder.index] = draft;
      if (holder.parent) getDraft(holder.parent)[holder.name] = draft;
    }
    return draft;
  }

  for (const { setting } of rejected)
    if (setting.whenRejected) setOwn(getDraft(setting.holder), setting.name, setting.whenRejected());
  for (const candidate of used)
    if (candidate) setOwn(getDraft(candidate.setting.holder), candidate.setting.name, candidate.value);

  const config = last ? (keepUnchanged(last, getDraft(root), drafts) as Values) : getDraft(root);
  if (config !== last) drafts.forEach(Object.freeze);
  return config;
}

function hasSameValues({ used, rejected }: Resolution, last: Resolution): boolean {
  if (rejected.size > 0 || last.rejected.size > 0) return false;
  for (let index = 0; index < used.length; index++) if (used[index]?.value !== last.used[index]?.value) return false;
  return true;
}

export const isResolution = (snapshot: Snapshot): snapshot is Resolution => 'used' in snapshot;

/** Builds the config. For each setting, the first layer that has a usable value wins. */
export function resolve(plan: Plan, layers: readonly Layer[], last?: Snapshot): Resolution {
  const resolution: Resolution = {
    config: plan.root.defaults,
    plan,
    layers,
    used: new Array(plan.settings.length),
    rejected: new Set(),
    pendingIssues: undefined,
    lists: undefined,
    computedSecrets: undefined,
    getFallbacks: undefined,
  };
  const { used, rejected } = resolution;
  for (const layer of layers) {
    for (const setting of layer.settings) used[setting.index] ??= readUsable(layer, setting, rejected);
  }
  const previous = last?.plan === plan && isResolution(last) ? last : undefined;
  for (const step of plan.steps) step(resolution, previous);
  resolution.config =
    previous && hasSameValues(resolution, previous) ? previous.config : buildConfig(resolution, last?.config);
  return resolution;
}
